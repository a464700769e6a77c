import type { EndPrecision, FuzzyDateState } from '@fuzzy-date/core';
import { type DayKey, OPEN_END, OPEN_START, toEpochDay } from '@fuzzy-date/core/adapter';
import type { Arithmetic, Day } from '../days/arithmetic.js';

export interface End {
  key: DayKey;
  date: Day;
  /** The first day of its year's first month, counted from 1970. */
  yearStart: number;
}

export const isSameYear = (one: Day, other: Day | undefined) =>
  one.year === other?.year && one.era === other.era;

const isSameMonth = (one: Day, other: Day | undefined) =>
  isSameYear(one, other) && one.month === other?.month;

/**
 * The ends of a value in a calendar, with the coarsest precision that both have there. A value that is
 * one year, month or day, or is open, has one end. Undefined where an end lies outside the calendar.
 */
export function findEnds(
  { earliestKey, latestKey }: FuzzyDateState,
  days: Arithmetic,
): { ends: End[]; precision: EndPrecision } | undefined {
  const ends: End[] = [];
  let precision: EndPrecision = 'year';
  for (const outwards of [-1, 1]) {
    const key = outwards < 0 ? earliestKey : latestKey;
    if (key === OPEN_START || key === OPEN_END) continue;
    const date = days.dayAt(toEpochDay(key));
    if (!date) return;
    const beyond = days.dayAt(toEpochDay(key) + outwards);
    if (isSameMonth(date, beyond)) precision = 'day';
    else if (isSameYear(date, beyond) && precision === 'year') precision = 'month';
    ends.push({ key, date, yearStart: days.monthStart(date.year, 1, date.era) });
  }
  const [first, last] = ends as [End, End?];
  const isSame = precision === 'year' ? isSameYear : isSameMonth;
  const isOne = precision === 'day' ? first.key === last?.key : isSame(first.date, last?.date);
  return { ends: isOne ? [first] : ends, precision };
}
