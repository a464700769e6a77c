import { fromDayKey, OPEN_END, OPEN_START, toDayKey } from '@fuzzy-date/core/adapter';
import type { Window } from '../../window.js';

export const isOpen = (window: Window) =>
  window.earliestKey === OPEN_START || window.latestKey === OPEN_END;

/** The days that lie in both; reversed if there are none. */
export const intersect = (one: Window, other: Window): Window => ({
  earliestKey: Math.max(one.earliestKey, other.earliestKey),
  latestKey: Math.min(one.latestKey, other.latestKey),
});

/** The edges of "early" are a convention, and many end a century with its year 00. */
const SLACK_YEARS = 10;

/**
 * What `window` comes to where `other` dates it more closely; undefined where that is another date.
 * @param isBroad `window` is made of centuries or decades.
 */
export function narrow(
  window: Window,
  other: Window,
  isBroad: boolean,
  isPartOfCentury: boolean,
): Window | undefined {
  const shared = intersect(window, other);
  const overlaps = shared.earliestKey <= shared.latestKey;
  if (isOpen(other)) {
    const isNarrower =
      shared.earliestKey > window.earliestKey || shared.latestKey < window.latestKey;
    return overlaps && (isBroad || isNarrower) ? shared : undefined;
  }
  if (!isBroad) return;
  const firstYear = fromDayKey(window.earliestKey).year;
  const lastYear = fromDayKey(window.latestKey).year;
  const centuryOf = (key: number) => Math.floor(fromDayKey(key).year / 100);
  // "15th century, middle (c. 1470)" misses our middle, and not the cataloguer's.
  const isNear = lastYear > 0 && centuryOf(other.earliestKey) === centuryOf(window.earliestKey);
  const touches =
    overlaps ||
    (isNear && isPartOfCentury) ||
    (lastYear % 100 === 99 && other.earliestKey === toDayKey(lastYear + 1, 1, 1));
  const fits =
    fromDayKey(other.earliestKey).year >= firstYear - SLACK_YEARS &&
    fromDayKey(other.latestKey).year <= lastYear + SLACK_YEARS;
  return touches && fits ? other : undefined;
}
