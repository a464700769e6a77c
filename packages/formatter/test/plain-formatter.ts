// The plain way of writing: every text comes straight from Intl or Luxon. The formatter's templates
// must give the same.
import { fromDayKey, toEpochDay } from '@fuzzy-date/core/adapter';
import { DateTime } from 'luxon';
import { FuzzyDateFormatter } from '../src/index.js';
import { cutPattern } from '../src/pattern/cut-pattern.js';
import { ORDINAL_SUFFIX, readPattern } from '../src/pattern/read-pattern.js';

const toUtcTime = (key) => toEpochDay(key) * 86_400_000;

/** 3 April 1980: the day and the month have one digit, which shows whether a style pads them. */
const PROBE = Date.UTC(1980, 3, 3);

/** A few of CLDR's patterns have the week's year by mistake, which is right in mid-month. */
const timeOf = (key, precision) =>
  toUtcTime(precision === 'day' ? key : key - fromDayKey(key).day + 15);

// `format` is a getter that gives a bound function, and calling the getter each time is slow.
const boundFormat = ({ format }: { format: (time: number) => string }) => format;

class StyleWriter {
  // Creating an Intl.DateTimeFormat is slow, so each is made when it is first needed.
  private readonly plain = {};
  private readonly withEra = {};
  private readonly ranges = {};

  constructor(
    private readonly locale: string,
    private readonly style,
  ) {}

  write(key, precision, withEra: boolean): string {
    const format = withEra
      ? (this.withEra[precision] ??= boundFormat(this.createWithEra(precision)))
      : (this.plain[precision] ??= boundFormat(this.createPlain(precision)));
    return format(timeOf(key, precision));
  }

  writeShortRange(first, last, precision): string | undefined {
    if (this.ranges[precision] === undefined) this.ranges[precision] = this.createRange(precision);
    return this.ranges[precision]
      ?.formatRange(timeOf(first, precision), timeOf(last, precision))
      .replace(/\u2009/g, ' ')
      .replace(/(?<=^\P{Nd}*\p{Nd}{1,2}) – (?=\p{Nd}{1,2}(?!\p{Nd}))/u, (dash) =>
        // Two bare days stand close ("5–20"); two dates keep their spaces.
        last - first < 31 ? '–' : dash,
      );
  }

  private create(fields): Intl.DateTimeFormat {
    return new Intl.DateTimeFormat(this.locale, {
      ...fields,
      calendar: 'gregory',
      timeZone: 'UTC',
    });
  }

  /** Searched as text, because formatToParts aborts the process on those same patterns. */
  private probe(fields): string {
    return this.create({ ...fields, numberingSystem: 'latn' }).format(PROBE);
  }

  private createPlain(precision): Intl.DateTimeFormat {
    const styled = { dateStyle: this.style };
    // Most short styles, and a few medium ones, cut 1880 to 80.
    const isWhole = precision === 'day' && this.probe(styled).includes('1980');
    return this.create(isWhole ? styled : this.fields(precision));
  }

  private createWithEra(precision): Intl.DateTimeFormat {
    const fields = { ...this.fields(precision), era: /^ko\b/.test(this.locale) ? 'long' : 'short' };
    // "4/79 AD" would read as the years 4 to 79.
    const hidesMonth = this.style === 'medium' && this.probe(fields).includes('4');
    return this.create(hidesMonth ? { ...fields, month: 'long' } : fields);
  }

  /** Null where months are numbers: "03/05–20" is harder to read than two whole dates. */
  private createRange(precision): Intl.DateTimeFormat | null {
    if (this.style === 'short' || this.style === 'full') return null;
    const fields = this.fields(precision);
    return this.probe(fields).includes('4') ? null : this.create(fields);
  }

  private fields(precision) {
    if (precision === 'year') return { year: 'numeric' };
    const { style } = this;
    const month = style === 'short' ? this.digits('month') : style === 'medium' ? 'short' : 'long';
    if (precision === 'month') return { year: 'numeric', month };
    const day = style === 'short' ? this.digits('day') : 'numeric';
    return { year: 'numeric', month, day, weekday: style === 'full' ? 'long' : undefined };
  }

  private digits(field: 'month' | 'day'): 'numeric' | '2-digit' {
    return this.probe({ dateStyle: 'short' }).includes(field === 'month' ? '04' : '03')
      ? '2-digit'
      : 'numeric';
  }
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
  // Luxon's own English names put year 0, which is 1 BC, in AD.
  if (letters.startsWith('G') && date.year === 0) date = date.minus({ years: 1 });
  if (/^[yu]/.test(letters)) return writeYear(date, letters);
  if (!/^(MMM|LLL)/.test(letters)) return date.toFormat(LUXON_TOKENS[letters] ?? letters);
  // Luxon's letters give only the digits of a name such as 4月; the stand-alone name is whole.
  const inflected = hasDay && letters.startsWith('M') ? date.toFormat(letters) : '';
  if (/\p{L}/u.test(inflected)) return inflected;
  return date.toLocaleString({ month: NAME_WIDTHS[letters.length - 3] });
}

function readPatterns(format: unknown) {
  const { full, month, year } = typeof format === 'string' ? { full: format } : format;
  return {
    day: readPattern(full),
    // Cutting a pattern made for this precision does nothing, unless it would show an unknown day.
    month: cutPattern(readPattern(month ?? full), 'month'),
    year: cutPattern(readPattern(year ?? month ?? full), 'year'),
  };
}

class PatternWriter {
  private readonly patterns;
  private readonly locale: string;

  constructor(locale: string, format: unknown) {
    // A calendar in the tag would win over Luxon's `outputCalendar`.
    this.locale = new Intl.Locale(locale).calendar
      ? new Intl.Locale(locale, { calendar: 'gregory' }).toString()
      : locale;
    this.patterns = readPatterns(format);
  }

  write(key, precision, withEra: boolean): string {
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
    return lacksEra ? `${text} ${writeField(date, 'G', false)}` : text;
  }
}

export class PlainFormatter extends FuzzyDateFormatter {
  getWriter({ tag, styles }, format) {
    // The base class's constructor calls this before any field is set.
    this.writers ??= {};
    const Writer = styles.has(format) ? StyleWriter : PatternWriter;
    return (this.writers[JSON.stringify([tag, format])] ??= new Writer(tag, format));
  }
}
