import { expect, it } from 'vitest';
import { BUDGETS, bundle, gzippedSize } from '../scripts/sizes.js';

it.each(Object.entries(BUDGETS))('%s takes at most %i bytes', async (entry, budget) => {
  expect(await gzippedSize(entry)).toBeLessThanOrEqual(budget);
});

it('the styles entry is the smaller bundle', async () => {
  expect(await gzippedSize('@fuzzy-date/formatter/styles')).toBeLessThan(
    await gzippedSize('@fuzzy-date/formatter'),
  );
});

const textOf = async (imports) => (await bundle(imports)).outputFiles[0].text;

it('the picker has no parser, and no language but English', async () => {
  const { inputs } = (await bundle('@fuzzy-date/picker/define')).metafile;
  expect(Object.keys(inputs).filter((path) => /parser|formatter/.test(path))).toEqual([]);
  expect(await textOf('@fuzzy-date/picker/define')).not.toMatch(/Heute|Jahrhundert/);
});

it('a bundle has only the languages that it imports', async () => {
  const text = await textOf('{ de } from @fuzzy-date/locales');
  expect(['Heute', 'Vandaag', 'Today'].filter((word) => text.includes(word))).toEqual(['Heute']);
});
