import type { EndPrecision } from '@fuzzy-date/core';
import { type DayKey, type FieldOverride, toEpochDay } from '@fuzzy-date/core/adapter';

/** Writes plain days, months and years in one locale and format. */
export interface Writer {
  write(key: DayKey, precision: EndPrecision, withEra: boolean, fields?: FieldOverride): string;
  /** A range inside one year with its shared parts said once, where the locale has such a form. */
  writeShortRange?(first: DayKey, last: DayKey, precision: EndPrecision): string | undefined;
}

export const toUtcTime = (key: DayKey) => toEpochDay(key) * 86_400_000;

/** Without an era, "79" reads as 1979. */
export const needsEra = (key: DayKey) => key < 100_0000;

/** The year as it is counted within its era: year 0 is 1 BC. */
export const yearOfEra = (year: number) => (year > 0 ? year : 1 - year);

export const createFormat = (tag: string, fields: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(tag, { ...fields, calendar: 'gregory', timeZone: 'UTC' });
