import type { FuzzyDate } from '@fuzzy-date/core';
import { type ParseOptions, safeParseText } from '@fuzzy-date/parser';
import { type CalendarName, CALENDARS, calendars } from '../calendars.js';
import { LANGUAGES } from '../languages.js';

/** How a date was given. A value remembers neither its words nor its calendar. */
export interface Wording {
  text: string;
  /** Missing for the Gregorian, and for text in more than one calendar. */
  calendar?: CalendarName;
  /** What the text meant. Once anyone changes the date, the wording no longer counts. */
  date: string;
}

function means(text: string, date: FuzzyDate, options: ParseOptions): boolean {
  const result = safeParseText(text, options);
  return result.ok && result.value.equals(date);
}

/** For text that was read as `date`. The canonical string is no wording, since it adds nothing. */
export function wordingOf(text: string, date: FuzzyDate, locale?: string): Wording | null {
  if (text === date.toString()) return null;
  const calendar = means(text, date, { locale })
    ? undefined
    : (Object.keys(CALENDARS) as CalendarName[]).find((name) =>
        means(text, date, { locale, calendar: CALENDARS[name] }),
      );
  return { text, calendar, date: date.toString() };
}

/** A language of the page in which the text means the date. An import's text may not name its calendar. */
export const findLocale = (text: string, date: FuzzyDate) =>
  Object.keys(LANGUAGES).find((locale) =>
    [null, ...calendars].some((calendar) => means(text, date, { locale, calendar, calendars })),
  );
