import { isJoiner, type Meaning } from '../lexicon/meaning.js';
import type { Tokens } from '../tokens/tokens.js';
import { LAST, NAMED_PARTS, type Part } from '../lexicon/parts.js';
import { endsClause } from './clauses.js';
import type { Term } from './term.js';
import { isUnknownWord } from '../tokens/token.js';

export interface FoundPart {
  part: Part;
  /** How far ahead the token after it is. */
  next: number;
}

/** A palaeographer's fractions, as in "s. xv¾". */
const SIGNS: Record<string, Part | undefined> = {
  '¼': NAMED_PARTS.firstQuarter,
  '¾': NAMED_PARTS.thirdQuarter,
  '⅓': NAMED_PARTS.early,
  '⅔': NAMED_PARTS.mid,
};
const FRACTION = /^([1-4¹²³⁴])(?:[/⁄]([2-4²³⁴₂₃₄]))?(?![\d/⁄]|\.\d)/;
const DIVISIONS = ['half', 'third', 'quarter'] as const;

/** "2nd", "2.", "2-я", "second", "II" or "last". */
function findCount(tokens: Tokens, ahead: number): { nth: number; next: number } | undefined {
  const { digits, value, means } = tokens.peek(ahead);
  const nth = digits ? value : means.last ? LAST : means.ordinal || means.roman;
  if (!nth || nth > 10 || digits > 2) return;
  let next = tokens.pastDots(ahead + 1);
  if (digits) {
    const suffix = tokens.means(next).hyphen ? next + 1 : next;
    const { means: ending, isTight } = tokens.peek(suffix);
    // The "a" of "2 a metà maggio" is "to", and no "ª".
    if (ending.ordinalSuffix && (isTight || !isJoiner(ending))) next = tokens.pastDots(suffix + 1);
  }
  return { nth, next };
}

function hasCenturyNear(tokens: Tokens, ahead: number): boolean {
  return [1, 2, 3, 4, 5].some((distance) => tokens.means(ahead + distance).centuryAfter);
}

function findCountedPart(tokens: Tokens, ahead: number): FoundPart | undefined {
  const count = findCount(tokens, ahead);
  if (!count) return;
  // "first-half" is one part; "first-third century" and "II-metà III sec." are ranges.
  const noun = tokens.means(count.next + 1);
  const { roman: isRoman, part } = tokens.means(ahead);
  const isRange = noun.ordinal || part || (isRoman && noun.part);
  const isHyphenated = tokens.means(count.next).hyphen && !isRange;
  const at = isHyphenated ? count.next + 1 : count.next;
  const { roman, shortHalf } = tokens.means(at);
  const isHalf = shortHalf && leadsToBroad(tokens, at, tokens.pastDots(at + 1));
  const division = isHalf ? 'half' : tokens.means(at).division;
  // "1. V. 16. Jh." is a quarter, and "1. V. 1850" a day.
  if (!division || (roman && !hasCenturyNear(tokens, at))) return;
  return { part: { division, nth: count.nth, isCounted: true }, next: at + 1 };
}

/** "k. XIX", "k. l. 20. XX", "к. 19 - н. 20 в.". A German initial, or a capital after a word, is as often a name's. */
function leadsToBroad(tokens: Tokens, initial: number, at: number): boolean {
  const letter = tokens.written(tokens.peek(initial));
  const followsName = letter !== letter.toLowerCase() && isUnknownWord(tokens.peek(initial - 1));
  if (followsName || /^[AME]$/i.test(letter)) return false;
  const { digits, means } = tokens.peek(at);
  if (means.isBareCentury || means.decadeBefore) return true;
  if (digits === 4) return tokens.means(tokens.past((mark) => mark.hyphen, at + 1)).decadeAfter;
  const hasUnit = tokens.list.slice(tokens.at + at).some((token) => token.means.centuryAfter);
  return hasUnit && (means.roman > 0 || (at > initial + 1 && digits > 0 && digits < 3));
}

/** Words that name a part only in one place. */
function placedPart(tokens: Tokens, ahead: number): Part | undefined {
  const { initialOf, centuryPart, roman, ordinal } = tokens.means(ahead);
  // "E. 19. Jh."
  if (initialOf) {
    const at = tokens.pastDots(ahead + 1);
    const isCentury = at > ahead + 1 && tokens.peek(at).digits > 0 && tokens.means(at + 1).dot;
    const isFigure = isCentury && (hasCenturyNear(tokens, at) || tokens.means(at + 3).initialOf);
    return isFigure || leadsToBroad(tokens, ahead, at) ? initialOf : undefined;
  }
  // "s. xv med.-ex."
  if (centuryPart && !roman && isJoiner(tokens.means(ahead - 1))) {
    const earlier = tokens.means(tokens.means(ahead - 2).dot ? ahead - 3 : ahead - 2);
    return earlier.centuryPart && endsClause(tokens, ahead + 1) ? centuryPart : undefined;
  }
  // "primo Novecento"
  if (ordinal && ordinal < 3 && tokens.means(ahead + 1).century)
    return { division: 'side', nth: ordinal };
}

/** The part that is named at `ahead`: "late", "summer", "2e quart". */
export function findPart(tokens: Tokens, ahead: number): FoundPart | undefined {
  const part = tokens.means(ahead).part ?? placedPart(tokens, ahead);
  return findCountedPart(tokens, ahead) ?? (part && { part, next: ahead + 1 });
}

/** The "second" of "second or third quarter". */
export function findElidedPart(tokens: Tokens, ahead: number): FoundPart | undefined {
  const count = findCount(tokens, ahead);
  if (!count || !isJoiner(tokens.means(count.next))) return;
  const later = findCountedPart(tokens, count.next + 1)?.part;
  return later && { part: { division: later.division, nth: count.nth }, next: count.next };
}

/** What stands for a part right after a Roman century: "s. xv2", "s. xv 3/4", "s. xv²". */
function findFraction(tokens: Tokens): FoundPart | undefined {
  const token = tokens.peek();
  const [written, nth = '', parts] = FRACTION.exec(tokens.source.slice(token.start)) ?? [];
  const figure = (sign: string) => Number(sign.normalize('NFKD'));
  if (!written) {
    const part = SIGNS[tokens.written(token)];
    return part && { part, next: 1 };
  }
  const division = parts ? DIVISIONS[figure(parts) - 2] : 'half';
  return division && { part: { division, nth: figure(nth) }, next: written.length };
}

/** Reads the part that is written onto a Roman century, which `numeral` was. */
export function readRomanPart(tokens: Tokens, term: Term, numeral: Meaning): void {
  const { centuryPart } = numeral;
  if (!centuryPart && findPart(tokens, 0)) return;
  const found = centuryPart ? { part: centuryPart, next: 0 } : findFraction(tokens);
  if (!found) return;
  if (term.part) tokens.refuseFormat();
  term.part = found.part;
  term.partFollows = true;
  tokens.at += found.next;
}
