import {
  buddhist,
  frenchRepublican,
  hebrew,
  islamic,
  japanese,
  julian,
  taiwan,
} from '@fuzzy-date/calendars';

/** By the names that `--calendar` takes, and that the routes send. */
export const CALENDARS = {
  julian,
  hebrew,
  'french-republican': frenchRepublican,
  islamic,
  japanese,
  taiwan,
  buddhist,
};

export type CalendarName = keyof typeof CALENDARS;

/** For the parser: a date that names its calendar is read everywhere, on the page too. */
export const calendars = Object.values(CALENDARS);
