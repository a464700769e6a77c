// Each calendar's days against a source that shares no code with it.
import { FuzzyDate } from '@fuzzy-date/core';
import { formatFuzzyDate } from '@fuzzy-date/formatter';
import { parseText, safeParseText } from '@fuzzy-date/parser';
import { describe, expect, it } from 'vitest';
import { buddhist, frenchRepublican, hebrew, islamic, japanese, julian, taiwan } from './index.js';

const DAY = 86_400_000;
/** A prime, so that the days fall everywhere in months and leap cycles. 1 takes every day. */
const STEP = Number(process.env.CALENDAR_STEP ?? 2003);

const timeOf = (year, month, day) => new Date(0).setUTCFullYear(year, month - 1, day);
function keyOf(time) {
  const date = new Date(time);
  return date.getUTCFullYear() * 10_000 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
}
const dayOf = (time) =>
  FuzzyDate.from({ earliestKey: keyOf(time), latestKey: keyOf(time), flag: '' });
const write = (time, calendar, fuzzyDateFormat) =>
  formatFuzzyDate(dayOf(time), { calendar, fuzzyDateFormat });

describe.each([
  // Intl's calendars with our months turn Julian before October 1582.
  [hebrew, 'hebrew', [1, 1, 1], [6239, 1, 1], '{day} {month} {year}'],
  [islamic, 'islamic-civil', [622, 7, 19], [9998, 12, 31], '{day} {month} {year} AH'],
  [japanese, 'japanese', [1868, 10, 23], [3017, 12, 31], '{day} {month} {year} {era}'],
  [taiwan, 'roc', [1583, 1, 1], [2910, 12, 31], '{day} {month} {year} {era}'],
  [buddhist, 'buddhist', [1583, 1, 1], [9456, 12, 31], '{day} {month} {year} BE'],
])('$id', (calendar, name, first, last, template) => {
  const intl = new Intl.DateTimeFormat('en', {
    calendar: name,
    dateStyle: 'long',
    timeZone: 'UTC',
  });
  function check(time) {
    const parts = Object.fromEntries(
      intl.formatToParts(time).map(({ type, value }) => [type, value]),
    );
    const text = template
      .replace(/\{(\w+)\}/g, (_, type) => parts[type])
      .replace('Tamuz', 'Tammuz');
    const result = safeParseText(text, { calendars: [calendar] });
    if (!result.value?.equals(dayOf(time)))
      expect(result, text).toEqual({ ok: true, value: dayOf(time) });
    const written = write(time, calendar, 'd MMMM y').replace(/ AM$/, '');
    if (written !== text) expect(written).toBe(text);
  }

  it('agrees with Intl across its years', () => {
    let count = 0;
    for (let time = timeOf(...first); time <= timeOf(...last); time += STEP * DAY, count++)
      check(time);
    expect(count).toBeGreaterThan(200);
  }, 3_600_000);

  it('agrees with Intl around each change of era, and through a Hebrew leap month', () => {
    const changes = [
      [1912, 1, 1],
      [1912, 7, 30],
      [1926, 12, 25],
      [1989, 1, 8],
      [2019, 5, 1],
      [2024, 2, 10],
      [2024, 3, 11],
    ];
    expect(
      changes.flatMap((day) => [-2, -1, 0, 1].map((days) => check(timeOf(...day) + days * DAY))),
    ).toHaveLength(28);
  });
});

it('the Julian calendar agrees with a count of day numbers from 4713 BC', () => {
  // Day number 0 is the Julian 1 January 4713 BC, and day 2,440,588 is 1970-01-01.
  const lengths = (year) => [31, year % 4 ? 28 : 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
  const wrong = [];
  let dayNumber = 0;
  for (let year = -4712; year < 9999; year++) {
    lengths(year).forEach((length, at) => {
      const time = (dayNumber - 2_440_588) * DAY;
      dayNumber += length;
      if ((year * 12 + at) % Math.ceil(STEP / 20)) return;
      const window = { earliestKey: keyOf(time), latestKey: keyOf(time + (length - 1) * DAY) };
      const isRead =
        JSON.stringify(julian.toWindows({ year, month: at + 1 })) === JSON.stringify([window]);
      const isWritten =
        write(time + (length - 1) * DAY, julian, 'u M d') ===
        `${year} ${at + 1} ${length} (Julian)`;
      if (!isRead || !isWritten) wrong.push([year, at + 1]);
    });
  }
  expect(wrong).toEqual([]);
}, 3_600_000);

it.each([
  ['4 October 1582 O.S.', '1582-10-14'],
  ['2 September 1752 O.S.', '1752-09-13'],
  ['25 October 1917 O.S.', '1917-11-07'],
  ['18 brumaire an VIII', '1799-11-09'],
  ['13 vendémiaire an IV', '1795-10-05'],
  ['11 frimaire an XIII', '1804-12-02'],
  ['10 nivôse an XIV', '1805-12-31'],
  ['1 January BE 470', '-0073-01-01'],
  ['29 February BE 471', '-0072-02-29'],
])('%s is the known day %s', (text, day) => {
  expect(String(parseText(text, { calendars: [julian, frenchRepublican, buddhist] }))).toBe(day);
});

it('each Republican year starts on the day of the equinox at Paris, and has twelve months of 30 days', () => {
  const septemberDays = [22, 22, 22, 23, 22, 22, 22, 23, 23, 23, 23, 24, 23, 23, 23];
  const starts = septemberDays.map((day, at) => timeOf(1792 + at, 9, day));
  starts.slice(0, -1).forEach((start, at) => {
    for (let count = 0; start + count * DAY < starts[at + 1]; count++) {
      const key = keyOf(start + count * DAY);
      const fields = { year: at + 1, month: Math.floor(count / 30) + 1, day: (count % 30) + 1 };
      expect(frenchRepublican.toWindows(fields)).toEqual([{ earliestKey: key, latestKey: key }]);
    }
    expect(frenchRepublican.toWindows({ year: at + 1 })).toEqual([
      { earliestKey: keyOf(start), latestKey: keyOf(starts[at + 1] - DAY) },
    ]);
  });
});
