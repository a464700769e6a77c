import { isEra, isFlag, isJoiner, type Meaning } from '../lexicon/meaning.js';
import { isLong, isUnknownWord, type Token } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';
import { endsClause, mayBePreposition, pastDoubt } from './clauses.js';
import { findPart } from './read-part.js';
import type { Attempt, Term } from './term.js';

/** "début du XIIIe à la première moitié du XIVe siècle" has nine tokens between number and unit. */
const FARTHEST_UNIT = 12;

const isMark = (means: Meaning) => means.yearMark || means.monthMark || means.dayMark;

const isInsideRange = (means: Meaning) =>
  means.ordinal > 0 || means.part !== undefined || means.last || means.filler || isFlag(means);

function followsUnit(tokens: Tokens, ahead: number): boolean {
  let back = ahead - 1;
  while (tokens.means(back).dot) back--;
  const unit = tokens.means(back);
  const isRoman = tokens.means(ahead).roman > 0;
  return unit.centuryBefore || unit.millennium || (unit.romanCenturyBefore && isRoman);
}

function followsPart(tokens: Tokens, ahead: number): boolean {
  let back = ahead - 1;
  while (tokens.means(back).dot || tokens.means(back).filler) back--;
  return (tokens.means(back).part ?? tokens.means(back).division) !== undefined;
}

/** Whether the number at `ahead` may share a unit with the one at `later`. */
function mayPair(tokens: Tokens, ahead: number, later: number): boolean {
  const first = tokens.peek(ahead);
  const second = tokens.peek(later);
  if (isLong(second)) return false;
  if (!first.means.roman) return true;
  const isCapital = (token: Token) => /^\p{Lu}/u.test(tokens.written(token));
  // "Louis XV - XVIIIe siècle" has a king, and "la vie au XIXe siècle" a word.
  const name = tokens.peek(ahead - 1);
  if (isUnknownWord(name) && isCapital(name) && !first.means.isRomanOrdinal) return false;
  return second.digits
    ? first.means.isRomanOrdinal && isCapital(first)
    : isCapital(first) === isCapital(second);
}

/** Whether a unit comes next, or after the other end of a range: "IV-III secolo". */
function leadsToUnit(tokens: Tokens, ahead: number): boolean {
  let isJoined = false;
  for (let at = ahead + 1; at <= ahead + FARTHEST_UNIT; at++) {
    at = pastDoubt(tokens, at);
    const { means, digits, isTight } = tokens.peek(at);
    // The "c." of "first c. 1850" is circa, and the era of "I AD 79" is the year's.
    const leadsNumber = tokens.peek(tokens.pastDots(at + 1)).digits > 0;
    // "Николай II в Ливадии" has a king.
    const mayBeKing = tokens.means(ahead).roman < 10 && isUnknownWord(tokens.peek(ahead - 1));
    if (means.centuryAfter && !isJoined && mayBeKing && mayBePreposition(tokens, at)) return false;
    if (means.centuryAfter && !(means.approximate && leadsNumber)) return true;
    if (means.millennium || (isJoined && (means.centuryBefore || means.division))) return true;
    // "V – 1-я пол. IV в."
    if (isJoined && (digits || means.initialOf) && findPart(tokens, at)) return true;
    if (isEra(means)) return !leadsNumber && (!isJoined || tokens.means(at - 1).roman > 0);
    if (means.dot || (means.ordinalSuffix && !isJoiner(means) && (isTight || !isJoined))) continue;
    if (isJoiner(means)) isJoined = true;
    else if (!isJoined) return false;
    else if (digits || means.roman ? !mayPair(tokens, ahead, at) : !isInsideRange(means))
      return false;
  }
  return false;
}

/** The Polish "XVI". Beside a year, X to XII are months, and after a word a numeral is a king's or a volume's. */
export function isBareCentury(tokens: Tokens, ahead: number): boolean {
  const token = tokens.peek(ahead);
  if (!token.means.isBareCentury || !tokens.written(token).startsWith('X')) return false;
  const back = tokens.means(ahead - 1).dot ? ahead - 2 : ahead - 1;
  const word = tokens.peek(back);
  const isCountedHalf = word.means.shortHalf && [1, 2].some((far) => findPart(tokens, back - far));
  if (isUnknownWord(word) && !word.means.initialOf && !isCountedHalf) return false;
  const mayBeMonth = token.means.roman <= 12 && tokens.list.some(isLong);
  const isSetOff = followsPart(tokens, ahead) && tokens.means(ahead + 1).comma;
  return (isSetOff || !mayBeMonth) && endsClause(tokens, ahead + 1);
}

/** Whether "XIX" or "nineteenth" at `ahead` counts centuries or days, and is not just a word. */
export function isWordNumber({ tokens, terms }: Attempt, ahead: number): boolean {
  const { ordinal, roman, isRomanOrdinal, centuryPart } = tokens.means(ahead);
  if (!ordinal && !roman) return false;
  if (followsUnit(tokens, ahead)) return true;
  // The other end of "siglos XVI-XVII" or "s. xiv/xv".
  if (terms.at(-1)?.century && !isUnknownWord(tokens.peek(ahead + 1))) return true;
  if (centuryPart) return false;
  if (leadsToUnit(tokens, ahead) || isBareCentury(tokens, ahead)) return true;
  // "XIXe" and "finales del XIX" leave out the unit.
  const mayStandAlone = roman > 9 && (isRomanOrdinal || followsPart(tokens, ahead));
  if (mayStandAlone && endsClause(tokens, ahead + 1)) return true;
  if (!ordinal && !(isRomanOrdinal && roman === 1)) return false;
  const next = tokens.means(tokens.past((means) => means.filler, ahead + 1));
  return next.month > 0 || tokens.means(ahead - 1).month > 0 || (isMark(next) && !next.yearMark);
}

/** After a year, a number in words is its month or day, or the century of a decade: "1980年四月". */
export function takesWordNumber(tokens: Tokens, term: Term): boolean {
  if (term.century) return false;
  if (!term.year) return true;
  if (term.month !== undefined) return !findPart(tokens, 0);
  return term.isDecade || tokens.means(1).month > 0 || tokens.means(1).monthMark;
}
