import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { compile } from '../../../tests/support/compile.js';
import { generateClient } from '../../../tests/support/prisma.js';
import { schemaFor } from './schema.js';

const MAJOR = process.env.PRISMA_MAJOR ?? '7';

// The older generator brings its own copy of Prisma's types.
const GENERATORS = ['prisma-client-js', ...(process.env.WIDE_MATRIX ? ['prisma-client'] : [])];

it.each(GENERATORS)(`the built types fit a client from %s ${MAJOR}`, (generator) => {
  // In the client's folder, the built types import the same major of Prisma as the client.
  const client = generateClient('sqlite', schemaFor('sqlite').models, MAJOR, generator);
  const folder = mkdtempSync(`${client}-types-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(client, folder, { recursive: true });
  cpSync(join(import.meta.dirname, '../dist'), join(folder, 'built'), { recursive: true });
  cpSync(join(import.meta.dirname, 'types.test-d.ts'), join(folder, 'main.mts'));
  // With declarations, since an application exports its extended client.
  const errors = compile([join(folder, 'main.mts')], { declaration: true, noEmit: true });
  // The source that Prisma 6 generates cannot itself be declared.
  expect(errors.replace(/^.*\/internal\/prismaNamespace\.ts.* TS4094: .*\n/gm, '')).toBe('');
});
