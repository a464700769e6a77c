import { expect, it } from 'vitest';
import { fc, valueText } from '../../../tests/support/arbitraries.js';
import { FuzzyDate, RELATIONS } from './index.js';

const { from, compare } = FuzzyDate;

// Days 2 to 7 are real bounds; an open end reaches two days further, beyond every real one.
const end = fc.option(fc.integer({ min: 2, max: 7 }));
const windows = fc
  .tuple(end, end)
  .filter(([first, last]) => (first ?? last) && (first ?? 0) <= (last ?? 9))
  .map(([first, last]) => ({
    value: FuzzyDate.fromBounds(first && `1980-01-0${first}`, last && `1980-01-0${last}`),
    days: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].filter((day) => day >= (first ?? 0) && day <= (last ?? 9)),
  }));

it('agrees with enumerating the possible days', () => {
  fc.assert(
    fc.property(windows, windows, (a, b) => {
      const pairs = a.days.flatMap((x) => b.days.map((y) => x - y));
      const answers = Object.keys(RELATIONS).map((name) => [name, a.value[name](b.value)]);
      expect(Object.fromEntries(answers)).toEqual({
        equals: a.days.join() === b.days.join(),
        within: a.days.every((day) => b.days.includes(day)),
        contains: b.days.every((day) => a.days.includes(day)),
        overlaps: pairs.includes(0),
        certainlyBefore: pairs.every((gap) => gap < 0),
        possiblyBefore: pairs.some((gap) => gap < 0),
        certainlyAfter: pairs.every((gap) => gap > 0),
        possiblyAfter: pairs.some((gap) => gap > 0),
      });
    }),
    { numRuns: 2000 },
  );
});

it('matches nothing against null, and counts flags in equals alone', () => {
  for (const name of Object.keys(RELATIONS)) expect(from('1980')[name](null)).toBe(false);
  expect([from('1980~').equals('1980'), from('1980~').within('1980')]).toEqual([false, true]);
});

it('sorts by first day, then wider first, then flags', () => {
  const sorted = [
    '-0043',
    '../1979',
    '../1980-01-01',
    '1980/..',
    '198X',
    '1980',
    '1980~',
    '1980?',
    '1980%',
    '1980-01',
    '1980-01-01',
  ];
  expect(
    sorted
      .toReversed()
      .map((text) => from(text))
      .sort(compare)
      .map(String),
  ).toEqual(sorted);
  expect(sorted.toReversed().sort(compare)).toEqual(sorted);
});

it('compares in a total order', () => {
  const value = valueText(fc.integer({ min: 1979, max: 1980 })).map((text) => from(text));
  fc.assert(
    fc.property(value, value, value, (a, b, c) => {
      expect(Math.sign(compare(a, b)) + Math.sign(compare(b, a))).toBe(0);
      expect(compare(a, b) === 0).toBe(a.equals(b));
      if (compare(a, b) <= 0 && compare(b, c) <= 0) expect(compare(a, c)).toBeLessThanOrEqual(0);
    }),
    { numRuns: 3000 },
  );
});

it('answers as the table that adapters translate', () => {
  const SIGNS = { '<': [-1], '<=': [-1, 0], '=': [0], '>=': [0, 1], '>': [1] };
  fc.assert(
    fc.property(windows, windows, ({ value: a }, { value: b }) => {
      const passes = ([left, comparator, right]) =>
        SIGNS[comparator].includes(Math.sign(a[`${left}Key`] - b[`${right}Key`]));
      for (const [name, tests] of Object.entries(RELATIONS))
        expect([a[name](b), a[name](String(b))]).toEqual([
          tests.every(passes),
          tests.every(passes),
        ]);
    }),
  );
});

it('reads an operand again once it is edited, or was refused', () => {
  const parts = { y: 1980 };
  expect(from('1980').within(parts)).toBe(true);
  expect(from('1980').within(Object.assign(parts, { y: 1990 }))).toBe(false);
  for (const text of ['soon', 'soon'])
    expect(() => from('1980').within(text)).toThrow('not a date');
});
