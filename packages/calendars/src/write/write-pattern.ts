import type { EndPrecision } from '@fuzzy-date/core';
import { type CalendarFormat, toEpochDay } from '@fuzzy-date/core/adapter';
import { languageOf } from '../marks.js';
import type { End } from './find-ends.js';
import { type Spelling, writeYear, yearOfEra } from './spelling.js';
import { standIn } from './stand-in.js';

/**
 * Undefined for a field that the stand-in has right.
 * @param letters The first letter of each field in the pattern.
 */
function writeField(
  { date, key, yearStart }: End,
  field: string,
  letters: string,
  spelling: Spelling,
  format: CalendarFormat,
): string | undefined {
  const { numerals } = format;
  const { length } = field;
  const language = languageOf(format.locale);
  switch (field.charAt(0)) {
    case 'G':
      return spelling.era?.(date, language);
    case 'y':
    case 'u': {
      if (spelling.era && letters.includes('G')) return numerals(date.year, 1);
      if (spelling.era) return writeYear(date, spelling, format, { leads: /^[yu]/.test(letters) });
      if (field.startsWith('u')) return numerals(date.year, length);
      return numerals(yearOfEra(date.year) % (length === 2 ? 100 : Infinity), length);
    }
    case 'M':
    case 'L':
      return length < 3 ? numerals(date.month, length) : spelling.month?.(date, language);
    case 'Q':
      return numerals(Math.min(4, Math.ceil(date.month / 3)), length);
    case 'D':
      return numerals(toEpochDay(key) - yearStart + 1, length);
  }
}

/** One end of a value in the formatter's patterns. */
export function writePattern(
  end: End,
  precision: EndPrecision,
  withEra: boolean,
  spelling: Spelling,
  format: CalendarFormat,
): string {
  const { date } = end;
  const key = standIn(spelling.month ? 1 : date.month, date.day, end.key, date.year < 1);
  let letters = '';
  format.writer.write(key, precision, false, (field) => (letters += field.charAt(0)));
  const text = format.writer.write(key, precision, withEra, (field) =>
    writeField(end, field, letters, spelling, format),
  );
  // With no year, nothing else would say which calendar it is.
  const era = spelling.era?.(date, languageOf(format.locale));
  return era && !/[Gyu]/.test(letters) ? `${text} (${spelling.name ?? era})` : text;
}
