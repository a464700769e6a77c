import { CAUSES } from '../../refusal.js';
import type { Term } from './term.js';
import { countsOwnYears, isSameCalendar, reckoningOf } from '../lexicon/reckoning.js';
import { isUnknownWord } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';

/** Whether any year of the text may be counted otherwise than ours. */
export const hasOwnYears = ({ calendars, list }: Tokens) =>
  calendars !== undefined &&
  (calendars.usual?.years === 'long' || list.some(({ means }) => countsOwnYears(means.reckoning)));

/** Takes a mark that stands among the fields of `term`: "3 เมษายน พ.ศ. 2523", "Rajab 5 AH". */
export function readInnerMark(tokens: Tokens, term: Term): boolean {
  const next = tokens.peek(tokens.pastDots(1));
  // "1850 Julian Opie" has a name, and "1788 AH 1203" two dates.
  if (!tokens.calendars || isUnknownWord(next) || (next.digits && term.year)) return false;
  if (countsOwnYears(tokens.means().reckoning) && term.month !== undefined) term.isYearWhole = true;
  tokens.at++;
  return true;
}

/** Notes the calendar that the words of `term` name, as far as they have been read. */
export function noteCalendar(tokens: Tokens, term: Term): void {
  let hasField = false;
  let hasOurMonth = false;
  for (const { means, digits } of tokens.list.slice(term.start, tokens.at)) {
    const named = reckoningOf(means);
    hasField ||= digits + means.month + means.roman + means.ordinal > 0;
    hasOurMonth ||= means.month > 0 && !named;
    if (!named) continue;
    if (term.reckoning && !isSameCalendar(term.reckoning, named))
      tokens.refuseUnsupported(CAUSES.twoCalendars);
    term.reckoning = { calendar: named.calendar, era: named.era ?? term.reckoning?.era };
    if (means.gregorian) term.markSide = hasField ? 'after' : 'before';
  }
  const { reckoning } = term;
  if ((hasOurMonth && reckoning?.calendar?.hasOwnMonths) || (term.era && countsOwnYears(reckoning)))
    tokens.refuseUnsupported(CAUSES.twoCalendars);
}
