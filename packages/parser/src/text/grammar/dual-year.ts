import type { FuzzyCalendar } from '@fuzzy-date/core';
import { CAUSES } from '../../refusal.js';
import type { Attempt, Term } from './term.js';
import type { Tokens } from '../tokens/tokens.js';
import { isSameCalendar } from '../lexicon/reckoning.js';

const laterYear = (term: Term) => (term.year?.value ?? 0) + 1;

function isDual(tokens: Tokens, term: Term, ahead: number, calendar: FuzzyCalendar): boolean {
  const { digits, value } = tokens.peek(ahead);
  const year = laterYear(term);
  return (
    year > 100 &&
    year % 10 ** digits === value &&
    term.era !== 'bce' &&
    !tokens.means(ahead + 1).bce &&
    calendar.hasDualYear?.({ year, month: term.month, day: term.day }) === true
  );
}

/**
 * Takes the "/44" of "15 January 1743/44", which makes it a Julian day of 1744.
 * @param ahead Where its number is.
 */
export function readDualYear({ tokens, choose }: Attempt, term: Term, ahead: number): void {
  const calendar = tokens.calendars?.known.find((known) => known.hasDualYear !== undefined);
  const fits = calendar && isDual(tokens, term, ahead, calendar);
  // Older books print it with a dash, which also makes a range.
  if (tokens.means(ahead - 1).dash && !(fits && choose('dualYear', [true, false]))) return;
  if (!fits) return tokens.refuseUnsupported(calendar ? CAUSES.notDual : CAUSES.dualDate);
  if (term.reckoning && !isSameCalendar(term.reckoning, { calendar }))
    tokens.refuseUnsupported(CAUSES.twoCalendars);
  term.year = { value: laterYear(term), digits: 4 };
  term.reckoning = { calendar };
  tokens.at += ahead + (tokens.means().open && tokens.means(ahead + 1).close ? 2 : 1);
}
