import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { compile } from './support/compile.js';

it('the built types accept and refuse what tests/types says', () => {
  const folder = join(import.meta.dirname, 'types');
  const files = readdirSync(folder).map((file) => join(folder, file));
  expect(files.length).toBeGreaterThan(0);
  expect(compile(files, { noEmit: true })).toBe('');
});
