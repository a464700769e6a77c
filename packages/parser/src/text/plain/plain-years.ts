import { FuzzyDate } from '@fuzzy-date/core';
import { OPEN_END, OPEN_START, toDayKey } from '@fuzzy-date/core/adapter';
import { isDigit } from '../lexicon/phrases.js';
import { LATEST_PLAUSIBLE_YEAR } from '../tokens/token.js';
import { completeCeYear } from '../windows/complete-terms.js';

const SPACE = 32;
const HYPHEN = 45;
const DOT = 46;
const LETTER_C = 99;
const LETTER_S = 115;
const EN_DASH = 0x2013;

/** The code at `at`, or 0 past the end, where `charCodeAt` would cost V8 its optimized code. */
export const codeAt = (text: string, at: number) => (at < text.length ? text.charCodeAt(at) : 0);

function digitsEnd(text: string, at: number): number {
  while (isDigit(codeAt(text, at))) at++;
  return at;
}

function numberIn(text: string, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + text.charCodeAt(at) - 48;
  return value;
}

function circaLength(text: string, at: number): number {
  if (codeAt(text, at) !== LETTER_C) return 0;
  if (codeAt(text, at + 1) === DOT) return codeAt(text, at + 2) === SPACE ? 3 : 2;
  return text.startsWith('circa ', at) ? 6 : 0;
}

export interface PlainYears {
  first: number;
  last: number;
  isCirca: boolean;
  isDecade: boolean;
  end: number;
}

/** "1850", "c.1850", "1850s" or "1850–5" at `at`, where the numbers can be nothing but years. */
export function scanPlainYears(text: string, at: number): PlainYears | undefined {
  const circa = circaLength(text, at);
  const isCirca = circa > 0;
  at += circa;
  const dashAt = digitsEnd(text, at);
  if (dashAt !== at + 4) return;
  const first = numberIn(text, at, dashAt);
  if (first < 1000 || first > LATEST_PLAUSIBLE_YEAR) return;
  const dash = codeAt(text, dashAt);
  // "1900s" may be a century.
  if (dash === LETTER_S && first % 10 === 0 && first % 100 > 0)
    return { first, last: first + 9, isCirca, isDecade: true, end: dashAt + 1 };
  if (dash !== EN_DASH && dash !== HYPHEN)
    return { first, last: first, isCirca, isDecade: false, end: dashAt };

  const end = digitsEnd(text, dashAt + 1);
  const digits = end - dashAt - 1;
  if (digits !== 1 && digits !== 2 && digits !== 4) return;
  const value = numberIn(text, dashAt + 1, end);
  // It may be a month.
  if (dash === HYPHEN && value <= 12) return;
  const last = digits === 4 ? value : completeCeYear(first, value, digits);
  return last >= first ? { first, last, isCirca, isDecade: false, end } : undefined;
}

export function plainValue(
  { first, last, isCirca }: PlainYears,
  isDoubted: boolean,
  limit?: 'before' | 'after',
): FuzzyDate {
  return FuzzyDate.from({
    earliestKey: limit === 'before' ? OPEN_START : toDayKey(first, 1, 1),
    latestKey: limit === 'after' ? OPEN_END : toDayKey(last, 12, 31),
    flag: isDoubted ? (isCirca ? '%' : '?') : isCirca ? '~' : '',
  });
}
