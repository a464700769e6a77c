import { CAUSES } from '../../refusal.js';
import type { Term } from '../grammar/term.js';
import type { Tokens } from '../tokens/tokens.js';
import { isSameCalendar } from './note-calendar.js';

/** Takes the "/44" of "15 January 1743/44", which makes it a Julian day of 1744. */
export function readDualYear(tokens: Tokens, term: Term): void {
  const calendar = tokens.calendars?.known.find((known) => known.hasDualYear !== undefined);
  if (!calendar) return tokens.refuseUnsupported(CAUSES.dualDate);
  const { digits, value } = tokens.peek(1);
  const year = (term.year?.value ?? 0) + 1;
  const isDual =
    year > 100 &&
    year % 10 ** digits === value &&
    term.era !== 'bce' &&
    !tokens.means(2).bce &&
    calendar.hasDualYear?.({ year, month: term.month, day: term.day });
  if (!isDual) tokens.refuseUnsupported(CAUSES.notDual);
  if (term.reckoning && !isSameCalendar(term.reckoning, { calendar }))
    tokens.refuseUnsupported(CAUSES.twoCalendars);
  term.year = { value: year, digits: 4 };
  term.reckoning = { calendar };
  tokens.at += 2;
}
