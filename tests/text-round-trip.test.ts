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

it.each(['fi', 'mk', 'sq'])('%s never takes a short month BC for thousands of years', (locale) => {
  const formatter = new FuzzyDateFormatter({ locale });
  for (let month = 1; month <= 12; month++) {
    const text = `-0499-${String(month).padStart(2, '0')}`;
    const written = formatter.asFuzzyDate(text, 'short');
    const { value, issue } = safeParseText(written, { locale });
    if (value) expect(String(value), written).toBe(text);
    else if (month < 10) expect(issue.candidates, written).toContain(text);
    else expect(issue.code, written).toBe('invalid_year');
  }
});
