import { boundedCache } from '../bounded-cache.js';
import { getNumerals, type Numerals } from '../numerals.js';
import { createFormat } from '../writer.js';

const KINDS = ['months', 'monthsAlone', 'weekdays', 'weekdaysAlone', 'eras'] as const;
type NameKind = (typeof KINDS)[number];
const WIDTHS = ['short', 'long', 'narrow'] as const;
type Width = (typeof WIDTHS)[number];
type Fields = Intl.DateTimeFormatOptions;

const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 15));
/** From Monday. */
const WEEKDAYS = Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, 15 + day));
const ERAS = [Date.UTC(-43, 2, 15), Date.UTC(2001, 2, 15)];

/**
 * Whether a format has the week's year, on which V8's formatToParts aborts the process. Whatever day
 * a week starts on, one of these two New Years falls inside a week, and so one day shows a wrong year.
 */
function hasWeekYear(format: Intl.DateTimeFormat): boolean {
  const numerals = getNumerals(`en-u-nu-${format.resolvedOptions().numberingSystem}`);
  const shows = (time: number, year: number) => format.format(time).includes(numerals(year, 2));
  return [86, 87].some(
    (year) =>
      shows(Date.UTC(1900 + year, 0, 1), year - 1) || shows(Date.UTC(1900 + year, 0, 0), year),
  );
}

/** The words and digits that patterns need of a locale. Each list is read when it is first needed. */
export class Names {
  readonly numerals: Numerals;
  private readonly lists: string[][] = [];

  constructor(private readonly tag: string) {
    this.numerals = getNumerals(tag);
  }

  /** Gives a function for one list, which finds it in any locale by a number. */
  static list(kind: NameKind, width: number): (names: Names) => string[] {
    const at = KINDS.indexOf(kind) * WIDTHS.length + width;
    return (names) => (names.lists[at] ??= names[kind](WIDTHS[width]!));
  }

  private monthsAlone(month: Width): string[] {
    const format = createFormat(this.tag, { month });
    return MONTHS.map((time) => format.format(time));
  }

  private months(month: Width): string[] {
    const inflected = this.parts('month', MONTHS, { month, day: 'numeric' });
    // The part is only the digits of a name such as 4月; the stand-alone name is whole.
    return this.monthsAlone(month).map((alone, at) =>
      /\p{L}/u.test(inflected?.[at] ?? '') ? inflected![at]! : alone,
    );
  }

  private weekdaysAlone(weekday: Width): string[] {
    const format = createFormat(this.tag, { weekday });
    return (
      this.parts('weekday', WEEKDAYS, { weekday }) ?? WEEKDAYS.map((time) => format.format(time))
    );
  }

  private weekdays(weekday: Width): string[] {
    return (
      this.parts('weekday', WEEKDAYS, { weekday, month: 'long', day: 'numeric' }) ??
      this.weekdaysAlone(weekday)
    );
  }

  private eras(era: Width): string[] {
    return (
      this.parts('era', ERAS, { era }) ??
      this.parts('era', ERAS, { era, year: 'numeric' }) ?? ['BC', 'AD']
    );
  }

  /** One part of each time's text, unless the format lacks it or cannot be taken apart. */
  private parts(type: string, times: number[], fields: Fields): string[] | undefined {
    const format = createFormat(this.tag, fields);
    if (hasWeekYear(format)) return undefined;
    const names = times.map(
      (time) => format.formatToParts(time).find((part) => part.type === type)?.value,
    );
    return names.every((name) => name !== undefined) ? names : undefined;
  }
}

export const getNames = boundedCache(100, (tag) => new Names(tag));
