import { type DayKey, type EndPrecision, invalidOption } from '@fuzzy-date/core';
import { DateTime } from 'luxon';
import { cutPattern } from './cut-pattern.js';
import { ORDINAL_SUFFIX, type PatternPart, readPattern } from './read-pattern.js';
import { toUtcTime, type Writer } from './writer.js';

/** An ICU or `php:` pattern for each precision. One that is left out is cut down from a finer one. */
export interface FuzzyDatePatterns {
  full: string;
  month?: string;
  year?: string;
}

/** Where Luxon spells an ICU field differently. */
// prettier-ignore
const LUXON_TOKENS: Record<string, string | undefined> = {
  D: 'o', DDD: 'ooo', E: 'EEE', EE: 'EEE', eee: 'EEE', eeee: 'EEEE', eeeee: 'EEEEE',
  GG: 'G', GGG: 'G', GGGG: 'GG', Q: 'q', QQ: 'qq',
};

const NAME_WIDTHS = ['short', 'long', 'narrow'] as const;

const yearOfEra = ({ year }: DateTime) => (year > 0 ? year : 1 - year);

function writeYear(date: DateTime, letters: string): string {
  const year = letters.startsWith('u') ? date.year : yearOfEra(date);
  return (letters === 'yy' ? year % 100 : year).toLocaleString(date.locale ?? undefined, {
    useGrouping: false,
    minimumIntegerDigits: letters.length,
  });
}

function writeField(date: DateTime, letters: string, hasDay: boolean): string {
  if (letters === ORDINAL_SUFFIX) {
    return (Math.floor(date.day / 10) !== 1 && ['th', 'st', 'nd', 'rd'][date.day % 10]) || 'th';
  }
  if (/^[yu]/.test(letters)) return writeYear(date, letters);
  if (!/^(MMM|LLL)/.test(letters)) return date.toFormat(LUXON_TOKENS[letters] ?? letters);
  // Luxon's letters give only the digits of a name such as 4月; the stand-alone name is whole.
  const inflected = hasDay && letters.startsWith('M') ? date.toFormat(letters) : '';
  if (/\p{L}/u.test(inflected)) return inflected;
  return date.toLocaleString({ month: NAME_WIDTHS[letters.length - 3] });
}

function readPatterns(format: unknown): Record<EndPrecision, PatternPart[]> {
  const patterns = (typeof format === 'string' ? { full: format } : format) as FuzzyDatePatterns;
  const { full, month, year, ...unknown } = patterns;
  const areStrings = [full, month ?? '', year ?? ''].every(
    (pattern) => typeof pattern === 'string',
  );
  if (!areStrings || Object.keys(unknown).length) {
    throw invalidOption('format', 'a style, a pattern or { full, month, year } patterns');
  }
  return {
    day: readPattern(full),
    // Cutting a pattern made for this precision does nothing, unless it would show an unknown day.
    month: cutPattern(readPattern(month ?? full), 'month'),
    year: cutPattern(readPattern(year ?? month ?? full), 'year'),
  };
}

export class PatternWriter implements Writer {
  private readonly patterns: Record<EndPrecision, PatternPart[]>;
  private readonly locale: string;

  constructor(locale: string, format: unknown) {
    // A calendar in the tag would win over Luxon's `outputCalendar`.
    this.locale = new Intl.Locale(locale).calendar
      ? new Intl.Locale(locale, { calendar: 'gregory' }).toString()
      : locale;
    this.patterns = readPatterns(format);
  }

  write(key: DayKey, precision: EndPrecision, withEra: boolean): string {
    const options = { zone: 'utc', locale: this.locale, outputCalendar: 'gregory' };
    const date = DateTime.fromMillis(toUtcTime(key), options);
    const parts = this.patterns[precision];
    const has = (field: RegExp) =>
      parts.some((part) => typeof part !== 'string' && field.test(part.letters));
    const text = parts
      .map((part) => (typeof part === 'string' ? part : writeField(date, part.letters, has(/^d/))))
      .join('');
    // `y` counts within the era, so without this 44 BC would read as AD 44. "0079" is clear as it is.
    const lacksEra = withEra && !has(/^G/) && has(date.year < 1 ? /^y/ : /^y{1,3}$/);
    return lacksEra ? `${text} ${date.toFormat('G')}` : text;
  }
}
