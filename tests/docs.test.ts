import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { MESSAGES } from '../packages/core/src/messages.js';
import { PACKAGES } from '../scripts/packages.js';
import { root } from '../scripts/pnpm.js';
import { compileExamples, examplesIn, pagesIn, runExample } from './support/doc-examples.js';

const OUT = join(import.meta.dirname, 'dist/docs');
const PAGES = pagesIn(root);
const EXAMPLES = examplesIn(root);

const read = (page) => readFileSync(join(root, page), 'utf8');

let errors;
beforeAll(() => {
  errors = compileExamples(root, OUT);
});

it('the examples compile', () => {
  expect(EXAMPLES.length).toBeGreaterThan(PACKAGES.length);
  expect(errors).toBe('');
});

it.each(EXAMPLES)('the examples of $page give what it says', ({ name }) => {
  const { given, promised } = runExample(OUT, name);
  expect(given).toEqual(promised);
});

it.each(PAGES)('the links of %s lead to files', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});

it('every error code is documented', () => {
  expect(
    Object.keys(MESSAGES).filter((code) => !read('docs/errors.md').includes(`| \`${code}\``)),
  ).toEqual([]);
});
