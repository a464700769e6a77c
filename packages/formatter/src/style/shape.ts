import {
  type DayKey,
  daysInMonth,
  fromDayKey,
  toDayKey,
  weekdayOf,
} from '@fuzzy-date/core/adapter';

// A shape is all that words can depend on: the months, the era and, where it is shown, the weekday.
// Texts of one shape differ only in the digits of the year and the days.

/** Two days of one year, in order. A single day is both. */
export type Span = readonly [first: DayKey, last: DayKey];

/** Years for samples: BCE, below 100, and the rest. The first of each looks like no day or month. */
const YEARS = [
  [-1986, -9999, -500, -60, -8],
  [45, 1, 10, 60],
  [1987, 100, 987, 1500, 1582, 2000, 9950],
] as const;

const SINGLE_DAYS = Array.from({ length: 31 }, (_, at) => [at + 1, at + 1] as const);

/** Intl is slow on ranges, so these are few: one digit and two at each end, and irregular ordinals. */
// prettier-ignore
const RANGE_DAYS = [[1, 2], [2, 3], [3, 11], [9, 10], [12, 21], [22, 31], [10, 9], [31, 1]] as const;

/** Years that start on each of the seven weekdays, and end on each. */
const WEEK_YEARS = [1, 2, 3, 5, 6, 9, 10];

const ageOf = (year: number) => (year < 1 ? 0 : year < 100 ? 1 : 2);

export function shapeOf(first: DayKey, last: DayKey, showsWeekday: boolean): number {
  const { year, month } = fromDayKey(first);
  const rest = showsWeekday ? weekdayOf(first) : fromDayKey(last).month - month;
  return (rest * 3 + ageOf(year)) * 12 + month - 1;
}

/**
 * Spans with the shape of the given one. In the first no two numbers look alike, so a template can
 * be cut from its text.
 */
export function samplesLike([first, last]: Span, showsWeekday: boolean): Span[] {
  const { year, month } = fromDayKey(first);
  const lastMonth = fromDayKey(last).month;
  const years = YEARS[ageOf(year)];
  const isRange = first !== last;
  const shape = shapeOf(first, last, showsWeekday);
  const samples: Span[] = [];

  function add(fromYear: number, firstDay: number, lastDay: number) {
    // Within twelve years a day falls on each weekday.
    for (let year = fromYear; year <= fromYear + 12; year++) {
      const start = toDayKey(year, month, Math.min(firstDay, daysInMonth(year, month)));
      const end = toDayKey(year, lastMonth, Math.min(lastDay, daysInMonth(year, lastMonth)));
      if (start < end === isRange && shapeOf(start, end, showsWeekday) === shape) {
        samples.push([start, end]);
        return;
      }
    }
  }

  add(years[0], 23, isRange ? 27 : 23);
  (isRange ? RANGE_DAYS : SINGLE_DAYS).forEach(([firstDay, lastDay], at) =>
    add(years[(at + 1) % years.length]!, firstDay, lastDay),
  );
  // A pattern with the week's year shows it only around New Year, and only on some weekdays.
  for (const offset of WEEK_YEARS) {
    const year = [-400, 0, 2000][ageOf(years[0])]! + offset;
    if (month === 1) add(year, 1, isRange ? 2 : 1);
    if (lastMonth === 12) add(year, isRange ? 30 : 31, 31);
  }
  return samples;
}
