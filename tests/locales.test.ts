import * as locales from '@fuzzy-date/locales';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

const { ENGLISH_TEXTS, FORMATTER_WORDS, PARSER_WORDS, ...languages } = locales;

it('has English as the fallback of forms', () => {
  expect(ENGLISH_TEXTS).toBe(languages.en.texts);
});

it.each(Object.entries(languages))('%s is in both tables, with whole series', (code, words) => {
  expect(PARSER_WORDS[code]).toBe(words.parser);
  expect(FORMATTER_WORDS[code]).toBe(words.formatter);
  // A missing semicolon would shift every later word by one.
  const { months, decades, ordinals } = words.parser;
  expect([21, 31]).toContain(ordinals.split(';').length);
  if (months) expect(months.split(';')).toHaveLength(12);
  if (decades) expect(decades.split(';')).toHaveLength(8);
});

// One word each of the German parser, the German formatter and the French parser.
const WORDS = ['Jahrhundert', 'mindestens', 'quatorzi'];

it.each([
  ["{ parseText } from '@fuzzy-date/parser'", ['Jahrhundert', 'quatorzi']],
  ["{ parseEdtf } from '@fuzzy-date/parser'", []],
  ["{ formatFuzzyDate } from '@fuzzy-date/formatter/styles'", ['mindestens']],
  ["{ de } from '@fuzzy-date/locales'", ['Jahrhundert', 'mindestens']],
])('a bundle of %s has only the words that it uses', async (names, expected) => {
  const stdin = { contents: `export ${names}`, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  expect(WORDS.filter((word) => outputFiles[0].text.includes(word))).toEqual(expected);
});
