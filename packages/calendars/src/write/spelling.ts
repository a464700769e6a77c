import type { CalendarFormat } from '@fuzzy-date/core/adapter';
import type { Day } from '../days/arithmetic.js';
import { languageOf } from '../marks.js';

/** Where a year stands in a text. */
export interface YearPlace {
  language: string;
  /** Nothing stands before it. */
  leads: boolean;
  /** 年 stands after it. */
  hasUnit: boolean;
  /** The calendar's own name of a month stands beside it. */
  hasMonthName: boolean;
}

/** How a calendar spells its dates. */
export interface Spelling {
  /** The name of a date's era. Without it, years are written as ours are, with BC and AD. */
  era?(date: Day, language: string): string;
  /** Joins a year's digits and the name of its era. @default with a space, the era first where the year leads */
  year?(date: Day, digits: string, era: string, place: YearPlace): string | undefined;
  /** Marks a text that has no year. @default the era */
  name?: string;
  /** Of a calendar with its own months. */
  month?(date: Day, language: string): string;
  /** @default the digits, a space and the month */
  dayAndMonth?(date: Day, digits: string, month: string, language: string): string;
}

export const yearOfEra = (year: number) => (year > 0 ? year : 1 - year);

export function writeYear(
  date: Day,
  spelling: Spelling,
  format: CalendarFormat,
  place: Partial<YearPlace>,
) {
  const digits = format.numerals(yearOfEra(date.year), 1);
  const language = languageOf(format.locale);
  const era = spelling.era?.(date, language);
  if (era === undefined) return digits;
  const whole = { language, leads: false, hasUnit: false, hasMonthName: false, ...place };
  const usual = place.leads ? `${era} ${digits}` : `${digits} ${era}`;
  return spelling.year?.(date, digits, era, whole) ?? usual;
}
