import type { PartName } from '@fuzzy-date/locales';

export type Period = 'millennium' | 'century' | 'decade' | 'year' | 'month';
/** `side` is the "earlier" or "later" stretch of some years. */
export type Division = 'half' | 'third' | 'quarter' | 'decade' | 'season' | 'side';

export interface Part {
  division: Division;
  /** From 1, or `LAST`. */
  nth: number;
  /** Written with an ordinal, as "third quarter" is and "late" is not. */
  isCounted?: boolean;
}

export const LAST = -1;

const part = (division: Division, nth: number): Part => ({ division, nth });

export const NAMED_PARTS: Record<PartName, Part> = {
  early: part('third', 1),
  mid: part('third', 2),
  late: part('third', 3),
  earlier: part('side', 1),
  later: part('side', 2),
  firstHalf: part('half', 1),
  secondHalf: part('half', 2),
  firstQuarter: part('quarter', 1),
  secondQuarter: part('quarter', 2),
  thirdQuarter: part('quarter', 3),
  fourthQuarter: part('quarter', 4),
  spring: part('season', 1),
  summer: part('season', 2),
  autumn: part('season', 3),
  winter: part('season', 4),
};

const HALVES_OF_YEARS = { millennium: [0, 500, 1000], century: [0, 50, 100], decade: [0, 5, 10] };

/** Where each part starts, and the end: in years from the period's start, in months, or in days. */
const STARTS: Record<Division, Partial<Record<Period, number[]>>> = {
  side: HALVES_OF_YEARS,
  half: { ...HALVES_OF_YEARS, year: [1, 7, 13], month: [1, 16, 32] },
  third: {
    millennium: [0, 334, 667, 1000],
    century: [0, 34, 67, 100],
    decade: [0, 4, 7, 10],
    year: [1, 5, 9, 13],
    month: [1, 11, 21, 32],
  },
  quarter: {
    millennium: [0, 250, 500, 750, 1000],
    century: [0, 25, 50, 75, 100],
    year: [1, 4, 7, 10, 13],
  },
  // A month's decade is ten days.
  decade: { century: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100], month: [1, 11, 21, 32] },
  // Meteorological seasons of the northern hemisphere; month 14 is the next February.
  season: { year: [3, 6, 9, 12, 15] },
};

/** The first and last year, month or day of a part, if that period has such a part. */
export function spanOfPart({ division, nth }: Part, period: Period): [number, number] | undefined {
  const starts = STARTS[division][period] ?? [];
  const place = nth === LAST ? starts.length - 1 : nth;
  const first = starts[place - 1];
  const next = starts[place];
  return first === undefined || next === undefined ? undefined : [first, next - 1];
}
