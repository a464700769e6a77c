import type { FuzzyCalendar } from '@fuzzy-date/core';
import { invalidOption } from '@fuzzy-date/core/adapter';

export interface Calendars {
  /** All whose words are read. */
  known: readonly FuzzyCalendar[];
  /** Of dates that name none; undefined for the Gregorian. */
  usual: FuzzyCalendar | undefined;
}

const isCalendar = (value: unknown): value is FuzzyCalendar =>
  typeof (value as Partial<FuzzyCalendar> | null | undefined)?.toWindows === 'function';

/** Undefined where the options name no calendar, and the grammar then skips all that is about them. */
export function calendarsFor(options: {
  calendars?: unknown;
  calendar?: unknown;
}): Calendars | undefined {
  const { calendars, calendar = null } = options;
  if (calendars === undefined && calendar === null) return;
  if (calendar !== null && !isCalendar(calendar))
    throw invalidOption('calendar', 'one of "@fuzzy-date/calendars", such as julian');
  const listed = calendars ?? [];
  if (!Array.isArray(listed) || !listed.every(isCalendar))
    throw invalidOption('calendars', 'an array from "@fuzzy-date/calendars", such as [julian]');
  const known = calendar ? [calendar, ...listed] : listed;
  return known.length ? { known, usual: calendar ?? undefined } : undefined;
}
