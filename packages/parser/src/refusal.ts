import {
  type FuzzyDate,
  FuzzyDateError,
  type FuzzyDateIssue,
  type FuzzyDateResult,
} from '@fuzzy-date/core';

/** What the parser adds to the messages of core's catalogue. */
export const CAUSES = {
  examples: '3 April 1980, April 1980, c. 1750, 1818–20 or 1980s',
  edtfExamples: '1985-04-12, 1985-04~, 201X or 1964/2008',
  dualDate:
    'dual dating names an Old Style and a New Style year; put julian of @fuzzy-date/calendars in the option "calendars", or give the Gregorian date',
  notDual:
    'a dual date has two years in a row, up to 1751/52, and a Julian day from 1 January to 24 March',
  markOnOurYear: "a calendar's mark stands beside the Gregorian year; write it beside its own",
  twoCalendars: 'its words belong to different calendars',
  looseMark: (word: string) => `"${word}" may name its calendar; write that right beside the date`,
  calendar:
    'it is in another calendar; put that one, from @fuzzy-date/calendars, in the option "calendars", or convert the date first',
  calendarHint:
    ' If it is in another calendar, put that one, from @fuzzy-date/calendars, in the option "calendars".',
  halfGlossed: 'only one end of its range has a Gregorian year; convert the other first',
  lunar: 'the month after the year of a reign is a lunar one; convert the date first',
  age: 'it gives an age, and no date; convert it first',
  gaps: 'its possible days have gaps, and a fuzzy date is one unbroken window',
  years: 'years run from -9999 to 9999',
  part: 'that part of that period has no agreed window',
  weekday: 'the weekday is not that of the date',
  noYearZero: 'There is no year 0: 1 BC is followed by AD 1.',
  unused: (words: string) =>
    `"${words}" is not part of a date; extractDate leaves such words aside.`,
  unread: (text: string, word: string) =>
    `"${text}" is not read, since "${word}" may change the date. Reword it, or set the option "locale" to its language.`,
};

/** Ends one attempt at reading. Refusals are routine, and an `Error` would pay for a stack trace. */
export class Refusal {
  constructor(readonly issue: FuzzyDateIssue) {}
}

export function refuse(issue: FuzzyDateIssue): never {
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- see Refusal
  throw new Refusal(issue);
}

export function valueOrThrow(result: FuzzyDateResult): FuzzyDate {
  if (!result.ok) throw new FuzzyDateError(result.issue);
  return result.value;
}
