import { reckoningOf } from '../lexicon/reckoning.js';
import type { Tokens } from '../tokens/tokens.js';
import type { Term } from './term.js';
import { isLong, isUnknownWord, type Token } from '../tokens/token.js';

/** The "=" of "AH 1203 = 1788". */
export const isEquals = (tokens: Tokens, ahead: number) =>
  tokens.calendars !== undefined &&
  tokens.written(tokens.peek(ahead)) === '=' &&
  tokens.list.some(({ means }) => reckoningOf(means)?.calendar);

export const followsEquals = (tokens: Tokens, term: Term) =>
  term.link === 'to' && isEquals(tokens, term.start - 1 - tokens.at);

/** Whether a slash or "=" joins `term` to the one before it. */
export const followsSign = (tokens: Tokens, term: Term) =>
  followsEquals(tokens, term) ||
  (term.link === 'to' && tokens.list[term.start - 1]?.means.slash === true);

/**
 * Whether the slash at `ahead` sets two events side by side, as Japanese registers do with a building
 * and its changes: "昭和7年／平成12年改修".
 */
export function partsDatings(tokens: Tokens, ahead: number): boolean {
  const slash = tokens.peek(ahead);
  const next = tokens.peek(ahead + 1);
  const isWide = tokens.written(slash) === '／';
  const hasLetters = tokens.isUnspaced(tokens.peek(ahead - 1)) || tokens.isUnspaced(next);
  if (!slash.means.slash || !(isWide || hasLetters)) return false;
  const before = tokens.list.slice(0, tokens.at + ahead);
  const after = tokens.list.slice(tokens.at + ahead + 1);
  // "2001／4／3発行" is one date, and so is "昭和55年／1980年".
  if (!hasLetters && (!isLong(next) || !isLong(tokens.peek(ahead - 1)))) return false;
  const namesEra = ({ means }: Token) =>
    means.calendar || (means.reckoning?.era ?? means.periods) !== undefined;
  if (
    isWide &&
    ((next.means.otherDate && tokens.means(ahead - 1).close) ||
      (namesEra(next) && before.some(namesEra)))
  )
    return true;
  let isInBrackets = false;
  const hasLabel = after.some((token) => {
    isInBrackets = token.means.open || (isInBrackets && !token.means.close);
    return !isInBrackets && tokens.isUnspaced(token) && isUnknownWord(token);
  });
  return hasLabel && (isWide || after.some((token) => token.digits > 0 || token.means.changesDate));
}
