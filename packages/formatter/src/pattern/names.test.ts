import { afterEach, expect, it, vi } from 'vitest';
import { formatFuzzyDate } from '../index.js';

afterEach(() => vi.restoreAllMocks());

const Real = Intl.DateTimeFormat;
const DAY = 86_400_000;

/** Gives each format with a day the week's year, for weeks that start on `firstDay`. */
function addWeekYear(firstDay, daysInFirstWeek) {
  vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(function (tag, fields) {
    const real = new Real(tag, fields);
    if (!real.resolvedOptions().day) return real;
    return {
      resolvedOptions: () => real.resolvedOptions(),
      format(time) {
        const start = time - ((new Date(time).getUTCDay() - firstDay + 7) % 7) * DAY;
        const year = new Date(start + (7 - daysInFirstWeek) * DAY).getUTCFullYear();
        return `${real.format(time)} ${year.toLocaleString(tag, { useGrouping: false })}`;
      },
      formatToParts() {
        throw new Error('V8 would abort here.');
      },
    };
  });
  Intl.DateTimeFormat.supportedLocalesOf = Real.supportedLocalesOf;
}

it.each([0, 1, 2, 3, 4, 5, 6].flatMap((day) => [1, 4, 7].map((days) => [day, days])))(
  "takes no format with the week's year apart, if weeks start on day %i and need %i days",
  (firstDay, days) => {
    addWeekYear(firstDay, days);
    const write = (tag) =>
      formatFuzzyDate('1985-12-31', {
        // A tag of its own, since names are kept.
        locale: `${tag}-x-${firstDay}${days}`,
        fuzzyDateFormat: 'EEEE d MMMM y G',
      });
    expect(write('de')).toBe('Dienstag 31 Dezember 1985 n. Chr.');
    expect(write('de-u-nu-thai')).toBe('Dienstag ๓๑ Dezember ๑๙๘๕ n. Chr.');
  },
);
