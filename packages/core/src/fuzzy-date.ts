import { type DayKey, fromDayKey, OPEN_END, OPEN_START, toDayKey } from './calendar.js';
import { fail, type FuzzyDateIssue, isIssue, orThrow } from './issue.js';
import { keepLast } from './keep-last.js';
import { Lineage } from './lineage.js';
import { NO_CONSTRUCTOR, NO_NUMBER } from './messages.js';
import { checkOptionNames } from './option-names.js';
import { checkRules, type FuzzyDateOptions, translateIssue } from './options.js';
import { readDate } from './read-date.js';
import { type FuzzyDateInput, readInput, readWithParse } from './read-input.js';
import { type Reading, readWindow, readZeroAsUnknown } from './read-parts.js';
import { readBound, scanExactDay } from './read-string.js';
import { compare } from './relations.js';
import { widen, type WidenAmount } from './widen.js';
import {
  BRAND,
  type Flag,
  type FuzzyDateFlags,
  type FuzzyDateState,
  type Precision,
  precisionOf,
  toFlag,
} from './window.js';
import { writeDay, writeString } from './write-string.js';

export type FuzzyDateResult<Value = FuzzyDate> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly issue: FuzzyDateIssue };

/** The array of yii2-fuzzydate: null is unknown. */
export interface FuzzyDateParts {
  y: number;
  m: number | null;
  d: number | null;
}

type Other = FuzzyDateInput | null | undefined;

// Only this file holds the token, so plain JavaScript cannot construct an unchecked value.
const CHECKED = {};

function read(input: unknown, options?: FuzzyDateOptions): Reading {
  if (!options) return readInput(input);
  checkOptionNames(options);
  const { parse, messages } = options;
  const reading =
    parse && typeof input === 'string' ? readWithParse(input, parse) : readInput(input);
  const issue = isIssue(reading) ? reading : checkRules(reading, options);
  return issue ? translateIssue(issue, input, messages) : reading;
}

/** Null is in no relation, since every comparison with NaN is false. */
const readOperand = keepLast((other: Other): FuzzyDateState =>
  other === null || other === undefined
    ? { earliestKey: NaN, latestKey: NaN, flag: '' }
    : FuzzyDate.from(other),
);

const operand = (other: Other) =>
  typeof other === 'object' && other instanceof FuzzyDate ? other : readOperand(other);

/** One day that is not known exactly: a window of possible days and two flags. Immutable. */
export class FuzzyDate implements FuzzyDateState {
  /** `earliest` as a number that sorts; `OPEN_START` for an open start. */
  declare readonly earliestKey: DayKey;
  /** `latest` as a number that sorts; `OPEN_END` for an open end. */
  declare readonly latestKey: DayKey;
  /** `approximate` and `uncertain` as EDTF writes them. */
  declare readonly flag: Flag;

  private constructor(token: object, state: FuzzyDateState) {
    if (token !== CHECKED) {
      // class-transformer starts each copy so. What it gets is a plain object, and no date.
      if (token === undefined && Lineage.isCopyable) return {} as FuzzyDate;
      throw new TypeError(NO_CONSTRUCTOR);
    }
    this.earliestKey = state.earliestKey;
    this.latestKey = state.latestKey;
    this.flag = state.flag;
    Object.freeze(this);
  }

  /** @throws FuzzyDateError */
  static from(this: void, input: Other, options?: FuzzyDateOptions): FuzzyDate {
    const key = typeof input === 'string' && !options ? scanExactDay(input) : 0;
    if (key) return new FuzzyDate(CHECKED, { earliestKey: key, latestKey: key, flag: '' });
    return new FuzzyDate(CHECKED, orThrow(read(input, options)));
  }

  /** Never throws for any `input`. */
  static safeFrom(this: void, input: unknown, options?: FuzzyDateOptions): FuzzyDateResult {
    const reading = read(input, options);
    if (isIssue(reading)) return { ok: false, issue: reading };
    return { ok: true, value: new FuzzyDate(CHECKED, reading) };
  }

  /** From two ISO days, both included; null is an open end. */
  static fromBounds(earliest: string | null, latest: string | null): FuzzyDate {
    const reading = readWindow(readBound(earliest, OPEN_START), readBound(latest, OPEN_END), '');
    return new FuzzyDate(CHECKED, orThrow(reading));
  }

  /** The day on which `date` falls in an IANA time zone. */
  static fromDate(date: Date, timeZone: string): FuzzyDate {
    if (!timeZone) fail('has_time');
    return new FuzzyDate(CHECKED, orThrow(readDate(date, timeZone)));
  }

  /** @param timeZone The system's zone when left out. */
  static today(timeZone?: string): FuzzyDate {
    return new FuzzyDate(CHECKED, orThrow(readDate(new Date(), timeZone)));
  }

  /** From `year * 10000 + month * 100 + day`, with 0 for unknown: 19800400 is April 1980. */
  static fromInteger(this: void, integer: number): FuzzyDate {
    if (!Number.isInteger(integer)) fail('invalid_type');
    const { year, month, day } = fromDayKey(integer);
    return new FuzzyDate(CHECKED, orThrow(readZeroAsUnknown(year, month, day)));
  }

