import { toDayKey } from '@fuzzy-date/core/adapter';
import type { Window } from '../../window.js';
import type { Attempt, Term } from '../grammar/term.js';
import { combineTerms } from '../windows/combine-terms.js';
import { completeTerms } from '../windows/complete-terms.js';
import { termWindow } from '../windows/term-window.js';
import { countsOwnYears, isSameCalendar } from './note-calendar.js';
import { shareCalendars } from './share-calendars.js';
import { isEquals, reconcile, settleGlosses } from './two-datings.js';

const followsSlash = ({ tokens }: Attempt, term: Term) =>
  term.link === 'to' && tokens.list[term.start - 1]?.means.slash === true;

/** The place of the term that starts the same date over again: "AH 1203/1788–89", "1788 = AH 1203". */
function findSecondDating(attempt: Attempt, terms: Term[]): number {
  const { tokens } = attempt;
  return terms.findIndex((term, at) => {
    const isOther = at > 0 && !isSameCalendar(term.reckoning, terms[at - 1]?.reckoning);
    if (!at || !isEquals(tokens, term.start - 1 - tokens.at))
      return isOther && followsSlash(attempt, term);
    return isOther || tokens.refuseFormat();
  });
}

/** "10/21 February 1751 O.S." may be one day in both styles. */
function readBothStyles(attempt: Attempt, [first, second, third]: Term[]): Window | undefined {
  if (!first?.day || !second?.day || third || !followsSlash(attempt, second)) return;
  if (first.reckoning?.calendar?.years !== 'christian' || first.limit || second.closer) return;
  const day = termWindow(attempt, first);
  const isSameDay =
    day.earliestKey === toDayKey(second.year?.value ?? 0, second.month ?? 0, second.day);
  return isSameDay && attempt.choose('twoStyles', [true, false]) ? day : undefined;
}

/** The days of an expression's terms, each in its calendar. */
export function combineCalendars(attempt: Attempt, written: Term[]): Window {
  shareCalendars(attempt, written);
  const terms = completeTerms(attempt, written);
  // The "BC" of one end says nothing of an end that counts its years otherwise.
  for (const term of terms) if (countsOwnYears(term.reckoning)) term.era = undefined;
  settleGlosses(attempt, terms);

  const split = findSecondDating(attempt, terms);
  if (split < 0) return readBothStyles(attempt, terms) ?? combineTerms(attempt, terms);
  const [first, second] = [terms.slice(0, split), terms.slice(split)];
  const start = second[0] as Term;
  const last = second.at(-1) as Term;
  start.link = undefined;
  // What opens an end stands outside both datings, and holds for both.
  start.limit ??= first[0]?.limit;
  (first.at(-1) as Term).closer ??= last.closer;
  if (last.limitFollows) (first.at(-1) as Term).limit ??= last.limit;
  const dating = (side: Term[]) => ({ terms: side, window: combineTerms(attempt, side) });
  return reconcile(attempt, dating(first), dating(second)).window;
}
