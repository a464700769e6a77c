import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { compile } from '../../../tests/support/compile.js';

const root = join(import.meta.dirname, '../../..');

// tests/types.test.ts compiles the same file with Drizzle 0.45.
it.runIf(process.env.DRIZZLE_MAJOR === '1')('the built types hold on Drizzle 1', () => {
  const project = mkdtempSync(join(tmpdir(), 'fuzzy-date-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  const installed = (name) => join(project, 'node_modules', name);
  mkdirSync(installed('@fuzzy-date'), { recursive: true });
  for (const name of ['core', 'sql'])
    symlinkSync(join(root, 'packages', name), installed(`@fuzzy-date/${name}`));
  symlinkSync(join(root, 'tests/drizzle-1/node_modules/drizzle-orm'), installed('drizzle-orm'));
  // A copy, since a link would find the Drizzle beside its target.
  for (const part of ['package.json', 'dist']) {
    const target = installed(`@fuzzy-date/drizzle/${part}`);
    cpSync(join(root, 'packages/drizzle', part), target, { recursive: true });
  }

  const files = ['dates.mts', 'relations.mts'].map((name) => join(project, name));
  cpSync(join(root, 'tests/types/drizzle.test-d.ts'), files[0]);
  writeFileSync(
    files[1],
    `import { fuzzyDate, fuzzyOrder, fuzzyWhere } from '@fuzzy-date/drizzle/sqlite';
    import { defineRelations } from 'drizzle-orm';
    import { drizzle } from 'drizzle-orm/libsql';
    import { sqliteTable } from 'drizzle-orm/sqlite-core';
    const heroes = sqliteTable('heroes', { ...fuzzyDate('born') });
    const hero = await drizzle(':memory:', { relations: defineRelations({ heroes }) }).query.heroes.findFirst({
      where: { RAW: (t) => fuzzyWhere(t, 'born', { within: 1980 }) },
      orderBy: (t) => fuzzyOrder(t, 'born'),
    });
    export const year: number | null | undefined = hero?.born?.year;`,
  );
  expect(compile(files, { noEmit: true })).toBe('');
});
