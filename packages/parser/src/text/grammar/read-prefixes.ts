import {
  isEra,
  isFlag,
  isJoiner,
  isLimit,
  isOtherCalendar,
  type Meaning,
} from '../lexicon/meaning.js';
import { isLong } from '../tokens/token.js';
import { isGedcom } from './gedcom.js';
import { findPart } from './read-part.js';
import type { Attempt, Limit, Term } from './term.js';
import { followsFirstFlag, isField, isPrefix, startsTerm } from './term-start.js';

/** A unit that stands before its number. */
export type Announced = 'decade' | 'century' | 'millennium' | undefined;

export function announcedBy(means: Meaning): Announced {
  if (means.centuryBefore || means.romanCenturyBefore) return 'century';
  return means.millennium ? 'millennium' : means.decadeBefore ? 'decade' : undefined;
}

export function limitOf(means: Meaning): Limit {
  return means.between ? 'between' : means.from ? 'from' : means.after ? 'after' : 'before';
}

export function addFlags(attempt: Attempt, means: Meaning): void {
  attempt.approximate ||= means.approximate || means.approximateAfter;
  attempt.uncertain ||= means.uncertain || means.uncertainAfter;
}

/** Whether the "C" that comes next is that of "C4 AD", and not circa. */
function isCenturyLetter({ tokens, choose }: Attempt): boolean {
  const number = tokens.peek(1);
  if (!number.digits || isLong(number) || number.value < 1 || number.value > 21) return false;
  for (let ahead = 2; ahead < 8; ahead++) {
    const token = tokens.peek(ahead);
    const { means } = token;
    // "c3 March 1980", "c3/4/1980" and "c19th century" say themselves what they count.
    const hasUnit = means.month || means.division || (means.centuryAfter && !means.centuryLetter);
    if (hasUnit || (isLong(token) && token.isTight)) return false;
    if (!token.digits && !means.dot && !means.to && !means.ordinalSuffix && !means.filler) break;
  }
  const isCapital = tokens.written(tokens.peek()) === 'C';
  if (number.isTight && (isCapital || tokens.means(2).ordinalSuffix)) return true;
  return (number.isTight || isCapital) && choose('letterC', [true, false]);
}

function readPart(attempt: Attempt, term: Term): boolean {
  const { tokens } = attempt;
  const found = findPart(tokens, 0);
  if (!found) return false;
  // The late part of a half has no agreed window.
  if (term.part) tokens.refuseFormat();
  term.part = found.part;
  tokens.at += found.next;
  // The 中 of "（中）1950" is China.
  if (tokens.means().close && tokens.isUnspaced(tokens.peek(-1))) tokens.refuseFormat();
  // The dash of "mid-1820s" joins; that of "mid-late" makes a range.
  const isRange = tokens.means().dash && findPart(tokens, 1);
  if (!isRange && (tokens.means().dash || tokens.means().comma) && startsTerm(attempt, 1))
    tokens.at++;
  return true;
}

function readLimit({ tokens }: Attempt, term: Term, isDated: boolean): void {
  const token = tokens.peek();
  if (isDated && token.means.pointer) return;
  // "BET AFT 1823 AND BEF 1841"
  if (term.limit === 'between' && token.means.after && !term.part) return;
  if (term.limit || term.part) tokens.refuseFormat();
  term.limit = limitOf(token.means);
  term.startsRange = token.means.startsRange;
  // "pre-1901"
  if (tokens.means(1).hyphen && tokens.peek(1).isTight) tokens.at++;
}

function readEra({ tokens }: Attempt, term: Term): void {
  const token = tokens.peek();
  // In "b. c. 1750" someone was born circa 1750.
  const mayBeBirth =
    token.means.bce &&
    !tokens.lexicon.eraComesFirst &&
    tokens.source.slice(token.start, tokens.peek(1).start).includes('.');
  if (term.era || mayBeBirth) tokens.refuseFormat();
  term.era = token.means.bce ? 'bce' : 'ce';
}

/** Reads the words before a term's first number or month. */
export function readPrefixes(attempt: Attempt, term: Term): Announced {
  const { tokens } = attempt;
  const start = tokens.at;
  let announced: Announced;
  let isDated = false;
  while (!tokens.isDone) {
    const means = tokens.means();
    // In "sec. II metà" the numeral is the century's, and counts no halves.
    if (means.month || (announced && isField(attempt, 0))) break;
    if (readPart(attempt, term)) continue;
    if (isField(attempt, 0)) break;
    // "early to mid 1950s" has two terms.
    if (term.part && isJoiner(means) && !(means.filler && means.or)) break;
    if (isOtherCalendar(means)) tokens.refuseOtherCalendar(means);
    const isInside =
      (means.close && tokens.at > start) ||
      (means.comma && (term.weekday > 0 || term.era !== undefined || followsFirstFlag(tokens))) ||
      ((means.colon || means.pointer) && isDated);
    if (!isInside && !isPrefix(tokens, 0)) break;

    if (means.centuryLetter && isCenturyLetter(attempt)) {
      announced = 'century';
      term.mustLead = tokens.at === start;
    } else if (isLimit(means) && !means.filler) readLimit(attempt, term, isDated);
    else if (announcedBy(means)) {
      // "décadas del siglo XX" does not say which.
      if (announced === 'decade' && !means.decadeBefore && !term.part) tokens.refuseFormat();
      announced = announcedBy(means);
      if (means.decadeBefore && !means.division) term.decadesWord = means;
    } else if (isFlag(means)) addFlags(attempt, means);
    else if (isEra(means)) readEra(attempt, term);
    else if (means.turn) term.isTurn = true;
    else if (means.gregorian)
      term.isYearWhole ||= isGedcom(tokens) || tokens.means(-tokens.at).interpreted;
    else if (means.dated) isDated = true;
    else if (means.weekday && !means.filler) term.weekday = means.weekday;
    tokens.at++;
  }
  return announced;
}
