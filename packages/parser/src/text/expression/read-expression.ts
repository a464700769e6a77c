import type { FuzzyDate } from '@fuzzy-date/core';
import { OPEN_END, OPEN_START, toFlag } from '@fuzzy-date/core/adapter';
import { valueOf, type Window } from '../../window.js';
import { combineCalendars } from '../calendars/combine-calendars.js';
import { readGloss } from './read-gloss.js';
import { isLimit, type Meaning } from '../lexicon/meaning.js';
import type { Tokens } from '../tokens/tokens.js';
import { combineTerms, either } from '../windows/combine-terms.js';
import { completeTerms } from '../windows/complete-terms.js';
import { intersect, isOpen, narrow } from '../windows/narrow.js';
import { hasYear, isPause, knownClause } from '../grammar/clauses.js';
import { readLink } from '../grammar/read-link.js';
import { readTerm } from '../grammar/read-term.js';
import type { Attempt, Link, Term } from '../grammar/term.js';
import { startsTerm } from '../grammar/term-start.js';

/** Enough for a list of the quarters of two centuries. */
const MOST_TERMS = 8;

const isLeadMark = (means: Meaning) => isPause(means) || means.semicolon;

/** How many tokens the "n.d." of "n.d. [ca. 1765]" and the punctuation after it take; or 0. */
export function blankLength(attempt: Attempt): number {
  const { tokens } = attempt;
  const blank = tokens.means().open ? 1 : 0;
  if (!tokens.means(blank).blank) return 0;
  const length = tokens.past(isLeadMark, blank + 1);
  const isSetOff = length > tokens.pastDots(blank + 1) || tokens.means(length).approximate;
  return isSetOff && knownClause(tokens, length) && startsTerm(attempt, length) ? length : 0;
}

/** The "?-" of "?-1950". */
function readUnknownStart({ tokens }: Attempt): boolean {
  const { symbol, uncertainAfter } = tokens.means();
  const isUnknown = symbol && uncertainAfter && tokens.means(1).dash && tokens.peek(2).digits > 0;
  if (isUnknown) tokens.at += 2;
  return isUnknown;
}

/** terms = term { link term } */
function readTerms(attempt: Attempt): Window {
  const { tokens } = attempt;
  const terms: Term[] = (attempt.terms = []);
  const hasUnknownStart = readUnknownStart(attempt);
  let link: Link | undefined;
  do {
    if (terms.length === MOST_TERMS) tokens.refuseFormat();
    const term = readTerm(attempt, link);
    terms.push(term);
    if (tokens.calendars) readGloss(attempt, term, readTerms);
    link = tokens.isDone ? undefined : readLink(attempt, term);
  } while (link);
  const window = tokens.calendars
    ? combineCalendars(attempt, terms)
    : combineTerms(attempt, completeTerms(attempt, terms));
  if (!hasUnknownStart) return window;
  if (window.latestKey === OPEN_END) tokens.refuseFormat();
  return { earliestKey: OPEN_START, latestKey: window.latestKey };
}

/** An imprint's "MDCCL [1750]". */
function isTranscribed(tokens: Tokens, ahead: number): boolean {
  const year = tokens.peek(-1);
  const isRoman = year.digits > 0 && /^m/i.test(tokens.written(year));
  return isRoman && ahead > 0 && tokens.written(tokens.peek(ahead - 1)) === '[';
}

const lengthOf = ({ earliestKey, latestKey }: Window) => latestKey - earliestKey;

/**
 * Reads the date after a period's name: "Victorian (c. 1880)". It counts as it is written if it
 * touches the period, whatever part of that is named, since the edges of parts are only our convention.
 */
function readDatingInPeriod(attempt: Attempt, period: Window): Window | undefined {
  const { tokens } = attempt;
  const start = tokens.at;
  const ahead = tokens.past(isLeadMark);
  if (!startsTerm(attempt, ahead)) return;
  const inner = { ...attempt };
  tokens.at += ahead;
  const other = readTerms(inner);
  const shared = intersect(period, other);
  if (shared.earliestKey > shared.latestKey) return void (tokens.at = start);
  const isNamed = inner.terms.some(({ named }) => named);
  // 清乾隆 is a reign of the Qing. But the Jin too lies inside the Song, and 宋金 means both.
  const isShort = lengthOf(inner.terms[0]?.named ?? other) * 4 <= lengthOf(period);
  if (isNamed && !ahead && !isShort && !attempt.choose('or', [true, false])) return period;
  Object.assign(attempt, inner);
  // The range of 清乾隆至民国 runs on past its first period.
  return isOpen(other) || (isNamed && inner.terms.length === 1) ? shared : other;
}

/** Reads a clause that dates more closely: "15th century (after 1455)", "1932 [i.e. May 1933]". */
function readCloserDating(attempt: Attempt, window: Window): Window | undefined {
  const { tokens, terms } = attempt;
  const [{ named, limit, closer: opening }] = terms as [Term];
  if (named && terms.length === 1 && !limit && !opening) return readDatingInPeriod(attempt, named);
  const lead = tokens.past(isLeadMark);
  const ahead = tokens.means(lead).correction ? tokens.past(isLeadMark, lead + 1) : lead;
  const clause = knownClause(tokens, ahead);
  if (!clause || !hasYear(clause) || !startsTerm(attempt, ahead)) return;
  // The sign of "Século XIX > 1861" may lead from the wider date to the closer one.
  if (ahead === tokens.pastDots() && tokens.means(ahead).symbol && tokens.means(ahead).after)
    return;
  const corrects = ahead > lead || isTranscribed(tokens, ahead);
  const isBroad = terms.every((term) => term.isBroad && !term.limit && !term.closer);
  const addsLimit = ahead > tokens.pastDots() && clause.some(({ means }) => isLimit(means));
  if (!corrects && !isBroad && !addsLimit) return;
  // In "5 May 1932 [i.e. 1933 or 1934]" the correction leaves the day standing.
  const dropsMonth = terms.some((term) => term.month) && !clause.some(({ means }) => means.month);
  if (corrects && dropsMonth) tokens.refuseFormat();

  const start = tokens.at;
  const inner = { ...attempt, outer: terms.at(-1) };
  tokens.at += ahead;
  // In "14th century (after 1381), or 15th century" the second century is no part of the brackets.
  const close = tokens.means(-1).open ? clause.length : 0;
  const isEnclosed = tokens.means(close).close && tokens.means(tokens.past(isPause, close)).or;
  const other = isEnclosed ? tokens.upTo(close, () => readTerms(inner)) : readTerms(inner);
  const isPart = terms.every((term) => term.part && term.century && !term.year);
  const closer = corrects ? other : narrow(window, other, isBroad, isPart);
  if (closer) Object.assign(attempt, inner, { outer: undefined });
  else tokens.at = start;
  return closer;
}

/**
 * Reads one date from the current place on, and stops where it ends:
 *
 *     expression = [blank] terms [closer dating ["or" terms]]
 */
export function readExpression(attempt: Attempt): Window {
  attempt.tokens.at += blankLength(attempt);
  const window = readTerms(attempt);
  const closer = attempt.tokens.isDone ? undefined : readCloserDating(attempt, window);
  if (!closer) return window;
  const next = attempt.tokens.past(isPause);
  if (!attempt.tokens.means(next).or || !startsTerm(attempt, next + 1)) return closer;
  attempt.tokens.at += next + 1;
  return either(attempt, [closer, readTerms(attempt)]);
}

export function withFlags(attempt: Attempt, { earliestKey, latestKey }: Window): FuzzyDate {
  return valueOf({ earliestKey, latestKey, flag: toFlag(attempt) });
}
