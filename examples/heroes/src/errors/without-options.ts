/** Drops the kit's advice to programmers, which nobody can follow from outside this application. */
export const withoutOptions = (message: string) =>
  message
    .replace(/; put .* in the option "calendars", or /, '; ')
    .replace(/; extractDate [^.]*/, '')
    .replace(/, or (set the option "[^.]*|call FuzzyDate\.fromDate\(.*\))/g, '');
