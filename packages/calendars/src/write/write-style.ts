import type { EndPrecision } from '@fuzzy-date/core';
import { type CalendarFormat, fromDayKey, toEpochDay } from '@fuzzy-date/core/adapter';
import type { Day } from '../days/arithmetic.js';
import { languageOf } from '../marks.js';
import type { End } from './find-ends.js';
import { type Spelling, writeYear, yearOfEra } from './spelling.js';
import { standIn } from './stand-in.js';

/** Thai and Lao dates name the Christian era unasked. */
const CHRISTIAN_ERA = /(?:ค\.ศ\.|ຄ\.ສ\.) ?/;

/** The Russian "г." and its like stand right after the digits, where the era's name now is. */
const YEAR_WORD = /(?<=\d{4})\s[гр]\.$/;

/** Puts the year of `date` in the place of a stand-in's. */
export function replaceYear(
  text: string,
  standInKey: number,
  date: Day,
  spelling: Spelling,
  format: CalendarFormat,
): string {
  const digits = format.numerals(yearOfEra(fromDayKey(standInKey).year), 1);
  const plain = spelling.era ? text.replace(CHRISTIAN_ERA, '').replace(YEAR_WORD, '') : text;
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

/** One end of a value in a style. */
export function writeStyle(
  end: End,
  precision: EndPrecision,
  withEra: boolean,
  spelling: Spelling,
  format: CalendarFormat,
): string {
  if (spelling.month) return writeOwnMonth(end, precision, spelling, format);
  const { date } = end;
  const key = standIn(date.month, date.day, end.key, date.year < 1);
  return replaceYear(format.writer.write(key, precision, withEra), key, date, spelling, format);
}
