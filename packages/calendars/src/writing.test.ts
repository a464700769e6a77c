import { formatFuzzyDate, FuzzyDateFormatter } from '@fuzzy-date/formatter';
import { formatFuzzyDate as formatStyle } from '@fuzzy-date/formatter/styles';
import { expect, it } from 'vitest';
import * as calendars from './index.js';

const { julian, hebrew } = calendars;

it.each([
  ['julian', 'en', 'medium', '1452-01-10/1453-01-09', '1452 (Julian)'],
  ['julian', 'en', 'full', '1452-04-24', 'Saturday, April 15, 1452 (Julian)'],
  ['julian', 'en', 'full', '1700-03-11', 'Thursday, February 29, 1700 (Julian)'],
  ['julian', 'en', 'medium', '1700-03-16/1700-03-31', 'Mar 5–20, 1700 (Julian)'],
  ['julian', 'en', 'medium', '1450-01-10~/1460-01-09~', 'c. 1450s (Julian)'],
  ['julian', 'en', 'medium', '../1453-01-09', '1452 or earlier (Julian)'],
  ['julian', 'en', 'medium', '1980', 'Dec 19, 1979 – Dec 18, 1980 (Julian)'],
  ['julian', 'en', 'medium', '-9999-01-01', 'Mar 19, 10000 BC (Julian)'],
  ['julian', 'de', 'short', '-0043-03-13', '15.03.44 v. Chr. (julianisch)'],
  ['julian', 'en', 'EEE d MMMM y', '-0043-03-13', 'Wed 15 March 44 BC (Julian)'],
  ['julian', 'en', 'yy-MM-dd D', '1700-03-11', '00-02-29 60 (Julian)'],
  ['julian', 'en', 'php:jS M Y', '1452-04-10/1452-05-09', 'Apr 1452 (Julian)'],
  ['japanese', 'ru', 'long', '1980-04-03', '3 апреля 55 Shōwa'],
  ['hebrew', 'en', 'full', '2023-09-16', 'Saturday, 1 Tishri 5784'],
  ['hebrew', 'de', 'short', '2024-02-10/2024-03-10', 'Adar I 5784'],
  ['hebrew', 'he', 'long', '2023-09-16', '1 בתשרי 5784'],
  ['hebrew', 'en', 'medium', '2023-09-16/2024-10-02', 'AM 5784'],
  ['hebrew', 'en', 'medium', '9000', '9000 (Gregorian)'],
  ['frenchRepublican', 'fr', 'long', '1793-09-22', '1er vendémiaire an II'],
  ['frenchRepublican', 'fr', 'long', '1795-09-22', '6e jour complémentaire an III'],
  ['frenchRepublican', 'fr', 'long', '1790/1795', '1790–1795 (grégorien)'],
  ['frenchRepublican', 'en', 'dd/MM', '1794-07-27', '09/11 (French Republican)'],
  ['islamic', 'en', 'php:jS F Y', '1789-04-01', '5th Rajab 1203 AH'],
  ['islamic', 'en', 'G y-MM-dd', '1789-04-01', 'AH 1203-07-05'],
  ['japanese', 'ja', 'long', '2019-05/2019-12', '令和元年'],
  ['japanese', 'ja', 'long', '1989', '昭和64年～平成元年'],
  ['japanese', 'en', 'long', '1980-04-03', 'April 3, 55 Shōwa'],
  ['japanese', 'en', 'long', '1868-10-22', 'October 22, 1868 (Gregorian)'],
  ['taiwan', 'zh-TW', 'long', '1911', '民國前1年'],
  ['buddhist', 'th', 'long', '1980-04-03', '3 เมษายน พ.ศ. 2523'],
  ['buddhist', 'th-u-nu-thai', 'long', '1980', 'พ.ศ. ๒๕๒๓'],
])('%s, %s, %s: %s is %s', (name, locale, fuzzyDateFormat, value, text) => {
  expect(formatFuzzyDate(value, { calendar: calendars[name], locale, fuzzyDateFormat })).toBe(text);
});

it('every method takes the calendar, and a call can change it', () => {
  const formatter = new FuzzyDateFormatter({ calendar: julian, nullDisplay: 'unknown' });
  expect(formatter.asLifeSpan('1452-04-24', '1519-05-12')).toBe(
    'Apr 15, 1452 (Julian) – May 2, 1519 (Julian)',
  );
  expect(formatter.asAge('1452-04-24', '1519-05-12')).toBe('67 years');
  expect(formatter.asFuzzyDate(null)).toBe('unknown');
  expect(formatter.format('2023-09-16', 'fuzzyDate', { calendar: hebrew })).toBe('1 Tishri 5784');
  expect(formatter.asFuzzyDate('1452', null, { calendar: null })).toBe('1452');
  expect(formatStyle('1452-04-24', { calendar: julian })).toBe('Apr 15, 1452 (Julian)');
});

it('a name is no calendar', () => {
  const error = expect.objectContaining({ code: 'invalid_option' });
  expect(() => new FuzzyDateFormatter({ calendar: 'julian' })).toThrow(error);
  expect(() => new FuzzyDateFormatter().asFuzzyDate('1980', null, { calendar: 'julian' })).toThrow(
    error,
  );
});
