import { FuzzyDate } from '@fuzzy-date/core';
import { DateTime, Interval } from 'luxon';
import { expect, it } from 'vitest';
import { fc, valueText } from '../../../tests/support/arbitraries.js';
import { fromDateTime, fromInterval, toDateTime, toInterval } from './index.js';

it.each([
  ['1980-02', 'utc', '1980-02-01T00:00Z/1980-03-01T00:00Z'],
  ['2018-11-04', 'America/Sao_Paulo', '2018-11-04T01:00-02:00/2018-11-05T00:00-02:00'],
  ['2018-11-03', 'America/Sao_Paulo', '2018-11-03T00:00-03:00/2018-11-04T01:00-02:00'],
  ['2019-11-03', 'America/Havana', '2019-11-03T00:00-04:00/2019-11-04T00:00-05:00'],
  ['2011-12-29', 'Pacific/Apia', '2011-12-29T00:00-10:00/2011-12-31T00:00+14:00'],
])('%s in %s', (text, zone, iso) => {
  const interval = toInterval(text, zone);
  expect(interval.toISO({ suppressSeconds: true, suppressMilliseconds: true })).toBe(iso);
  expect(String(fromInterval(interval))).toBe(text);
});

it('round-trips every closed window', () => {
  const closed = valueText().filter((text) => !text.includes('..'));
  fc.assert(
    fc.property(
      closed,
      fc.constantFrom('utc', 'UTC+14', 'Asia/Tehran', 'America/Sao_Paulo'),
      (text, zone) => {
        const { earliest, latest } = FuzzyDate.from(text);
        expect(fromInterval(toInterval(text, { zone }), zone)).toEqual(
          FuzzyDate.fromBounds(earliest, latest),
        );
      },
    ),
  );
});

it('reads instants in their own zone or the given one', () => {
  const late = DateTime.fromISO('2020-01-01T23:00', { zone: 'America/New_York' });
  expect([fromDateTime(late), fromDateTime(late, 'utc')].map(String)).toEqual([
    '2020-01-01',
    '2020-01-02',
  ]);
  expect(String(fromInterval(Interval.after(late, { hours: 2 })))).toBe('2020-01-01/2020-01-02');
  expect(toDateTime('2020-01-01', 'Asia/Tokyo').toISO()).toBe('2020-01-01T00:00:00.000+09:00');
});

it.each([
  [() => toInterval('1980'), 'invalid_option'],
  [() => toInterval('1980', 'Mars/Base'), 'invalid_option'],
  [() => toInterval('../1980', 'utc'), 'lossy'],
  [() => toInterval('2011-12-30', 'Pacific/Apia'), 'unsupported'],
  [() => toDateTime('1980', 'utc'), 'lossy'],
  [() => fromDateTime(DateTime.invalid('no')), 'invalid_option'],
  [() => fromDateTime(DateTime.utc(250_000)), 'invalid_year'],
  [() => fromInterval(Interval.after(DateTime.utc(1980), 0)), 'invalid_option'],
])('refuses %s', (convert, code) => expect(convert).toThrow(expect.objectContaining({ code })));

it.each([
  ['America/St_Johns', '2006-10-29T02:31Z'],
  ['America/Goose_Bay', '1990-10-28T03:01Z'],
  ['America/Sao_Paulo', '2018-02-18T02:00Z'],
  ['America/Havana', '2019-11-03T05:00Z'],
  ['Pacific/Kwajalein', '1969-09-30T13:00Z'],
  ['Pacific/Apia', '2011-12-30T10:00Z'],
])('gives every day that an interval touches where %s changed its clocks at %s', (zone, change) => {
  const minute = (offset) => DateTime.fromISO(change).plus({ minutes: offset }).setZone(zone);
  const offsets = [-1500, -61, -30, -2, -1, 0, 1, 14, 58, 59, 60, 61, 1500];
  const days = new Map(offsets.map((offset) => [offset, minute(offset).toISODate()]));
  for (const start of offsets) {
    for (const last of offsets.filter((offset) => offset >= start)) {
      const touched = offsets
        .filter((offset) => offset >= start && offset <= last)
        .map((offset) => days.get(offset))
        .sort();
      const { earliest, latest } = fromInterval(
        Interval.fromDateTimes(minute(start), minute(last + 1)),
      );
      expect([earliest, latest], `${start} to ${last}`).toEqual([touched[0], touched.at(-1)]);
    }
  }
});
