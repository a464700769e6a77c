import { FuzzyDateFormatter } from '@fuzzy-date/formatter';
import { parseText } from '@fuzzy-date/parser';
import { expect, it } from 'vitest';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const TWO_LETTERS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
// These have the week's year in some of their patterns, on which V8's formatToParts aborts.
const WITH_FAULTY_PATTERNS = ['gd', 'ksh', 'sc', 'de-CH', 'gd-u-fw-tue'];

// The first and last days of these years lie in a week of the next or the last one.
const VALUES = [
  '1881-01',
  '1881-01-01',
  '1888-12',
  '1888-12-31',
  '1881',
  '1881-01/1881-02',
  '1888-12-30/1888-12-31',
];

it('every language shows the whole and right year, in every style', () => {
  const wrong = [];
  for (const tag of Intl.DateTimeFormat.supportedLocalesOf([
    ...TWO_LETTERS,
    ...WITH_FAULTY_PATTERNS,
  ])) {
    const formatter = new FuzzyDateFormatter({
      locale: String(new Intl.Locale(tag, { numberingSystem: 'latn' })),
    });
    for (const format of ['short', 'medium', 'long', 'full', 'G GGGG EEEE d MMMM y']) {
      for (const value of VALUES) {
        const text = formatter.asFuzzyDate(value, format);
        if (String([...new Set(text.match(/\d{4}/g))]) !== value.slice(0, 4))
          wrong.push(`${tag} ${format} ${value}: ${text}`);
      }
    }
  }
  expect(wrong).toEqual([]);
});

it.each(WITH_FAULTY_PATTERNS)('%s reads back what it writes', (locale) => {
  const formatter = new FuzzyDateFormatter({ locale });
  for (const value of VALUES.slice(0, 5))
    expect(String(parseText(formatter.asFuzzyDate(value), { locale }))).toBe(value);
});
