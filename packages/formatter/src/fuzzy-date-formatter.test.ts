import { describe, expect, it } from 'vitest';
import { formatFuzzyDate, FuzzyDateFormatter } from './index.js';
import * as styles from './styles.js';

const write = (value, fuzzyDateFormat, locale?) =>
  formatFuzzyDate(value, { locale, fuzzyDateFormat });

describe('styles', () => {
  it.each([
    ['2008-12-03', 'Dec 3, 2008'],
    ['2008-12', 'Dec 2008'],
    ['2008', '2008'],
    ['198X', '1980s'],
    ['190X', '1900–1909'],
    ['19XX', '1900–1999'],
    ['1818/1820', '1818–1820'],
    ['1980-03-05/1980-03-20', 'Mar 5–20, 1980'],
    ['1980-03-05/1980-04-20', 'Mar 5 – Apr 20, 1980'],
    ['1500-03-05/1500-03-20', 'Mar 5–20, 1500'],
    ['1980-03/1981-04', 'Mar 1980 – Apr 1981'],
    ['../1850', '1850 or earlier'],
    ['1850/..', '1850 or later'],
    ['1750~', 'c. 1750'],
    ['1867?', '1867?'],
    ['1867%', 'c. 1867?'],
    ['-0043-03-15', 'Mar 15, 44 BC'],
    ['-0009/0120', '10 BC – 120 AD'],
    ['0079', '79 AD'],
    ['1500-03-05', 'Mar 5, 1500'],
    ['2011-12-30', 'Dec 30, 2011'],
    [{ y: 1980, m: '4', d: '' }, 'Apr 1980'],
  ])('%j is "%s" by default', (value, text) => {
    expect([formatFuzzyDate(value), styles.formatFuzzyDate(value)]).toEqual([text, text]);
  });

  it.each([
    ['1880-04-03', 'short', 'en-US', '4/3/1880'],
    ['1880-04-03', 'short', 'de', '03.04.1880'],
    ['1880-04', 'short', 'en-GB', '04/1880'],
    ['1980', 'short', 'en-US', '1980'],
    ['1980-04-03', 'full', 'en', 'Thursday, April 3, 1980'],
    ['1980-04', 'full', 'en', 'April 1980'],
    ['1980-04', 'long', 'pl', 'kwiecień 1980'],
    ['1980-04-03', 'long', 'pl', '3 kwietnia 1980'],
    ['1980-04', 'long', 'fi', 'huhtikuu 1980'],
    ['1980-04', 'long', 'ru', expect.stringMatching(/^апрель 1980\sг\.$/)],
    ['1980-04-03', 'long', 'th', expect.stringMatching(/เมษายน.*1980/)],
    ['1980', 'long', 'fa-u-ca-persian-nu-latn', '1980'],
    ['1750~', 'long', 'de', 'um 1750'],
    ['1750-04~', 'long', 'de', 'ca. April 1750'],
    ['1750~', 'long', 'zh-TW', '約1750年'],
    ['../1750~', 'long', 'sv', '≤ ~1750'],
    ['1980-04', 'long', 'xx', 'April 1980'],
  ])('%s, %s, %s', (value, style, locale, text) =>
    expect(write(value, style, locale)).toEqual(text),
  );
});

