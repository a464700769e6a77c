import { FuzzyDate } from '@fuzzy-date/core';
import { expect, it } from 'vitest';
import { FuzzyColumns, FuzzyTextColumn } from '../src/index.js';

const text = new FuzzyTextColumn('born');
const pair = new FuzzyColumns('born', { storage: 'integer', flags: 'column' });

// 1900 and 3160 take the same places among the shared values.
const YEARS = ['0000', '0001', '1900', '3160', '1900', '2000', '9999', '-0043', '198X', '19 0'];
const ENDS = ['', '~', '-00', '-01', '-02', '-05', '-12', '-13', '-21', '-XX', '/02', '-02?'];

function outcome(read) {
  try {
    return String(read());
  } catch (error) {
    return error.code;
  }
}

it('reads a text as core does', () => {
  for (const stored of YEARS.flatMap((year) => ENDS.map((end) => year + end)))
    expect(
      outcome(() => text.fromText(stored)),
      stored,
    ).toBe(outcome(() => FuzzyDate.from(stored)));
});

it('reads two bounds as core does', () => {
  const days = [1, 101, 131, 201, 220, 228, 229, 301, 1201, 1231, 1301, 1331];
  const keys = [-43, 0, 1900, 3160, 2000, 9999].flatMap((year) =>
    days.map((day) => year * 10_000 + day),
  );
  for (const earliestKey of keys) {
    for (const latestKey of keys) {
      for (const flag of ['', '~']) {
        const read = pair.fromColumns({ born1: earliestKey, born2: latestKey, bornFlags: flag });
        expect(read.value).toEqual(FuzzyDate.safeFrom({ earliestKey, latestKey, flag }).value);
      }
    }
  }
});

it.each(['1980', '1980-04'])('gives all rows of %s one value', (stored) => {
  const value = text.fromText(stored);
  expect(text.fromText(stored)).toBe(value);
  expect(pair.fromColumns(pair.toColumns(value)).value).toBe(value);
});
