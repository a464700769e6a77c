import { expect, it } from 'vitest';
import { BUDGETS, gzippedSize } from '../scripts/sizes.js';

it.each(Object.entries(BUDGETS))('%s takes at most %i bytes', async (entry, budget) => {
  expect(await gzippedSize(entry)).toBeLessThanOrEqual(budget);
});

it('the styles entry is the smaller bundle', async () => {
  expect(await gzippedSize('@fuzzy-date/formatter/styles')).toBeLessThan(
    await gzippedSize('@fuzzy-date/formatter'),
  );
});
