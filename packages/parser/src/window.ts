import { FuzzyDate } from '@fuzzy-date/core';
import { addDays, type DayKey, daysInMonth, toDayKey } from '@fuzzy-date/core/adapter';
import { refuse } from './refusal.js';

export interface Window {
  earliestKey: DayKey;
  latestKey: DayKey;
}

export function valueOf(input: unknown): FuzzyDate {
  const result = FuzzyDate.safeFrom(input);
  return result.ok ? result.value : refuse(result.issue);
}

/** Months outside 1 to 12 run into the neighbouring years. */
export function monthsWindow(year: number, first: number, last: number): Window {
  const carry = (month: number) => Math.floor((month - 1) / 12);
  const lastYear = year + carry(last);
  const lastMonth = last - carry(last) * 12;
  return {
    earliestKey: toDayKey(year + carry(first), first - carry(first) * 12, 1),
    latestKey: toDayKey(lastYear, lastMonth, daysInMonth(lastYear, lastMonth)),
  };
}

/** Whether a day lies between the end of `earlier` and the start of `later`. */
export const hasGap = (earlier: Window, later: Window) =>
  later.earliestKey > earlier.latestKey && later.earliestKey > addDays(earlier.latestKey, 1);

export const isInside = (inner: Window, outer: Window) =>
  inner.earliestKey >= outer.earliestKey && inner.latestKey <= outer.latestKey;
