/** Every label of `<fuzzy-date-picker>`. */
export type PickerTexts = {
  year: string;
  month: string;
  day: string;
  era: string;
  ce: string;
  bce: string;
  today: string;
  circa: string;
  uncertain: string;
  /** The list whose choices are `on`, `between`, `before` and `after`. */
  kind: string;
  on: string;
  between: string;
  before: string;
  after: string;
  from: string;
  to: string;
  chooseDay: string;
  previousMonth: string;
  nextMonth: string;
  dayUnknown: string;
  cancel: string;
  badYear: string;
  /** For a year such as 80, which may be 1980. */
  shortYear?: string;
  badDay: string;
  missingEnd: string;
  /** `{0}` is a year. */
  yearTooEarly: string;
  /** `{0}` is a year. */
  yearTooLate: string;
};

/** What `<fuzzy-date-input>` adds. */
export type InputTexts = {
  /** Its name where the page gives it no label. */
  date: string;
  /** Under text that stands for a blank, such as "n.d.". */
  noDate: string;
  /** Above the readings of ambiguous text. */
  whichDate: string;
};

export type FormTexts = PickerTexts & InputTexts;

/** A message for each of core's error codes, worded for the person who fills in the form. */
export type FormMessages = Record<
  | 'empty'
  | 'invalid_type'
  | 'invalid_format'
  | 'too_long'
  | 'has_time'
  | 'invalid_year'
  | 'invalid_month'
  | 'invalid_day'
  | 'missing_year'
  | 'missing_month'
  | 'reversed_range'
  | 'ambiguous'
  | 'unsupported'
  | 'lossy'
  | 'too_early'
  | 'too_late'
  | 'in_future'
  | 'precision_not_allowed'
  | 'flags_not_allowed'
  | 'before_other'
  | 'invalid_option',
  string
>;
