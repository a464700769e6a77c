import type { FuzzyDateMessages } from '@fuzzy-date/core';

/** Every text that the picker shows. `{0}` is a year. */
export const TEXTS = {
  year: 'Year',
  month: 'Month',
  day: 'Day',
  era: 'Era',
  ce: 'AD',
  bce: 'BC',
  today: 'Today',
  circa: 'Circa',
  uncertain: 'Uncertain',
  kind: 'When',
  on: 'In or on',
  between: 'Between',
  before: 'At the latest',
  after: 'At the earliest',
  from: 'From',
  to: 'To',
  chooseDay: 'Choose a day',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  dayUnknown: 'Day unknown',
  cancel: 'Cancel',
  badYear: 'Enter a year from 1 to 9999.',
  badDay: 'Enter the day as a number from 1 to 31.',
  missingEnd: 'A range needs a year at both ends.',
  yearTooEarly: 'The earliest year allowed is {0}.',
  yearTooLate: 'The latest year allowed is {0}.',
};

export type PickerTexts = typeof TEXTS;
export type MonthFormat = 'LLLL' | 'LLL' | 'LL';

/** What can be set on one picker, or as the default of all. */
export interface PickerSettings {
  /** Year 0 is 1 BC. @default 1, or -9999 with BC */
  minYear?: number;
  /** @default this year */
  maxYear?: number;
  /** Classes for the inputs and lists, which are in the page's own DOM. */
  controlClass?: string;
  /** @default 'LLLL' */
  monthFormat?: MonthFormat;
  /** The label of the Today button; `'off'`, false or null for no button. */
  today?: string | boolean | null;
  /** @default the nearest `lang`, or the browser's language */
  locale?: string;
  allowCirca?: boolean;
  allowUncertain?: boolean;
  allowRange?: boolean;
  allowBce?: boolean;
  texts?: Partial<PickerTexts>;
  /** Replaces core's messages by code, such as `invalid_day`. */
  messages?: FuzzyDateMessages;
}

/** The settings with every gap filled, as the parts of the picker use them. */
export interface Resolved extends Required<Omit<PickerSettings, 'today' | 'texts'>> {
  texts: PickerTexts;
  hasToday: boolean;
  disabled: boolean;
  readOnly: boolean;
}
