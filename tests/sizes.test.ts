import { expect, it } from 'vitest';
import { BUDGETS, bundle, gzippedSize } from '../scripts/sizes.js';

it.each(Object.entries(BUDGETS))('%s takes at most %i bytes', async (entry, budget) => {
  expect(await gzippedSize(entry)).toBeLessThanOrEqual(budget);
});

it.each([
  ['@fuzzy-date/formatter/styles', false],
  ['@fuzzy-date/formatter', true],
])('%s bundles Luxon: %s', async (entry, hasLuxon) => {
  const { inputs } = (await bundle(entry)).metafile;
  expect(Object.keys(inputs).some((path) => path.includes('node_modules/luxon'))).toBe(hasLuxon);
});
