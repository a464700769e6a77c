import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { compile } from '../../../tests/support/compile.js';
import { generateClient } from '../../../tests/support/prisma.js';
import { schemaFor } from './schema.js';

const MAJOR = process.env.PRISMA_MAJOR ?? '7';

it(`the built types accept and refuse what they should, on Prisma ${MAJOR}`, () => {
  // In the client's folder, the built types import the same major of Prisma as the client.
  const client = generateClient('sqlite', schemaFor('sqlite').models, MAJOR);
  const folder = mkdtempSync(`${client}-types-`);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(client, folder, { recursive: true });
  cpSync(join(import.meta.dirname, '../dist'), join(folder, 'built'), { recursive: true });
  cpSync(join(import.meta.dirname, 'types.test-d.ts'), join(folder, 'main.ts'));
  // With declarations, since an application exports its extended client.
  expect(compile([join(folder, 'main.ts')], { declaration: true, noEmit: true })).toBe('');
});
