type Span = readonly [first: number, last: number];

/** Years from the start of a century or decade, months of a year, and days of a month. */
export type PartWindows = Partial<Record<'century' | 'decade' | 'year' | 'month', Span>>;
export type Part = keyof typeof WINDOWS;

// prettier-ignore
const WINDOWS = {
  early: { century: [0, 33], decade: [0, 3], year: [1, 4], month: [1, 10] },
  mid: { century: [34, 66], decade: [4, 6], year: [5, 8], month: [11, 20] },
  late: { century: [67, 99], decade: [7, 9], year: [9, 12], month: [21, 31] },
  firstHalf: { century: [0, 49], decade: [0, 4], year: [1, 6], month: [1, 15] },
  secondHalf: { century: [50, 99], decade: [5, 9], year: [7, 12], month: [16, 31] },
  firstQuarter: { century: [0, 24], year: [1, 3] },
  secondQuarter: { century: [25, 49], year: [4, 6] },
  thirdQuarter: { century: [50, 74], year: [7, 9] },
  fourthQuarter: { century: [75, 99], year: [10, 12] },
  // Meteorological seasons of the northern hemisphere; month 14 is the next February.
  spring: { year: [3, 5] },
  summer: { year: [6, 8] },
  autumn: { year: [9, 11] },
  winter: { year: [12, 14] },
} as const;

export const PARTS: Record<Part, PartWindows> = WINDOWS;
