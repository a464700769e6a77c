import { hasOwnYears } from './note-calendar.js';
import { isOtherCalendar } from '../lexicon/meaning.js';
import { isLong, type Token } from '../tokens/token.js';
import type { Attempt, Numeral } from './term.js';

/** How many tokens "3.500", "1,400" or "10 000" takes, if such a number comes next. */
export function thousandsLength({ tokens, choose }: Attempt): number {
  const first = tokens.peek();
  const separator = tokens.peek(1);
  const length = separator.digits ? 2 : 3;
  const group = tokens.peek(length - 1);
  if (group.digits !== 3 || isLong(first) || first.value < 10 ** (first.digits - 1)) return 0;
  const isAncient = tokens.list.some(({ means }) => means.bce || isOtherCalendar(means));
  if (length === 2) return isAncient ? 2 : 0;
  if (!separator.isTight || !group.isTight) return 0;
  if (separator.means.comma || tokens.written(separator) === "'") return 3;
  if (!separator.means.dot) return 0;
  // "1.850" is also January 850.
  const hasEra = isAncient || (first.value <= 2 && tokens.list.some(({ means }) => means.ce));
  const mayBeMonth = hasEra && first.digits === 1 && group.value >= 100;
  if (mayBeMonth && tokens.lexicon.dotsMonthAndYear())
    return choose('thousands', [true, false]) ? 3 : 0;
  return hasEra || (first.value <= 2 && choose('thousands', [true, false])) ? 3 : 0;
}

/** Takes the "[i.e. 1933]" after a number, and gives the number that is meant. */
export function readCorrection({ tokens }: Attempt, written: Numeral): Token | undefined {
  let ahead = tokens.means().open || tokens.means().comma ? 1 : 0;
  // The correction of "AH 1203 [i.e. 1788]" is a date of its own, in another calendar.
  if (!tokens.means(ahead).correction || (isLong(written) && hasOwnYears(tokens))) return;
  ahead = tokens.past((means) => means.dot || means.comma || means.colon, ahead + 1);
  const meant = tokens.peek(ahead);
  const isClosed = tokens.means(ahead + 1).close;
  if (!meant.digits || isLong(meant) !== isLong(written)) return;
  if (!isClosed && !tokens.endsAt(tokens.pastDots(ahead + 1))) return;
  tokens.at += ahead + (isClosed ? 2 : 1);
  return meant;
}