  /** Unlike `instanceof`, this also knows values from another copy of the package. */
  static is(this: void, value: unknown): value is FuzzyDate {
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  /** A total order: by earliest day (latest where the start is open), wider first, then flags. */
  static readonly compare: (a: FuzzyDateInput, b: FuzzyDateInput) => number = (a, b) =>
    compare(
      a instanceof FuzzyDate ? a : FuzzyDate.from(a),
      b instanceof FuzzyDate ? b : FuzzyDate.from(b),
    );

  /** The first possible day in ISO form; null for an open start. */
  get earliest(): string | null {
    return this.earliestKey === OPEN_START ? null : writeDay(this.earliestKey);
  }

  /** The last possible day in ISO form; null for an open end. */
  get latest(): string | null {
    return this.latestKey === OPEN_END ? null : writeDay(this.latestKey);
  }

  get precision(): Precision {
    return precisionOf(this);
  }

  get approximate(): boolean {
    return this.flag === '~' || this.flag === '%';
  }

  get uncertain(): boolean {
    return this.flag === '?' || this.flag === '%';
  }

  /** Null unless all possible days share it. Year 0 is 1 BCE. */
  get year(): number | null {
    const { year } = fromDayKey(this.earliestKey);
    return year === fromDayKey(this.latestKey).year ? year : null;
  }

  /** 1 to 12; null unless all possible days share the month and year. */
  get month(): number | null {
    return this.latestKey - this.earliestKey < 31 ? fromDayKey(this.earliestKey).month : null;
  }

  /** Null unless only one day is possible. */
  get day(): number | null {
    return this.earliestKey === this.latestKey ? fromDayKey(this.earliestKey).day : null;
  }

  /** The same window and flags. */
  equals(other: Other): boolean {
    const { earliestKey, latestKey, flag } = operand(other);
    return this.earliestKey === earliestKey && this.latestKey === latestKey && this.flag === flag;
  }

  /** Every possible day is one of `other`'s. */
  within(other: Other): boolean {
    const { earliestKey, latestKey } = operand(other);
    return this.earliestKey >= earliestKey && this.latestKey <= latestKey;
  }

  contains(other: Other): boolean {
    const { earliestKey, latestKey } = operand(other);
    return this.earliestKey <= earliestKey && this.latestKey >= latestKey;
  }

  /** The two could be the same day. */
  overlaps(other: Other): boolean {
    const { earliestKey, latestKey } = operand(other);
    return this.earliestKey <= latestKey && this.latestKey >= earliestKey;
  }

  certainlyBefore(other: Other): boolean {
    return this.latestKey < operand(other).earliestKey;
  }

  possiblyBefore(other: Other): boolean {
    return this.earliestKey < operand(other).latestKey;
  }

  certainlyAfter(other: Other): boolean {
    return this.earliestKey > operand(other).latestKey;
  }

  possiblyAfter(other: Other): boolean {
    return this.latestKey > operand(other).earliestKey;
  }

  /** Moves both ends outwards. Flags never do that by themselves. */
  widen(amount: WidenAmount): FuzzyDate {
    return new FuzzyDate(CHECKED, widen(this, amount));
  }

  /** The same window; a flag that is left out stays as it is. */
  withFlags({
    approximate = this.approximate,
    uncertain = this.uncertain,
  }: FuzzyDateFlags): FuzzyDate {
    return new FuzzyDate(CHECKED, { ...this, flag: toFlag({ approximate, uncertain }) });
  }

  /** The canonical string, which is valid EDTF. */
  toString(): string {
    return writeString(this);
  }

  toJSON(): string {
    return writeString(this);
  }

  /** @throws `lossy` for flags, for more than one day, month or year, and for year 0. */
  toParts(): FuzzyDateParts {
    const { year, flag, precision } = this;
    if (!year || flag || precision === 'range')
      fail('lossy', writeString(this), 'year, month and day');
    return { y: year, m: this.month, d: this.day };
  }

  /** The inverse of `fromInteger`. @throws `lossy` where `toParts` does. */
  toInteger(): number {
    const { y, m, d } = this.toParts();
    return toDayKey(y, m ?? 0, d ?? 0);
  }

  /** The value itself. `'b. ' + date` gives its string; `a < b` throws, because it would mislead. */
  valueOf(): this {
    return this;
  }

  static {
    Object.setPrototypeOf(this, Lineage);
    // Set here to keep the symbols out of the types, where two copies' symbols would differ.
    Object.defineProperties(this.prototype, {
      [BRAND]: { value: true },
      // node-postgres and mysql2 ask these of a parameter. The string has no character to escape.
      toPostgres: {
        value(this: FuzzyDate) {
          return writeString(this);
        },
      },
      toSqlString: {
        value(this: FuzzyDate) {
          return `'${writeString(this)}'`;
        },
      },
      [Symbol.toPrimitive]: {
        value(this: FuzzyDate, hint: string) {
          if (hint === 'number') throw new TypeError(NO_NUMBER);
          return writeString(this);
        },
      },
      [Symbol.for('nodejs.util.inspect.custom')]: {
        value(this: FuzzyDate) {
          return `FuzzyDate(${writeString(this)})`;
        },
      },
    });
  }
}
