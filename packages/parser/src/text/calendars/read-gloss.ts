import { Refusal } from '../../refusal.js';
import type { Window } from '../../window.js';
import { knownClause } from '../grammar/clauses.js';
import { readSuffixes } from '../grammar/read-suffixes.js';
import type { Attempt, Term } from '../grammar/term.js';
import { isSameCalendar, reckoningOf } from './note-calendar.js';

/** Takes the brackets after `term`, if they hold its date in another calendar: "AH 1203 (1788–89)". */
export function readGloss(attempt: Attempt, term: Term, read: (inner: Attempt) => Window): void {
  const { tokens } = attempt;
  const start = tokens.at;
  const open = tokens.past((means) => means.dot || means.close);
  const clause = tokens.means(open).open ? knownClause(tokens, open + 1) : undefined;
  if (!clause || !(term.reckoning ?? clause.some(({ means }) => reckoningOf(means)))) return;
  // A bracket inside this one would be read again for each attempt at the outer.
  if (tokens.means(open + 1 + clause.length).open) return;

  const inner = { ...attempt };
  tokens.at += open + 1;
  try {
    const window = read(inner);
    const close = tokens.pastDots();
    const own = term.reckoning ?? { calendar: tokens.calendars?.usual };
    const isOther = inner.terms.every((other) => !isSameCalendar(other.reckoning, own));
    if (tokens.means(close).close && isOther) {
      tokens.at += close + 1;
      term.gloss = { terms: inner.terms, window };
      attempt.approximate = inner.approximate;
      attempt.uncertain = inner.uncertain;
      return readSuffixes(attempt, term);
    }
  } catch (error) {
    // Brackets that hold no date are a remark.
    if (!(error instanceof Refusal) || term.gloss) throw error;
  }
  tokens.at = start;
}
