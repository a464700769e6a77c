import type { FuzzyDateIssue } from '@fuzzy-date/core';
import {
  type CalendarFields,
  type CalendarWindow,
  createIssue,
  fromDayKey,
} from '@fuzzy-date/core/adapter';
import { type Arithmetic, toKey } from './arithmetic.js';

const LONGEST_MONTH = 31;
/** 10000 BC is the first year that a value can hold. */
const FARTHEST_YEAR = 10_000;

/** The first and last day that have these fields. Each is found by asking what day it is, so none is moved to fit. */
function findDays(days: Arithmetic, { era, year, month, day }: CalendarFields): number[] {
  if (Math.abs(year) > FARTHEST_YEAR || (month ?? 1) > days.monthsIn(year)) return [];
  const fits = (epochDay: number) => {
    const found = days.dayAt(epochDay);
    return (
      found?.year === year &&
      found.era === (era ?? found.era) &&
      found.month === (month ?? found.month) &&
      found.day === (day ?? found.day)
    );
  };
  let first = days.monthStart(year, month ?? 1, era) + (day ?? 1) - 1;
  let last = day ? first : days.monthStart(year, month ?? days.monthsIn(year), era) + LONGEST_MONTH;
  while (first <= last && !fits(first)) first++;
  while (last > first && !fits(last)) last--;
  return first <= last ? [first, last] : [];
}

/**
 * The Gregorian days of a year, month or day, as the one reading of its fields.
 * @param yearName The year for a message, such as "the Julian year 1700".
 */
export function toWindows(
  days: Arithmetic,
  fields: CalendarFields,
  yearName: string,
  monthName = `month ${fields.month}`,
): CalendarWindow[] | FuzzyDateIssue {
  const [earliestKey, latestKey] = findDays(days, fields).map(toKey);
  if (earliestKey !== undefined && latestKey !== undefined) {
    const years = [earliestKey, latestKey].map((key) => fromDayKey(key).year);
    const outside = years.find((year) => Math.abs(year) > 9999);
    return outside ? createIssue('invalid_year', outside) : [{ earliestKey, latestKey }];
  }
  const { era, year, month, day } = fields;
  if (day && findDays(days, { era, year, month }).length)
    return {
      code: 'invalid_day',
      message: `There is no day ${day} in ${monthName} of ${yearName}.`,
    };
  if (month && findDays(days, { era, year }).length)
    return { code: 'invalid_month', message: `There is no ${monthName} in ${yearName}.` };
  return { code: 'invalid_year', message: `The calendar does not have ${yearName}.` };
}
