import type { FuzzyCalendar } from '@fuzzy-date/core';
import { addDays, createIssue, fromDayKey } from '@fuzzy-date/core/adapter';
import { CAUSES, refuse } from '../../refusal.js';
import type { Window } from '../../window.js';
import type { Attempt, Term } from '../grammar/term.js';
import type { Reckoning } from '../lexicon/meaning.js';

/** The Gregorian days of a year, month or day in another calendar. A month or day of 0 is unknown. */
export function calendarWindow(
  { choose }: Pick<Attempt, 'choose'>,
  { calendar, era }: Reckoning,
  year: number,
  month?: number,
  day?: number,
): Window {
  if (day && !month) refuse(createIssue('missing_month'));
  const fields = { era, year, month: month || undefined, day: day || undefined };
  const windows = (calendar as FuzzyCalendar).toWindows(fields);
  if (!Array.isArray(windows)) return refuse(windows);
  return windows.length > 1 ? choose('leapMonth', windows) : (windows[0] as Window);
}

/** The last of the years `first` to `last` that an era has: 昭和60年代 ends with 昭和64年. */
export function lastYearOfEra({ calendar, era }: Reckoning, first: number, last: number): number {
  let year = last;
  while (year > first && !Array.isArray(calendar?.toWindows({ era, year }))) year--;
  return year;
}

/** The days `first` to `last` of a term's month, as far as it has them. */
export function daysOfMonth(
  attempt: Attempt,
  term: Term,
  year: number,
  first: number,
  last: number,
): Window {
  const reckoning = term.reckoning as Reckoning;
  const month = calendarWindow(attempt, reckoning, year, term.month);
  // The days that end a Republican year, or a month in which an era changed, have no thirds.
  if (addDays(month.earliestKey, 27) > month.latestKey)
    attempt.tokens.refuseUnsupported(CAUSES.part);
  return {
    earliestKey: calendarWindow(attempt, reckoning, year, term.month, first).earliestKey,
    latestKey: Math.min(month.latestKey, addDays(month.earliestKey, last - 1)),
  };
}

/** Another calendar's months with the same numbers as the Gregorian ones of `months`. */
export function sameMonths(attempt: Attempt, reckoning: Reckoning, months: Window): Window {
  if (reckoning.calendar?.hasOwnMonths) attempt.tokens.refuseUnsupported(CAUSES.part);
  const first = fromDayKey(months.earliestKey);
  const last = fromDayKey(months.latestKey);
  return {
    earliestKey: calendarWindow(attempt, reckoning, first.year, first.month).earliestKey,
    latestKey: calendarWindow(attempt, reckoning, last.year, last.month).latestKey,
  };
}
