// Stand-ins for Intl play the data of other engines and versions.
import { addDays, fromDayKey, weekdayOf } from '@fuzzy-date/core/adapter';
import { expect, it, vi } from 'vitest';
import { getNumerals } from '../numerals.js';
import { withTemplates } from './template.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const pad = (number, width) => String(number).padStart(width, '0');

function parts(key) {
  const { year, month, day } = fromDayKey(key);
  const y = year > 0 ? year : 1 - year;
  return {
    y,
    m: month,
    M: MONTHS[month - 1],
    d: day,
    w: weekdayOf(key),
    G: year > 0 ? 'AD' : 'BC',
  };
}
const weekYear = (key) => parts(addDays(key, 4 - weekdayOf(key))).y;

const DAYS = [-44_0000, 0, 7_0000, 79_0000, 850_0000, 1500_0000, 1980_0000, 2020_0000].flatMap(
  (year) => Array.from({ length: 380 }, (_, day) => addDays(year + 101, day)),
);
const SINGLES = DAYS.map((day) => [day, day]);
const RANGES = DAYS.flatMap((day) =>
  [1, 8, 45].map((length) => [day, addDays(day, length)]),
).filter(([first, last]) => fromDayKey(first).year === fromDayKey(last).year);

/** Checks every text, and tells for how many of them Intl is still asked. */
function stillAsked(write, spans, showsWeekday = false) {
  const intl = vi.fn((first, last) => write(parts(first), parts(last), first, last));
  const kept = withTemplates(intl, getNumerals('en'), showsWeekday);
  expect(spans.filter((span) => kept(...span) !== intl(...span))).toEqual([]);
  intl.mockClear();
  spans.forEach((span) => kept(...span));
  return intl.mock.calls.length;
}

it.each([
  ['names', ({ y, M, d, G }) => `${M} ${d}, ${y} ${G}`, SINGLES],
  ['padded numbers with nothing between', ({ y, m, d }) => `${y}${pad(m, 2)}${pad(d, 2)}`, SINGLES],
  [
    'a word that follows the month',
    ({ y, M, d }) => `${d} ${M[0] === 'A' ? 'd’' : 'de '}${M} ${y}`,
    SINGLES,
  ],
  ['a weekday', ({ y, M, d, w }) => `${'MTWtFSs'[w - 1]} ${d} ${M} ${y}`, SINGLES, true],
  ['a range padded at one end', (a, b) => `${a.y} ${a.M} ${a.d} – ${b.M} ${pad(b.d, 2)}`, RANGES],
])('%s needs Intl only at first', (_, write, spans, showsWeekday?) => {
  expect(stillAsked(write, spans, showsWeekday)).toBe(0);
});

it.each([
  ['"1er"', ({ y, M, d }) => `${d === 1 ? '1er' : d} ${M} ${y}`, SINGLES],
  ['a word for one day', ({ y, M, d }) => `${d === 14 ? 'ides' : d} ${M} ${y}`, SINGLES],
  ['a padded year', ({ y, M, d }) => `${d} ${M} ${pad(y, 4)}`, SINGLES],
  ['a grouped year', ({ y, M, d }) => `${d} ${M} ${y.toLocaleString('en')}`, SINGLES],
  ['other digits', ({ y, M, d }) => `${d.toLocaleString('fa')} ${M} ${y}`, SINGLES],
  ['a weekday not asked for', ({ y, M, d, w }) => `${w} ${d} ${M} ${y}`, SINGLES],
  ["the week's year", ({ M, d }, _, key) => `${d} ${M} ${weekYear(key)}`, SINGLES],
  [
    "the week's year in a range",
    (a, b, _, last) => `${a.d} ${a.M}–${b.d} ${b.M} ${weekYear(last)}`,
    RANGES,
  ],
])('%s is left to Intl', (_, write, spans) => {
  expect(stillAsked(write, spans)).toBeGreaterThan(0);
});
