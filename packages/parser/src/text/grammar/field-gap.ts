import { hasOwnYears } from './note-calendar.js';
import { isEra, type Meaning } from '../lexicon/meaning.js';
import { isLong, isUnknownWord } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';
import { announcedBy } from './read-prefixes.js';
import { romanMonth } from './roman-month.js';
import type { Attempt, Term } from './term.js';
import { isField } from './term-start.js';

const isInnerMark = (means: Meaning) =>
  means.dot || means.comma || means.open || means.close || (means.symbol && means.uncertainAfter);

/** "1980, May 3" and "1916 (14 October)" go on; "1980, May 1993" and "1980, may be later" do not. */
function addsMonth(tokens: Tokens, ahead: number): boolean {
  const first = ahead;
  if (tokens.means(ahead).weekday && !tokens.means(ahead).month) return true;
  if (tokens.peek(ahead).digits && !isLong(tokens.peek(ahead)))
    ahead = tokens.past((means) => means.dot || means.ordinalSuffix || means.filler, ahead + 1);
  if (!tokens.means(ahead).month) return false;
  const hasDay = ahead > first;
  if (isUnknownWord(tokens.peek(ahead + 1))) return false;
  ahead = tokens.past((means) => means.dot || means.filler, ahead + 1);
  if (!hasDay && !isLong(tokens.peek(ahead)) && tokens.peek(ahead).digits) ahead++;
  if (tokens.means(ahead).comma && tokens.peek(ahead - 1).digits) ahead++;
  return !isLong(tokens.peek(ahead));
}

/** Whether the field at `ahead` belongs to `term`, though punctuation stands before it. */
function continuesPastMarks({ tokens, terms }: Attempt, term: Term, ahead: number): boolean {
  const next = tokens.peek(ahead);
  // "2 vendémiaire (24 septembre 1805) – …" has its Gregorian date in the brackets.
  if (tokens.means(-1).reckoning && tokens.means().open && !isLong(next)) return false;
  // After the year, an era is read with the words that follow the term.
  if (isEra(next.means) && term.hasPeriod) return false;
  if (term.century && !term.year) {
    // "sec. XX, anni venti" and "20. Jh., 60er Jahre"
    const at = tokens.past((means) => means.filler, ahead);
    const { digits, means } = tokens.peek(at);
    return (
      means.tens > 0 || means.decadeBefore || (digits === 2 && tokens.means(at + 1).decadeAfter)
    );
  }
  if (term.year) {
    // "1650, marzo, 12"
    if (tokens.means(-1).month && next.digits && !isLong(next))
      return tokens.endsAt(tokens.pastDots(ahead + 1));
    return term.month === undefined
      ? !term.isDecade && addsMonth(tokens, ahead)
      : next.means.weekday > 0 && !isUnknownWord(tokens.peek(ahead + 1));
  }
  // The 77 of "AH 77 (696–97)" is no day.
  if (term.month === undefined && tokens.means().open && isLong(next) && hasOwnYears(tokens))
    return false;
  // The 2007 of "1995–6, 2007" is another date; the 1980 of "May 5–6, 1980" is not.
  const earlier = terms.at(-1);
  return term.month !== undefined || !(earlier?.year ?? earlier?.century);
}

/** How many tokens of punctuation lie inside the term at this place: "May 6?, 1781", "[May] 6 1781". */
export function marksLength(attempt: Attempt, term: Term): number {
  const length = attempt.tokens.past(isInnerMark);
  return length && continuesPastMarks(attempt, term, length) ? length : 0;
}

/**
 * Whether the hyphen or slash that comes next lies inside a date: "3-Apr-1980" is one, and
 * "5 March-20 April" two.
 */
export function isInnerHyphen(tokens: Tokens, term: Term, shape: string, isHyphenated: boolean) {
  const { means, isTight } = tokens.peek();
  const next = tokens.peek(1);
  if (!isTight || !next.isTight || !(means.hyphen || means.slash) || term.century) return false;
  if (term.month === undefined) return next.means.month + romanMonth(tokens, 1, shape, term) > 0;
  const endsWithYear = isLong(next) && !term.year;
  return next.digits > 0 && shape.length < 3 && (isHyphenated || shape === 'M' || endsWithYear);
}

/** Whether the unit that comes next starts the rest of `term`: "años 20 del siglo XX", "sec. XX anni '20". */
export function announcesRest(attempt: Attempt, term: Term): boolean {
  const { tokens } = attempt;
  const unit = announcedBy(tokens.means());
  const isMissing = unit === 'decade' ? term.century && !term.year : term.isDecade && !term.century;
  if (!unit || !isMissing) return false;
  const ahead = tokens.past((means) => means.dot || means.filler, 1);
  return isField(attempt, ahead) && !isLong(tokens.peek(ahead));
}
