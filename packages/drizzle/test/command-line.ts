// The built package under the kit's own program, which loads drizzle.config.ts.
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { backfill, FuzzyTextColumn } from '@fuzzy-date/sql';
import { migrate } from 'drizzle-orm/libsql/migrator';

import { expect, it, onTestFinished } from 'vitest';
import { newName } from './harness.js';
import { connected } from './old-values.js';
import { HOLDER, IS_1, PACKAGE } from './versions.js';

/** A copy of the package, so that it finds this major of Drizzle. */
function createProject(config) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'fuzzy-kit-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const inModules = (name) => join(folder, 'node_modules', name);
  for (const name of ['dist', 'package.json'])
    fs.cpSync(join(PACKAGE, name), inModules(`@fuzzy-date/drizzle/${name}`), { recursive: true });
  const link = (from, name) =>
    fs.symlinkSync(fs.realpathSync(join(from, 'node_modules', name)), inModules(name));
  for (const name of ['drizzle-orm', 'drizzle-kit']) link(HOLDER, name);
  for (const name of ['core', 'sql']) link(PACKAGE, `@fuzzy-date/${name}`);
  fs.writeFileSync(
    join(folder, 'drizzle.config.ts'),
    `import { withFuzzyDates } from '@fuzzy-date/drizzle/kit';
     export default withFuzzyDates(${JSON.stringify({ schema: './schema.ts', ...config })});`,
  );
  return folder;
}

const migrationsIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.sql'))
    .sort()
    .map((path) => fs.readFileSync(join(folder, path), 'utf8'));

const runKit = (folder, ...args) =>
  promisify(execFile)(
    process.execPath,
    IS_1
      ? ['node_modules/drizzle-kit/bin.js', ...args]
      : ['-r', `${PACKAGE}/test/answer-renamed.cjs`, 'node_modules/drizzle-kit/bin.cjs', ...args],
    { cwd: folder },
  );

