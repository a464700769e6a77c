import { CAUSES, Refusal } from '../../refusal.js';
import type { Window } from '../../window.js';
import { knownClause } from '../grammar/clauses.js';
import { readSuffixes } from '../grammar/read-suffixes.js';
import type { Attempt, Term } from '../grammar/term.js';
import type { Tokens } from '../tokens/tokens.js';
import { isOpen } from '../windows/narrow.js';
import { countsOwnYears, isSameCalendar, reckoningOf } from '../lexicon/reckoning.js';

/** How many tokens the brackets that open at `open` hold, if all are date words; or 0. */
function innerLength(tokens: Tokens, open: number): number {
  if (!tokens.means(open).open) return 0;
  let close = open + 1;
  for (let clause; (clause = knownClause(tokens, close)); close++) {
    close += clause.length;
    // "(April 16, 1803)"
    if (!tokens.means(close).comma) break;
  }
  return tokens.means(close).close ? close - open - 1 : 0;
}

const awaitsGloss = (term: Term) => countsOwnYears(term.reckoning) && !term.gloss;

const NO_SUCH_DAY: readonly string[] = ['invalid_day', 'invalid_month'];

/** Undefined for words that are no date, and so a remark. */
function readWhole(inner: Attempt, read: (inner: Attempt) => Window): Window | undefined {
  try {
    const window = read(inner);
    return inner.tokens.endsAt(inner.tokens.pastDots()) ? window : undefined;
  } catch (error) {
    // A day that does not exist cannot agree with the other date.
    const isRemark = error instanceof Refusal && !NO_SUCH_DAY.includes(error.issue.code);
    if (!isRemark) throw error;
  }
}

/** Takes the brackets after `term`, if they hold its date in another calendar: "AH 1203 (1788–89)". */
export function readGloss(attempt: Attempt, term: Term, read: (inner: Attempt) => Window): void {
  const { tokens } = attempt;
  const start = tokens.at;
  const open = tokens.past((means) => means.dot || means.close);
  const length = innerLength(tokens, open);
  // The brackets of GEDCOM's "INT" hold what the date was made from.
  if (!length || tokens.means(-start).interpreted) return;
  const words = tokens.list.slice(start + open + 1, start + open + 1 + length);
  // Those of "an X – 1809 (1801–1809)" hold the whole range.
  const named = term.reckoning ? term : (attempt.terms.findLast(awaitsGloss) ?? term);
  // Those of "15th century O.S. (c. 1470)" go on in the same calendar.
  const asksForGloss = countsOwnYears(named.reckoning) || (named.reckoning && !named.isBroad);
  if (!asksForGloss && !words.some(({ means }) => reckoningOf(means))) return;

  const inner = { ...attempt, outer: undefined };
  const own = named.reckoning ?? { calendar: tokens.calendars?.usual };
  tokens.at += open + 1;
  const window = tokens.upTo(length, () => readWhole(inner, read));
  const isOther = inner.terms.every((other) => !isSameCalendar(other.reckoning, own));
  if (!window || isOpen(window) || !isOther || (named !== term && inner.terms.length === 1)) {
    tokens.at = start;
    return;
  }
  tokens.at = start + open + length + 2;
  term.gloss = { terms: inner.terms, window };
  attempt.approximate = inner.approximate;
  attempt.uncertain = inner.uncertain;
  readSuffixes(attempt, term);
  // After both datings, a mark does not say which it is for.
  const suffixes = tokens.list.slice(start + open + length + 2, tokens.at);
  if (suffixes.some(({ means }) => reckoningOf(means)))
    tokens.refuseUnsupported(CAUSES.twoCalendars);
}