describe('patterns', () => {
  it.each([
    ['dd-MM-yyyy', 'en', '03-04-1980', '04-1980', '1980'],
    ['php:d/m/Y', 'en', '03/04/1980', '04/1980', '1980'],
    ['php:l jS \\o\\f F Y', 'en', 'Thursday 3rd of April 1980', 'April 1980', '1980'],
    ['EEEE d MMMM y', 'en', 'Thursday 3 April 1980', 'April 1980', '1980'],
    ['MMMM d, y', 'en', 'April 3, 1980', 'April 1980', '1980'],
    ['(y-MM-dd)', 'en', '(1980-04-03)', '(1980-04)', '(1980)'],
    ["d MMM ''yy", 'en', "3 Apr '80", "Apr '80", '80'],
    ['u/D', 'en', '1980/94', '1980', '1980'],
    ['d MMMM', 'en', '3 April', 'April', '1980'],
    ['d MMMM y', 'pl', '3 kwietnia 1980', 'kwiecień 1980', '1980'],
    ["d 'de' MMMM 'de' y", 'es', '3 de abril de 1980', 'abril de 1980', '1980'],
    ['y年M月d日 (E)', 'ja', '1980年4月3日 (木)', '1980年4月', '1980年'],
    ['y MMMM d', 'ja', '1980 4月 3', '1980 4月', '1980'],
    ['d MMMM y', 'th', '3 เมษายน 1980', 'เมษายน 1980', '1980'],
    [
      { full: 'MM/dd/yyyy', month: 'MM/yyyy', year: "'in' y" },
      'en',
      '04/03/1980',
      '04/1980',
      'in 1980',
    ],
  ])('%j in %s', (pattern, locale, ...texts) => {
    expect(['1980-04-03', '1980-04', '1980'].map((value) => write(value, pattern, locale))).toEqual(
      texts,
    );
  });

  it.each([
    ['-0043-03-15', 'dd-MM-yyyy', '15-03-0044 BC'],
    ['-0043-03-15', 'G y', 'BC 44'],
    ['-0043-03-15', 'php:Y-m-d', '-0043-03-15'],
    ['0000', 'y', '1 BC'],
    ['0000-12-31', 'y GGGG', '1 Before Christ'],
    ['0079', 'yyyy', '0079'],
    ['0079', 'y', '79 AD'],
    ['1980-03~/1980-04~', 'dd.MM.y', 'c. 03.1980 – 04.1980'],
  ])('%s as %s', (value, pattern, text) => expect(write(value, pattern)).toBe(text));

  it.each([
    ['y HH:mm', '"HH"'],
    ['YYYY', '"YYYY"'],
    ['php:Y H', '"H"'],
    ["y 'open", 'closing quote'],
    ['', 'at least one'],
    [{ day: 'd' }, '{ full, month, year }'],
    [7, '{ full, month, year }'],
  ])('refuses %j when the formatter is made', (fuzzyDateFormat, cause) => {
    expect(() => new FuzzyDateFormatter({ fuzzyDateFormat })).toThrow(cause);
  });

  it('are refused by the styles entry, with the way out', () => {
    expect(() => styles.formatFuzzyDate('1980', { fuzzyDateFormat: 'y' })).toThrow(
      '"@fuzzy-date/formatter"',
    );
  });
});

describe('FuzzyDateFormatter', () => {
  const formatter = new FuzzyDateFormatter({ fuzzyDateFormat: 'long', nullDisplay: '(not set)' });

  it('takes defaults from the instance and overrides from the call', () => {
    expect(formatter.format('1980-04', 'FUZZYdate')).toBe('April 1980');
    expect(formatter.format('1980-04', ['fuzzydate', 'short'])).toBe('4/1980');
    expect(formatter.asFuzzyDate('1980-04', null, { locale: 'fr' })).toBe('avril 1980');
    expect(
      formatter.asFuzzyDate('1750~', null, { locale: 'de', words: { approximate: '≈{0}' } }),
    ).toBe('≈1750');
  });

  it('shows blanks as nullDisplay, and refuses bad input', () => {
    for (const blank of [null, undefined, '', '0000-00-00', { y: null }]) {
      expect(formatter.asFuzzyDate(blank)).toBe('(not set)');
    }
    expect(() => formatter.asFuzzyDate('2023-02-30')).toThrow('no day 30');
    expect(() => formatter.format('1980', 'date')).toThrow('"date"');
    expect(() => new FuzzyDateFormatter({ locale: 'en_US!' })).toThrow('"en_US!"');
  });

  it.each([
    ['1750~', '1828', 'c. 1750 – 1828', 'c. 77–78 years'],
    ['1900-01-01', '1901-06', 'January 1, 1900 – June 1901', '1 year'],
    ['../1850', '1900', '1850 or earlier – 1900', 'at least 49 years'],
    ['1750', null, 'b. 1750', '(not set)'],
    [null, '1828', 'd. 1828', '(not set)'],
    [null, null, '(not set)', '(not set)'],
  ])('writes the life %s to %s', (born, died, span, age) => {
    expect([formatter.asLifeSpan(born, died), formatter.asAge(born, died)]).toEqual([span, age]);
  });
});
