import { FuzzyDate } from '@fuzzy-date/core';
import { FuzzyDateFormatter } from '@fuzzy-date/formatter';
import { PARSER_WORDS } from '@fuzzy-date/locales';
import { extractDate, safeParseText } from '@fuzzy-date/parser';
import { expect, it } from 'vitest';
import { fc, singleText, valueText } from './support/arbitraries.js';

const REGIONS = ['en-GB', 'de-AT', 'fr-CA', 'es-MX', 'pt-PT', 'zh-TW'];
const WITH_WORDS = [...Object.keys(PARSER_WORDS), ...REGIONS];
const OTHERS = (
  'af am ar ar-EG az be bg bn ca cs cy da el et eu fa fi fil ga gl gu he hi hr hu hy id is ka kk ' +
  'km kn lt lv mk ml mn mr ms my nb ne ro sk sl sq sr sv sw ta te th tr uk ur uz vi'
).split(' ');

function checkRoundTrip(locale, texts) {
  const formatter = new FuzzyDateFormatter({ locale });
  fc.assert(
    fc.property(texts, fc.constantFrom('medium', 'long'), (text, style) => {
      const value = FuzzyDate.from(text);
      const written = formatter.asFuzzyDate(value, style);
      expect(safeParseText(written, { locale }), written).toEqual({ ok: true, value });
      expect(extractDate(written, { locale }), written).toEqual({ ok: true, value, rest: '' });
    }),
    { numRuns: 600 },
  );
}

it.each(WITH_WORDS)('%s reads back every kind of value', (locale) =>
  checkRoundTrip(locale, valueText()),
);
it.each(OTHERS)('%s reads back days, months and years', (locale) =>
  checkRoundTrip(locale, singleText()),
);
