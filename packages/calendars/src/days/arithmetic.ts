import type { Calendar } from '@internationalized/date';
import { addDays, type CalendarDay, type DayKey } from '@fuzzy-date/core/adapter';

/** A day of another calendar. Its months are numbered from 1, with no gaps. */
export interface Day extends CalendarDay {
  era?: string;
}

/** Days are counted from 1970-01-01. */
export interface Arithmetic {
  /** May be anything for a month that the calendar lacks, since `dayAt` has the last word. */
  monthStart(year: number, month: number, era: string | undefined): number;
  monthsIn(year: number): number;
  /** Undefined outside the calendar. */
  dayAt(epochDay: number): Day | undefined;
}

export const toKey = (epochDay: number): DayKey => addDays(1970_01_01, epochDay);

const JULIAN_DAY_OF_1970 = 2_440_588;

type LibraryDate = Parameters<Calendar['toJulianDay']>[0];

/** @param covers Whether a day of the library's lies in the part of the calendar that we take. */
export function libraryArithmetic(
  calendar: Calendar,
  covers: (day: Day, epochDay: number) => boolean = () => true,
): Arithmetic {
  const usualEra = calendar.getEras().at(-1);
  const dateOf = (year: number, month: number, era = usualEra) =>
    ({ calendar, era, year, month, day: 1 }) as LibraryDate;
  return {
    monthStart: (year, month, era) =>
      calendar.toJulianDay(dateOf(year, month, era)) - JULIAN_DAY_OF_1970,
    monthsIn: (year) => calendar.getMonthsInYear(dateOf(year, 1)),
    dayAt(epochDay) {
      const julianDay = epochDay + JULIAN_DAY_OF_1970;
      const date = calendar.fromJulianDay(julianDay);
      // Outside its years, the library gives the nearest day that it has.
      return calendar.toJulianDay(date) === julianDay && covers(date, epochDay) ? date : undefined;
    },
  };
}
