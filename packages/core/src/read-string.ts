import { type DayKey, daysInMonth, OPEN_END, OPEN_START, toDayKey } from './calendar.js';
import {
  createIssue,
  fail,
  FuzzyDateError,
  type FuzzyDateIssue,
  isIssue,
  orThrow,
} from './issue.js';
import { DATE_EXAMPLES } from './messages.js';
import { type Reading, readWindow, readYearMonthDay, readZeroAsUnknown } from './read-parts.js';
import type { Flag } from './window.js';

/** Longer strings are refused unread. */
export const MAX_LENGTH = 256;

const HYPHEN = 45;
const LETTER_X = 88;
const UNSPECIFIED = -1;
const MALFORMED = -2;

/** Two characters as a number, or `UNSPECIFIED` for "XX". */
function readPair(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  if (tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9) return tens * 10 + ones;
  return tens === LETTER_X - 48 && ones === tens ? UNSPECIFIED : MALFORMED;
}

function readLaterPart(text: string, at: number): number {
  return text.charCodeAt(at) === HYPHEN ? readPair(text, at + 1) : MALFORMED;
}

/** The key of a valid `YYYY-MM-DD`, or 0. A short cut for the commonest input, small enough to inline. */
export function scanExactDay(text: string): DayKey {
  if (text.length !== 10 || text.charCodeAt(4) !== HYPHEN || text.charCodeAt(7) !== HYPHEN)
    return 0;
  const hundreds = readPair(text, 0);
  const units = readPair(text, 2);
  const month = readPair(text, 5);
  const day = readPair(text, 8);
  if (hundreds < 0 || units < 0 || month < 1 || month > 12 || day < 1) return 0;
  const year = hundreds * 100 + units;
  return day <= 28 || day <= daysInMonth(year, month) ? toDayKey(year, month, day) : 0;
}

/** `198X` and `19XX`. */
function readWildYears(text: string, flag: Flag): Reading | undefined {
  if (!/^\d\d[\dX]X[~?%]?$/.test(text)) return;
  const year = (digit: string) => parseInt(text.replaceAll('X', digit));
  return { earliestKey: toDayKey(year('0'), 1, 1), latestKey: toDayKey(year('9'), 12, 31), flag };
}

/** One date with no slash; undefined where the text has another shape. */
function readSingle(text: string): Reading | undefined {
  if (!text) return;
  const last = text.charCodeAt(text.length - 1);
  const flag = last === 126 ? '~' : last === 63 ? '?' : last === 37 ? '%' : '';
  const start = text.charCodeAt(0) === HYPHEN ? 1 : 0;
  const length = text.length - start - flag.length;
  if (length !== 4 && length !== 7 && length !== 10) return;

  const hundreds = readPair(text, start);
  const units = readPair(text, start + 2);
  if (hundreds < 0 || units < 0) return readWildYears(text, flag);
  const month = length > 4 ? readLaterPart(text, start + 4) : UNSPECIFIED;
  const day = length > 7 ? readLaterPart(text, start + 7) : UNSPECIFIED;
  const year = hundreds * 100 + units;
  if (month === MALFORMED || day === MALFORMED || (start && !year)) return;

  // "1999-00" is two years to a person, and only a whole zero date says "unknown".
  if (length === 7 && month === 0) return createIssue('invalid_month', month);
  if (length === 7 && month > 20 && month < 42) {
    return createIssue(
      'ambiguous',
      text,
      'both years in full (1920/1921), or the months of a season',
    );
  }
  const knownMonth = month > 0 ? month : 0;
  const knownDay = day > 0 ? day : 0;
  // Beside another zero part, year 0000 is MySQL's "unknown" and not 1 BCE.
  if (!year && !(month && day)) return readZeroAsUnknown(0, knownMonth, knownDay);
  return readYearMonthDay(start ? -year : year, knownMonth, knownDay, flag);
}

const OPEN = { earliestKey: OPEN_START, latestKey: OPEN_END, flag: '' } as const;

function readRange(text: string): Reading | undefined {
  const ends = text.split('/');
  if (ends.length !== 2 || text === '../..') return;
  const [first, last] = ends.map((end) => (end === '..' ? OPEN : readSingle(end)));
  if (!first || !last) return;
  // Half a range is malformed and not blank: an adapter would store a blank as null.
  if (isIssue(first)) return first.code === 'empty' ? undefined : first;
  if (isIssue(last)) return last.code === 'empty' ? undefined : last;
  const differ = first.flag && last.flag && first.flag !== last.flag;
  return readWindow(first.earliestKey, last.latestKey, differ ? '%' : first.flag || last.flag);
}

function explain(text: string, examples: string): FuzzyDateIssue {
  if (text.length > MAX_LENGTH) return createIssue('too_long');
  if (/^\d{4}-\d\d-\d\d[T ]\d\d:/.test(text)) return createIssue('has_time');
  return createIssue('invalid_format', text, examples);
}

export function readString(text: string): Reading {
  if (!text) return createIssue('empty');
  const reading = text.length > MAX_LENGTH ? undefined : (readSingle(text) ?? readRange(text));
  return reading ?? explain(text, DATE_EXAMPLES);
}

/** One argument of `fromBounds`: an exact ISO day, or null for `open`. */
export function readBound(bound: string | null, open: DayKey): DayKey {
  if (bound === null) return open;
  const reading = typeof bound === 'string' && readSingle(bound);
  const state = reading && orThrow(reading);
  if (state && !state.flag && state.earliestKey === state.latestKey) return state.earliestKey;
  if (typeof bound === 'object' && 'getTime' in bound) fail('has_time');
  throw new FuzzyDateError(explain(String(bound), '1980-04-03'));
}
