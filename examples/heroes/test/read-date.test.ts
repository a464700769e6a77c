import { expect, it } from 'vitest';
import { dateReader } from '../src/import/read-date.js';

function read(cell, flags = {}) {
  const { value, problem } = dateReader(flags)(cell);
  return problem ?? value?.toString() ?? null;
}

it.each([
  '1980-04-03 00:00:00',
  '1980-04-03 00:00',
  '1980-04-03T00:00:00',
  '1980-04-03 00:00:00.000',
  '1980-04-03 00:00:00.0000000 +00:00',
  '1980-04-03T00:00:00.000Z',
  '1980-04-03 00:00:00+00',
  '1980-04-03 00:00:00 UTC',
  '1980-04-03 00:00:00 +0000 UTC',
  '1980/04/03 0:00:00',
  '4/3/1980 0:00',
  '4/3/1980, 12:00:00 AM',
  'Apr  3 1980 12:00AM',
  '1980-04-03 12:00:00 a.m.',
  '1980-04-03 12:00:00 a.\u00a0m.',
  '1980/4/3 上午 12:00:00',
  '1980-04-03 오전 12:00:00',
  '03-APR-1980 12.00.00.000000 AM',
])('takes %s for its day', (cell) => expect(read(cell, { locale: 'en-US' })).toBe('1980-04-03'));

it.each([
  '1980-04-03 00:00:01',
  '1980-04-03 00:00:00.001',
  '1980-04-03 10:00:00',
  '1980-04-03 12:00:00',
  '1980-04-03 24:00:00',
  '1980-04-03 00:00:00+02',
  '1980-04-03T00:00:00-00:30',
  '1980-04-03 00:00:00 CET',
  '1980-04-02T22:00:00.000Z',
  '1980-04-03 02:00:00 +00:00',
  '1980-04-03 02:00:00 00:00',
  '4/3/1980 12:00:00 PM',
  '1980-04-03 12:00:00 p.m.',
  '1980-04-03 오후 12:00:00',
  '3 Apr 1980 13:00',
  '00:00:00',
])('does not cut the time off %s', (cell) =>
  expect(read(cell, { locale: 'en-US' })).toContain('has a time of day'),
);

it.each([
  ['0000-00-00 00:00:00', null],
  ['1980-02-30 00:00:00', expect.stringContaining('no day 30')],
  ['03/04/1980 00:00', expect.stringContaining('give --locale')],
  ['12 Mar 76', expect.not.stringContaining('option')],
  ['1980 foo', '"foo" is not part of a date.'],
  ['NULL', null],
  ['\\N', null],
  ['9000', expect.stringContaining('future')],
])('reads %s', (cell, expected) => expect(read(cell)).toEqual(expected));

it.each([
  ['1452-04-15', 'julian', '1452-04-24'],
  ['1452-04-15 00:00:00', 'Julian', '1452-04-24'],
  ['15 Apr 1452', 'julian', '1452-04-24'],
  ['1700-02-29', 'julian', '1700-03-11'],
  ['1700-02-29T00:00:00', 'julian', '1700-03-11'],
  ['1564-04~', 'julian', '1564-04-11~/1564-05-10~'],
  ['24 Apr 1452 N.S.', 'julian', '1452-04-24'],
  ['9 thermidor an II', 'julian', '1794-07-27'],
  ['unknown', 'julian', null],
  ['0001-01-01', 'julian', '0000-12-30'],
  ['1452-1440', 'julian', '"1452-1440" ends before it starts.'],
  ['9000', 'julian', '"9000" is in the future.'],
  ['2523-04-03', 'buddhist', '1980-04-03'],
  ['9 thermidor an II', 'frenchRepublican', '1794-07-27'],
  ['1452-04-15', 'gregorian', '1452-04-15'],
  ['1452-04-15', undefined, '1452-04-15'],
  ['@#DJULIAN@ 29 NOV 1290', undefined, '1290-12-06'],
  ['15 JAN 1743/44', undefined, '1744-01-26'],
  ['@#DHEBREW@ 1 TSH 5784', undefined, '2023-09-16'],
  ['昭和55年4月', undefined, '1980-04'],
  ['@#DROMAN@ 700', undefined, expect.stringMatching(/^(?!.*option).*another calendar/)],
])('reads %s with --calendar %s', (cell, calendar, expected) =>
  expect(read(cell, { calendar })).toEqual(expected),
);

it.each([
  ['03/04/1700', 'julian', ['1700-04-14', '1700-03-15']],
  ['1500s', 'julian', ['1500-01-10/1510-01-10', '1500-01-10/1600-01-10']],
  ['3/4/2523', 'buddhist', ['1980-04-03', '1980-03-04']],
  ['3/4/1203', 'islamic', ['1789-01-01', '1788-12-03']],
  ['Adar 5784', 'hebrew', ['2024-02-10/2024-03-10', '2024-03-11/2024-04-08']],
])('offers readings of %s that stay the same under --calendar %s', (cell, calendar, expected) => {
  const offered = [...read(cell, { calendar }).matchAll(/"(.*?)"/g)].slice(1);
  for (const locale of [undefined, 'en-US', 'de'])
    expect(offered.map(([, text]) => read(text, { calendar, locale }))).toEqual(expected);
});

it.each([
  ['15 Apr 1452', 'julian', 'julian'],
  ['24 Apr 1452 N.S.', 'julian', undefined],
  ['9 thermidor an II', 'julian', 'french-republican'],
  ['2523-04-03', 'buddhist', 'buddhist'],
  ['15 Apr 1452', undefined, undefined],
])('keeps the words %s and their calendar, under --calendar %s', (text, flag, calendar) =>
  expect(dateReader({ calendar: flag })(text).wording).toMatchObject({ text, calendar }),
);

it.each([
  [{ calendar: 'mayan' }, 'The calendars are: gregorian, julian'],
  [{ locale: 'not a tag' }, '--locale not a tag is not known'],
])('refuses the flags %j', (flags, cause) => expect(() => dateReader(flags)).toThrow(cause));
