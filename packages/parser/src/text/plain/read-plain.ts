// Most of a catalogue is years with a word or two beside them, which need no tokens. Whatever is read
// here, the grammar reads alike; all else is left to it.
import type { FuzzyDate } from '@fuzzy-date/core';
import { MAX_LENGTH } from '@fuzzy-date/core/adapter';
import type { Lexicon } from '../lexicon/lexicon.js';
import { inertWordEnd } from './plain-words.js';
import { codeAt, plainValue, type PlainYears, scanPlainYears } from './plain-years.js';

const SPACE = 32;
const COMMA = 44;
const QUESTION_MARK = 63;

/** Once a remark has a word of its own, these qualify that word or the remark's years. */
const REMARK_WORD = /(?:after|before|early|late|later|and|or)(?= |$)/y;

/** "1850 and 1860", or "1850 or 1851" where the years touch. */
function readPair(text: string, earlier: PlainYears, isDoubted: boolean): FuzzyDate | undefined {
  const isOr = text.startsWith(' or ', earlier.end);
  if (!isOr && !text.startsWith(' and ', earlier.end)) return;
  const later = scanPlainYears(text, earlier.end + (isOr ? 4 : 5));
  if (later?.end !== text.length || later.first <= earlier.last) return;
  if (isOr && later.first > earlier.last + 1) return;
  const isCirca = earlier.isCirca || later.isCirca;
  return plainValue({ ...later, first: earlier.first, isCirca }, isDoubted);
}

/** "?c.1850–5", "after 1850" */
export function readPlainDate(text: string): FuzzyDate | undefined {
  const isDoubted = codeAt(text, 0) === QUESTION_MARK;
  const start = isDoubted ? 1 : 0;
  const years = scanPlainYears(text, start);
  if (years)
    return years.end === text.length
      ? plainValue(years, isDoubted)
      : readPair(text, years, isDoubted);
  const limit = text.startsWith('after ', start)
    ? 'after'
    : text.startsWith('before ', start)
      ? 'before'
      : undefined;
  const bound = limit && scanPlainYears(text, start + limit.length + 1);
  return bound?.end === text.length ? plainValue(bound, isDoubted, limit) : undefined;
}

/** Whether the text from `start` on is like "2008" or "cast 1920, exhibited c.1925". */
function isPlainRemark(lexicon: Lexicon, text: string, start: number): boolean {
  let at = inertWordEnd(lexicon, text, start);
  if (!at) return scanPlainYears(text, start)?.end === text.length;
  while (at < text.length) {
    const hasComma = codeAt(text, at) === COMMA;
    if (hasComma) at++;
    if (codeAt(text, at++) !== SPACE) return false;
    if (codeAt(text, at) === QUESTION_MARK && !hasComma && scanPlainYears(text, at + 1)) at++;
    let end = scanPlainYears(text, at)?.end ?? inertWordEnd(lexicon, text, at);
    REMARK_WORD.lastIndex = at;
    if (!end && !hasComma && REMARK_WORD.test(text)) end = REMARK_WORD.lastIndex;
    if (!end) return false;
    at = end;
  }
  return true;
}

/** A plain date with plain words around it: "?exhibited 1850", "c.1850–5, cast 1920". */
export function extractPlainDate(
  text: string,
  lexicon: Lexicon,
): { ok: true; value: FuzzyDate; rest: string } | undefined {
  const whole = readPlainDate(text);
  if (whole) return { ok: true, value: whole, rest: '' };
  if (text.length > MAX_LENGTH) return;
  const isDoubted = codeAt(text, 0) === QUESTION_MARK;
  const start = isDoubted ? 1 : 0;
  let at = start;
  let years;
  while (!(years = scanPlainYears(text, at))) {
    const end = inertWordEnd(lexicon, text, at);
    if (!end || codeAt(text, end) !== SPACE) return;
    at = end + 1;
  }
  let rest = at > start ? text.slice(start, at - 1) : '';
  const { end } = years;
  if (end < text.length) {
    // After a decade, a year may date it more closely.
    const isSetOff =
      !years.isDecade && codeAt(text, end) === COMMA && codeAt(text, end + 1) === SPACE;
    if (!isSetOff || !isPlainRemark(lexicon, text, end + 2)) return;
    rest = rest ? rest + text.slice(end + 1) : text.slice(end + 2);
  }
  return { ok: true, value: plainValue(years, isDoubted), rest };
}
