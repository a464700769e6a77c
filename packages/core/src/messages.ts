/** Every message of core. `{0}` and `{1}` take the details. */
export const MESSAGES = {
  empty: 'A date is required.',
  invalid_type: 'Expected a date string, a whole year or { y, m, d } of whole numbers.',
  invalid_format: '"{0}" is not a date. Write it like {1}.',
  too_long: 'A date takes at most 256 characters.',
  has_time:
    'The day of a Date or timestamp depends on the time zone. Give the day alone, or call FuzzyDate.fromDate(date, timeZone).',
  invalid_year: 'Year {0} is outside -9999 to 9999.',
  invalid_month: 'There is no month {0}; months run from 1 to 12.',
  invalid_day: 'There is no day {0} in {1}, which has {2} days.',
  missing_year: 'A month or day needs a year.',
  missing_month: 'A day needs a month.',
  reversed_range: 'The range is reversed: {0} is after {1}.',
  ambiguous: '"{0}" is ambiguous. Write {1}.',
  unsupported: '"{0}" is not supported: {1}.',
  lossy: '{0} does not fit {1} without loss. Use toString().',
  too_early: '{0} is before {1}, the earliest date allowed.',
  too_late: '{0} is after {1}, the latest date allowed.',
  in_future: '{0} is in the future.',
  precision_not_allowed: 'Precision "{0}" is not allowed here, only: {1}.',
  flags_not_allowed: 'An approximate or uncertain date is not allowed here.',
  before_other: '{0} is certainly before {1}.',
  invalid_option: 'Invalid {0}: expected {1}.',
};

export const DATE_EXAMPLES = '1980, 1980-04, 1980-04-03, 198X, 1750~ or 1818/1820';

export const strayPartMessage = (key: string) =>
  `The part "${key}" is not allowed here. Give a date string.`;

export const NO_NUMBER = 'A FuzzyDate is not a number. Use FuzzyDate.compare.';

export const NO_CONSTRUCTOR =
  'Use FuzzyDate.from, not new. With class-transformer, put @ToFuzzyDate() on the property.';
