// Much of a long read is the garbage collector's work on the rows. Values are immutable, and years
// and months repeat, so rows share them.
import { FuzzyDate } from '@fuzzy-date/core';
import type { DayKey } from '@fuzzy-date/core/adapter';

/** Enough for all years and months of twelve centuries. It holds at most 1 MB. */
const SLOTS = 2 ** 14;

const numbers = new Int32Array(SLOTS);
const values = new Array<FuzzyDate | undefined>(SLOTS);

/** @param month 0 for the whole year. */
function shared(year: number, month: number): FuzzyDate | undefined {
  if (!(year >= 1 && year <= 9999 && month <= 12)) return;
  const number = year * 13 + month;
  const slot = number % SLOTS;
  if (numbers[slot] !== number) {
    values[slot] = FuzzyDate.fromInteger(year * 10_000 + month * 100);
    numbers[slot] = number;
  }
  return values[slot];
}

function digits(text: string, from: number, to: number): number {
  let number = 0;
  for (let at = from; at < to; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return NaN;
    number = number * 10 + digit;
  }
  return number;
}

/** The value of `YYYY` or `YYYY-MM`. Undefined for anything else, which core has to read. */
export function sharedByText(text: unknown): FuzzyDate | undefined {
  if (typeof text !== 'string') return;
  if (text.length === 4) return shared(digits(text, 0, 4), 0);
  if (text.length !== 7 || text[4] !== '-') return;
  const month = digits(text, 5, 7);
  return month ? shared(digits(text, 0, 4), month) : undefined;
}

/** The value of two bounds, if they are those of a year or a month. */
export function sharedByKeys(earliest: DayKey, latest: DayKey): FuzzyDate | undefined {
  if (earliest % 100 !== 1 || earliest === latest) return;
  const month = latest - earliest > 30 ? 0 : Math.floor(earliest / 100) % 100;
  const value = shared(Math.floor(earliest / 10_000), month);
  return value?.earliestKey === earliest && value.latestKey === latest ? value : undefined;
}
