import type { FuzzyCalendar, FuzzyDateMessages } from '@fuzzy-date/core';
import type { InputTexts, PickerTexts } from '@fuzzy-date/locales';

export type { PickerTexts };

export type MonthFormat = 'LLLL' | 'LLL' | 'LL';

/** What `@fuzzy-date/locales` has for each language. */
export interface Language {
  texts?: Partial<PickerTexts & InputTexts>;
  messages?: FuzzyDateMessages;
}

/** What can be set on one element, or as the default of all. */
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
  /** A default only: translations by code, such as `{ de, fr }`. Each element takes that of its locale. */
  languages?: Record<string, Language | undefined>;
  /** A default only: those of `@fuzzy-date/calendars` that the input reads, where a text names one. */
  calendars?: readonly FuzzyCalendar[];
  texts?: Partial<PickerTexts & InputTexts>;
  /** Replaces core's messages by code, such as `invalid_day`. */
  messages?: FuzzyDateMessages;
}

/** The settings with every gap filled, as the parts of the picker use them. */
export interface Resolved extends Required<
  Omit<PickerSettings, 'today' | 'texts' | 'languages' | 'calendars'>
> {
  calendars?: PickerSettings['calendars'];
  texts: PickerTexts & InputTexts;
  hasToday: boolean;
  disabled: boolean;
  readOnly: boolean;
}
