import { type DayKey, daysInMonth, fromDayKey, OPEN_END, OPEN_START } from './calendar.js';

/** The flags as EDTF writes them, in sort order: none, approximate, uncertain, both. */
export const FLAGS = ['', '~', '?', '%'] as const;
export type Flag = (typeof FLAGS)[number];

export const PRECISIONS = ['day', 'month', 'year', 'decade', 'century', 'range'] as const;
export type Precision = (typeof PRECISIONS)[number];
export type EndPrecision = 'day' | 'month' | 'year';

/** Marks a `FuzzyDate` of any copy of this package. */
export const BRAND = Symbol.for('fuzzy-date.value');

/** The whole state of a `FuzzyDate`, which is also what `structuredClone` leaves of one. */
export interface FuzzyDateState {
  readonly earliestKey: DayKey;
  readonly latestKey: DayKey;
  readonly flag: Flag;
}

export interface FuzzyDateFlags {
  approximate?: boolean;
  uncertain?: boolean;
}

export function toFlag({ approximate, uncertain }: FuzzyDateFlags): Flag {
  return approximate ? (uncertain ? '%' : '~') : uncertain ? '?' : '';
}

/** The coarsest precision at which both ends of the window can be written. */
export function endPrecision({ earliestKey, latestKey }: FuzzyDateState): EndPrecision {
  const first = fromDayKey(earliestKey === OPEN_START ? 101 : earliestKey);
  const last = fromDayKey(latestKey === OPEN_END ? 1231 : latestKey);
  if (first.day !== 1 || last.day !== daysInMonth(last.year, last.month)) return 'day';
  return first.month === 1 && last.month === 12 ? 'year' : 'month';
}

export function precisionOf(state: FuzzyDateState): Precision {
  if (state.earliestKey === state.latestKey) return 'day';
  const ends = endPrecision(state);
  if (ends === 'month' && state.latestKey - state.earliestKey < 31) return 'month';
  if (ends !== 'year') return 'range';
  const { year } = fromDayKey(state.earliestKey);
  const years = fromDayKey(state.latestKey).year - year + 1;
  if (years === 1) return 'year';
  if (year < 0 || year % years !== 0) return 'range';
  return years === 10 ? 'decade' : years === 100 ? 'century' : 'range';
}
