import { afterEach, expect, it, vi } from 'vitest';
import { STYLES } from '../test/sweep.js';
import { formatFuzzyDate, FuzzyDateFormatter } from './index.js';

afterEach(() => vi.restoreAllMocks());

/** Counts the texts that are asked of Intl, whose `format` is a getter. */
function watchIntl() {
  const { prototype } = Intl.DateTimeFormat;
  const spies = [
    vi.spyOn(prototype, 'format', 'get'),
    vi.spyOn(prototype, 'formatRange'),
    vi.spyOn(prototype, 'formatToParts'),
    vi.spyOn(Intl.NumberFormat.prototype, 'format', 'get'),
  ];
  return (work) => {
    spies.forEach((spy) => spy.mockClear());
    work();
    return spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  };
}

it.each(['en', 'de', 'ru', 'ja', 'ar-EG', 'fa'])('%s asks Intl once for a shape', (locale) => {
  const asked = watchIntl();
  const write = (values) => () => {
    for (const fuzzyDateFormat of [...STYLES, 'EEEE d MMMM u G'])
      for (const value of values) formatFuzzyDate(value, { locale, fuzzyDateFormat });
  };
  // 400 years or a week apart, so on the same weekdays.
  expect(asked(write(['1980-04-03', '1980-04', '-0043', '1980-04-03/1980-05-09']))).toBeGreaterThan(
    0,
  );
  expect(asked(write(['1580-04-10', '1850-04', '-0500', '1580-04-10/1580-05-16']))).toBe(0);
});

it.each(['long', 'd MMMM y'])('forgets a locale after a hundred others, in %s', (format) => {
  const asked = watchIntl();
  const write = (n) => () =>
    formatFuzzyDate('1980-04-03', { locale: `en-x-${n}`, fuzzyDateFormat: format });
  write(0)();
  expect(asked(write(0))).toBe(0);
  for (let n = 1; n <= 100; n++) write(n)();
  expect(asked(write(0))).toBeGreaterThan(0);
});

it('follows a changed locale, format or object of patterns', () => {
  const patterns = { full: 'd MMMM y' };
  const formatter = new FuzzyDateFormatter({ fuzzyDateFormat: patterns });
  const write = () => formatter.asFuzzyDate('1980-03');
  expect(write()).toBe('March 1980');
  formatter.locale = 'de';
  expect(write()).toBe('März 1980');
  patterns.month = 'MM/y';
  expect(write()).toBe('03/1980');
  patterns.day = 'd';
  expect(write).toThrow('{ full, month, year }');
  formatter.fuzzyDateFormat = new (class {
    full = 'y-MM-dd';
    day = undefined;
  })();
  expect(write()).toBe('1980-03');
});

it('asks a subclass for its writer each time, which may pass any days on', () => {
  class Shifted extends FuzzyDateFormatter {
    getWriter(locale, format) {
      const writer = super.getWriter(locale, format);
      const shift = (this.years ?? 0) * 1_0000;
      return {
        write: (key, ...rest) => writer.write(key + shift, ...rest),
        writeShortRange: (first, last, ends) => writer.writeShortRange(first, last + shift, ends),
      };
    }
  }
  const formatter = new Shifted();
  expect(formatter.asFuzzyDate('1980-04-03/1980-04-05')).toBe('Apr 3–5, 1980');
  formatter.years = 1;
  expect(formatter.asFuzzyDate('1980-04-03', 'd MMM y')).toBe('3 Apr 1981');
  expect(formatter.asFuzzyDate('1980-04-03/1980-04-05')).toBe('Apr 3, 1980 – Apr 5, 1981');
});
