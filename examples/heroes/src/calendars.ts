import {
  buddhist,
  frenchRepublican,
  hebrew,
  islamic,
  japanese,
  julian,
  taiwan,
} from '@fuzzy-date/calendars';

/** By the names that `--calendar` takes. */
export const CALENDARS = {
  julian,
  hebrew,
  'french-republican': frenchRepublican,
  islamic,
  japanese,
  taiwan,
  buddhist,
};

/** For the parser: a date that names its calendar is read everywhere, on the page too. */
export const calendars = Object.values(CALENDARS);
