import * as CALENDARS from '@fuzzy-date/calendars';
import { FuzzyDate } from '@fuzzy-date/core';
import { addDays, OPEN_END, OPEN_START, toDayKey } from '@fuzzy-date/core/adapter';
import { FuzzyDateFormatter } from '@fuzzy-date/formatter';
import { PARSER_WORDS } from '@fuzzy-date/locales';
import { extractDate, safeParseText } from '@fuzzy-date/parser';
import { describe, expect, it } from 'vitest';
import { fc, valueText } from './support/arbitraries.js';

const WITH_WORDS = [...Object.keys(PARSER_WORDS), 'en-GB', 'fr-CA', 'pt-PT', 'zh-TW'];
const OTHERS = process.env.WIDE_MATRIX
  ? (
      'af am ar ar-EG az be bg bn ca cs cy da el et eu fa fi fil ga gl gu he hi hr hu hy id is ka kk ' +
      'km kn lt lv mk ml mn mr ms my nb ne ro sk sl sq sr sv sw ta te th tr uk ur uz vi'
    ).split(' ')
  : ['ar-EG', 'he', 'hu', 'th', 'tr'];
const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 25);

const calendars = Object.values(CALENDARS);
const between = (min, max) => fc.integer({ min, max });

/** The years of each calendar, with its first ones and those around a change of era. */
const YEARS = {
  julian: [
    [-9998, 9998],
    [-50, 110],
    [1400, 1920],
  ],
  hebrew: [
    [1, 120],
    [1, 9999],
    [5500, 5800],
  ],
  frenchRepublican: [[1, 14]],
  islamic: [
    [1, 120],
    [1, 9665],
    [1100, 1450],
  ],
  japanese: [
    [1, 2],
    [1, 64],
  ],
  taiwan: [
    [1, 3],
    [1, 999],
  ],
  buddhist: [
    [100, 600],
    [100, 9999],
    [2400, 2600],
  ],
};
const ERAS = {
  hebrew: ['AM'],
  islamic: ['AH'],
  japanese: ['meiji', 'taisho', 'showa', 'heisei', 'reiwa'],
  taiwan: ['minguo', 'before_minguo'],
};

/** One year, month or day of a calendar. */
function periods(calendar) {
  const firstMonth = calendar.id === 'hebrew' ? 101 : 1;
  return fc
    .record({
      era: fc.constantFrom(...(ERAS[calendar.id] ?? [undefined])),
      year: fc.oneof(...YEARS[calendar.id].map(([min, max]) => between(min, max))),
      month: between(firstMonth, firstMonth + 12),
      day: between(1, 31),
      depth: between(0, 2),
    })
    .map(({ depth, month, day, ...year }) =>
      calendar.toWindows({ ...year, ...(depth > 0 && { month }), ...(depth > 1 && { day }) }),
    )
    .filter(Array.isArray)
    .map(([window]) => window);
}

function values(calendar) {
  const period = periods(calendar);
  const range = fc.tuple(period, period).map(([one, other]) => ({
    earliestKey: Math.min(one.earliestKey, other.earliestKey),
    latestKey: Math.max(one.latestKey, other.latestKey),
  }));
  const shortRange = fc
    .tuple(period, between(1, 70))
    .map(([one, days]) => ({ ...one, latestKey: addDays(one.latestKey, days) }))
    .filter(({ latestKey }) => latestKey < toDayKey(10_000, 1, 1));
  const windows = fc.oneof(
    period,
    range,
    shortRange,
    period.map((one) => ({ ...one, earliestKey: OPEN_START })),
    period.map((one) => ({ ...one, latestKey: OPEN_END })),
  );
  const flagged = fc.tuple(windows, fc.constantFrom('', '', '~', '?', '%'));
  return fc.oneof(
    { weight: 4, arbitrary: flagged.map(([window, flag]) => ({ ...window, flag })) },
    { weight: 1, arbitrary: valueText() },
  );
}

function checkRoundTrip(calendar, locale, inputs, styles) {
  const formatter = new FuzzyDateFormatter({ locale, calendar });
  const options = fc.constantFrom({ calendars }, { calendars: [calendar] }, { calendar });
  fc.assert(
    fc.property(inputs, fc.constantFrom(...styles), options, (input, style, option) => {
      const value = FuzzyDate.from(input);
      const written = formatter.asFuzzyDate(value, style);
      const note = `${locale} ${style} ${value}: ${written}`;
      expect(safeParseText(written, { locale, ...option }), note).toEqual({ ok: true, value });
      expect(extractDate(written, { locale, ...option }), note).toEqual({
        ok: true,
        value,
        rest: '',
      });
    }),
    { numRuns, endOnFailure: true },
  );
}

describe.each(calendars)('$id', (calendar) => {
  it.each(WITH_WORDS)('%s reads back every kind of value', (locale) =>
    checkRoundTrip(calendar, locale, values(calendar), ['medium', 'long']),
  );

  it.each(OTHERS)('%s reads back days, months and years', (locale) => {
    const singles = periods(calendar).map((window) => ({ ...window, flag: '' }));
    checkRoundTrip(calendar, locale, singles, ['medium', 'long']);
  });

  // Gregorian dates in these styles are not always read either, as where the order is unknown.
  it.each(process.env.WIDE_MATRIX ? WITH_WORDS : ['en', 'de', 'ja'])(
    '%s never reads the short or the full style as another value',
    (locale) => {
      const formatter = new FuzzyDateFormatter({ locale, calendar });
      fc.assert(
        fc.property(values(calendar), fc.constantFrom('short', 'full'), (input, style) => {
          const value = FuzzyDate.from(input);
          fc.pre(
            (value.earliestKey === OPEN_START ? value.latestKey : value.earliestKey) > 101_0000,
          );
          const written = formatter.asFuzzyDate(value, style);
          const result = safeParseText(written, { locale, calendars });
          if (result.ok || (calendar.hasOwnMonths && !/\(/.test(written)))
            expect(result, `${locale} ${style} ${value}: ${written}`).toEqual({ ok: true, value });
        }),
        { numRuns, endOnFailure: true },
      );
    },
  );
});
