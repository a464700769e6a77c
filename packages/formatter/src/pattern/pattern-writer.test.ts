import { expect, it } from 'vitest';
import { formatFuzzyDate } from '../index.js';

const write = (date, locale, fuzzyDateFormat) => formatFuzzyDate(date, { locale, fuzzyDateFormat });

it('writes the Gregorian era, and keeps the digits of the locale', () => {
  expect(write('-0043-03-15', 'en-u-ca-buddhist', 'dd MMMM yyyy')).toBe('15 March 0044 BC');
  expect(write('1980-04-03', 'en-u-ca-hebrew-nu-thai', 'd MMMM y G')).toBe('๓ April ๑๙๘๐ AD');
});

it.each(['buddhist', 'japanese', 'roc', 'hebrew', 'islamic', 'persian', 'iso8601'])(
  'a pattern ignores the calendar %s in a locale',
  (calendar) => {
    for (const language of ['en', 'de', 'th', 'fa', 'ja']) {
      for (const date of ['-0043-03-15', '0079', '1980-04']) {
        const pattern = 'EEEE d MMMM y GGGG';
        expect(write(date, `${language}-u-ca-${calendar}`, pattern)).toBe(
          write(date, language, pattern),
        );
      }
    }
  },
);
