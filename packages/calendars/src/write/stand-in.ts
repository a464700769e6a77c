// Intl and the formatter's patterns know only Gregorian days. So they get a Gregorian day with the same
// month, day and weekday, and its year is then replaced.
import { type DayKey, daysInMonth, toDayKey, weekdayOf } from '@fuzzy-date/core/adapter';

/** Its digits look like no day or month, and the next 28 years have every weekday on every date. */
const FIRST_YEAR = 7740;

export function standIn(month: number, day: number, sameWeekday: DayKey, isBce = false): DayKey {
  const weekday = weekdayOf(sameWeekday);
  for (let year = isBce ? -FIRST_YEAR - 40 : FIRST_YEAR; ; year++) {
    const key = toDayKey(year, month, day);
    if (day <= daysInMonth(year, month) && weekdayOf(key) === weekday) return key;
  }
}
