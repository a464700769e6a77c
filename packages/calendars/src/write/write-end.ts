import type { EndPrecision } from '@fuzzy-date/core';
import { type CalendarFormat, fromDayKey, toEpochDay } from '@fuzzy-date/core/adapter';
import type { Arithmetic, Day } from '../days/arithmetic.js';
import { languageOf } from '../marks.js';
import type { End } from './find-ends.js';
import { standIn } from './stand-in.js';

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
  /** Of a calendar with its own months. */
  month?(date: Day, language: string): string;
  /** @default the digits, a space and the month */
  dayAndMonth?(date: Day, digits: string, month: string, language: string): string;
}

export const isStyle = ({ format }: CalendarFormat) =>
  typeof format === 'string' && /^(?:short|medium|long|full)$/.test(format);

export const yearOfEra = (year: number) => (year > 0 ? year : 1 - year);

/** Thai and Lao dates name the Christian era unasked. */
const CHRISTIAN_ERA = /(?:ค\.ศ\.|ຄ\.ສ\.) ?/;

function writeYear(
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

/** Puts the year of `date` in the place of a stand-in's. */
export function replaceYear(
  text: string,
  standInKey: number,
  date: Day,
  spelling: Spelling,
  format: CalendarFormat,
): string {
  const digits = format.numerals(yearOfEra(fromDayKey(standInKey).year), 1);
  const plain = spelling.era ? text.replace(CHRISTIAN_ERA, '') : text;
  return plain.replaceAll(digits, (_, at: number) =>
    writeYear(date, spelling, format, { leads: !at, hasUnit: plain[at + digits.length] === '年' }),
  );
}

const weekdayFormats = new Map<string, Intl.DateTimeFormat>();
const MOST_LOCALES = 100;

function writeWeekday({ key }: End, locale: string): string {
  let format = weekdayFormats.get(locale);
  if (!format) {
    if (weekdayFormats.size >= MOST_LOCALES) weekdayFormats.clear();
    format = new Intl.DateTimeFormat(locale, { weekday: 'long', timeZone: 'UTC' });
    weekdayFormats.set(locale, format);
  }
  return format.format(toEpochDay(key) * 86_400_000);
}

/** Every style names such a month, since its number would be taken for one of ours. */
function writeOwnMonth(
  end: End,
  precision: EndPrecision,
  spelling: Spelling,
  format: CalendarFormat,
) {
  const { date } = end;
  const language = languageOf(format.locale);
  if (precision === 'year') return writeYear(date, spelling, format, { leads: true });
  const year = writeYear(date, spelling, format, { hasMonthName: true });
  const month = spelling.month?.(date, language) ?? '';
  if (precision === 'month') return `${month} ${year}`;
  const digits = format.numerals(date.day, 1);
  const day = spelling.dayAndMonth?.(date, digits, month, language) ?? `${digits} ${month}`;
  return `${format.format === 'full' ? `${writeWeekday(end, format.locale)}, ` : ''}${day} ${year}`;
}

/** Writes one end of a value in one calendar and format. */
export class EndWriter {
  constructor(
    private readonly days: Arithmetic,
    private readonly spelling: Spelling,
    private readonly format: CalendarFormat,
  ) {}

  write(end: End, precision: EndPrecision, withEra: boolean): string {
    const { spelling, format } = this;
    const { date } = end;
    if (spelling.month && isStyle(format)) return writeOwnMonth(end, precision, spelling, format);
    const key = standIn(spelling.month ? 1 : date.month, date.day, end.key, date.year < 1);
    if (!isStyle(format)) return this.writePattern(end, key, precision, withEra);
    return replaceYear(format.writer.write(key, precision, withEra), key, date, spelling, format);
  }

  private writePattern(end: End, key: number, precision: EndPrecision, withEra: boolean): string {
    const { spelling, format } = this;
    let letters = '';
    format.writer.write(key, precision, false, (field) => (letters += field.charAt(0)));
    const text = format.writer.write(key, precision, withEra, (field) =>
      this.writeField(end, field, letters),
    );
    // With no year, nothing else would say which calendar it is.
    const era = spelling.era?.(end.date, languageOf(format.locale));
    return era && !/[Gyu]/.test(letters) ? `${text} (${era})` : text;
  }

  /** @param letters The first letter of each field in the pattern. */
  private writeField({ date, key }: End, field: string, letters: string): string | undefined {
    const { spelling, format, days } = this;
    const { numerals } = format;
    const { length } = field;
    const language = languageOf(format.locale);
    switch (field.charAt(0)) {
      case 'G':
        return spelling.era?.(date, language);
      case 'y':
      case 'u': {
        if (spelling.era && letters.includes('G')) return numerals(date.year, 1);
        if (spelling.era)
          return writeYear(date, spelling, format, { leads: /^[yu]/.test(letters) });
        if (field.startsWith('u')) return numerals(date.year, length);
        return numerals(yearOfEra(date.year) % (length === 2 ? 100 : Infinity), length);
      }
      case 'M':
      case 'L':
        return length < 3 ? numerals(date.month, length) : spelling.month?.(date, language);
      case 'Q':
        return numerals(Math.min(4, Math.ceil(date.month / 3)), length);
      case 'D':
        return numerals(toEpochDay(key) - days.monthStart(date.year, 1, date.era) + 1, length);
    }
  }
}