export function commandLine(on) {
  const [entry, integer] = { postgres: ['pg'], mysql: ['mysql', 'int'] }[on.dialect] ?? ['sqlite'];
  const configs = {
    postgres: [{ dialect: 'postgresql' }],
    mysql: [{ dialect: 'mysql', out: 'db/changes' }],
    sqlite: [{ dialect: 'sqlite' }, { dialect: 'turso', breakpoints: false }],
  }[on.dialect];

  it.runIf(process.env.WIDE_MATRIX).each(configs)(
    'renames a date and removes it, with %j',
    async (config) => {
      const [folder, table] = [createProject(config), newName()];
      const out = join(folder, config.out ?? 'drizzle');

      // It comes in the step that renames the date, where Turso's kit would drop its index.
      const other = `export const other = sqliteTable('${table}_other', { n: int() }, () => [
      uniqueIndex('${table}_once').on(sql\`abs(n)\`)]);
      import { uniqueIndex } from 'drizzle-orm/sqlite-core';
      import { sql } from 'drizzle-orm';`;

      async function step(key, ...args) {
        fs.writeFileSync(
          join(folder, 'schema.ts'),
          `import { ${entry}Table, ${integer ?? 'integer'} as int } from 'drizzle-orm/${entry}-core';
         ${key ? `import { fuzzyDate } from '@fuzzy-date/drizzle/${entry}';` : ''}
         export const t = ${entry}Table('${table}', { id: int(), ${key ? `...fuzzyDate('${key}')` : ''} });
         ${entry === 'sqlite' && key !== 'born' ? other : ''}`,
        );
        const earlier = fs.existsSync(out) ? migrationsIn(out) : [];
        const { stderr } = await runKit(
          folder,
          'generate',
          '--name',
          `step${earlier.length}`,
          ...args,
        );
        const migrations = migrationsIn(out);
        expect(migrations.slice(0, -1)).toEqual(earlier);
        const border =
          config.breakpoints === false ? /(?<=;)\n+(?=\w)/ : '--> statement-breakpoint';
        for (const statement of migrations.at(-1).split(border)) await on.query(statement);
        return stderr;
      }

      expect(await step('born')).not.toContain('mended');
      await on.query(`insert into ${table} (id, born) values (1, '198X')`);

      const rename = (kind, ...names) => {
        const [from, to] = names.map((name) => ['public', table, name]);
        return { type: 'rename', kind, from, to };
      };
      const hints = ['', 1, 2].map((end) => rename('column', `born${end}`, `birth${end}`));
      if (entry === 'pg')
        hints.push(rename('check', `${table}_born_check`, `${table}_birth_check`));
      await step('birth', ...(IS_1 ? ['--hints', JSON.stringify(hints)] : []));
      expect(await on.query(`select * from ${table}`)).toEqual([
        { id: 1, birth: '198X', birth1: 19800101, birth2: 19891231 },
      ]);
      await expect(on.query(`update ${table} set birth = 'banana'`)).rejects.toThrow('birth_check');
      if (entry === 'sqlite')
        await expect(on.query(`insert into ${table}_other values (1), (-1)`)).rejects.toThrow(
          'UNIQUE',
        );

      expect(await step(undefined)).toContain('mended');
      expect(await on.query(`select * from ${table}`)).toEqual([{ id: 1 }]);
    },
  );

  // Each run of the kit takes a second, and old-values.ts has these two cases on every database.
  it.runIf(process.env.WIDE_MATRIX && on.dialect === 'postgres')(
    'warns of a pair that bounds would replace, and keeps it',
    async () => {
      const [folder, table] = [createProject({ ...configs[0], out: 'drizzle' }), newName()];
      async function generate(columns, name) {
        fs.writeFileSync(
          join(folder, 'schema.ts'),
          `import { ${entry}Table, ${integer ?? 'integer'} as int } from 'drizzle-orm/${entry}-core';
        import { fuzzyColumns } from '@fuzzy-date/drizzle/${entry}';
        export const t = ${entry}Table('${table}', { id: int(), ${columns} });
        // Its bounds have the names of the pair.
        export const other = ${entry}Table('${table}_other', fuzzyColumns('born'));`,
        );
        return (await runKit(folder, 'generate', '--name', name)).stderr;
      }
      async function apply() {
        const migration = migrationsIn(join(folder, 'drizzle')).at(-1);
        for (const statement of migration.split('--> statement-breakpoint'))
          await on.query(statement);
      }
      // In two steps, since kit 1 notes only what the second one changes.
      for (const [at, columns] of ['', 'born1: int(), born2: int()'].entries()) {
        expect(await generate(columns, `step${at}`)).toBe('');
        await apply();
      }
      await on.query(`insert into ${table} values (1, 17500101, 17501231)`);
      expect(await generate("...fuzzyColumns('born')", 'step2')).toContain('migrateToFormat2');
      await expect(apply()).rejects.toThrow(/would.erase.*born1/);
      expect(await on.query(`select * from ${table}`)).toEqual([
        { id: 1, born1: 17500101, born2: 17501231 },
      ]);
    },
  );

  it.runIf(process.env.WIDE_MATRIX && on.dialect === 'sqlite')(
    "turns a text into a date by the manual's steps",
    async () => {
      const [folder, table] = [createProject({ ...configs[0], out: 'drizzle' }), newName()];

      let steps = 0;
      async function step(columns, ...args) {
        fs.writeFileSync(
          join(folder, 'schema.ts'),
          `import { ${entry}Table, ${integer ?? 'integer'} as int, text } from 'drizzle-orm/${entry}-core';
        import { fuzzyColumns } from '@fuzzy-date/drizzle/${entry}';
        export const t = ${entry}Table('${table}', { id: int().primaryKey(), ${columns} });`,
        );
        await runKit(folder, 'generate', '--name', `step${steps++}`, ...args);
        await migrate(on.db, { migrationsFolder: join(folder, 'drizzle') });
      }
      await step('n: int(), born: text()');
      await on.query(`insert into ${table} values (1, 0, '1750~'), (2, 0, '03/04/1850')`);
      const [from, to] = ['born', 'born_old'].map((name) => ['public', table, name]);
      const hints = JSON.stringify([{ type: 'rename', kind: 'column', from, to }]);
      await step('n: int(), born_old: text()', ...(IS_1 ? ['--hints', hints] : []));
      await step("n: int(), born_old: text(), ...fuzzyColumns('born')");
      await backfill(connected(on, table), new FuzzyTextColumn('born'), { source: 'born_old' });
      // SQLite rebuilds the table for this.
      await step("n: int().notNull(), born_old: text(), ...fuzzyColumns('born')");
      expect(await on.query(`select born, born_old from ${table} order by id`)).toEqual([
        { born: '1750~', born_old: '1750~' },
        { born: null, born_old: '03/04/1850' },
      ]);
    },
  );
}
