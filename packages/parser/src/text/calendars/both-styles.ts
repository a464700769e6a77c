import { toDayKey } from '@fuzzy-date/core/adapter';
import type { Window } from '../../window.js';
import type { Attempt, Term } from '../grammar/term.js';
import { calendarWindow } from '../windows/calendar-window.js';
import { followsSign } from '../grammar/signs.js';

/** Nobody wrote a day in both styles before there were two. */
const FIRST_GREGORIAN_YEAR = 1582;

/** "10/21 February 1751" may be one day, first Julian and then Gregorian. */
export function readBothStyles(
  attempt: Attempt,
  [first, second, third]: Term[],
): Window | undefined {
  const { tokens } = attempt;
  if (!first?.day || !first.year || !second?.day || third || !followsSign(tokens, second)) return;
  if (first.limit || second.closer || first.era === 'bce') return;
  const year = first.year.value;
  const isPlain = !first.markSide && !second.markSide && !first.isIso;
  const calendar =
    first.reckoning?.calendar ??
    (isPlain && year >= FIRST_GREGORIAN_YEAR
      ? tokens.calendars?.known.find(({ years }) => years === 'christian')
      : undefined);
  if (calendar?.years !== 'christian') return;
  const day = calendarWindow(attempt, { calendar }, year, first.month, first.day);
  const isSameDay =
    day.earliestKey === toDayKey(second.year?.value ?? 0, second.month ?? 0, second.day);
  return isSameDay && attempt.choose('twoStyles', [true, false]) ? day : undefined;
}
