import { isBreak, isEra, isFlag, isJoiner, isLimit, type Meaning } from '../lexicon/meaning.js';
import { isLong, isUnknownWord, type Token } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';

/** No date has more tokens between two breaks. The limit keeps looking ahead linear. */
export const LONGEST_CLAUSE = 32;

/** Punctuation that may stand between a date and what qualifies it. */
export const isPause = (means: Meaning) =>
  means.dot || means.open || means.close || means.comma || means.colon;

const isQualifier = (means: Meaning) =>
  means.dot ||
  isFlag(means) ||
  isLimit(means) ||
  isEra(means) ||
  means.uncertainAfter ||
  means.decadeBefore;

/**
 * Whether the word before `ahead` has nothing of its own to qualify, and so belongs to the date before
 * it: the "vers" of "1765 vers", and not that of "1765, vers 1770".
 */
export function endsClause(tokens: Tokens, ahead: number): boolean {
  for (const last = ahead + LONGEST_CLAUSE; !tokens.endsAt(ahead); ahead++) {
    const means = tokens.means(ahead);
    if (isBreak(means) || isJoiner(means) || means.orEarlier || means.orLater) return true;
    if (!isQualifier(means) || ahead === last) return false;
  }
  return true;
}

/** How far ahead the token after a "?" or "(?)" at `ahead` is; `ahead` itself if there is none. */
export function pastDoubt(tokens: Tokens, ahead: number): number {
  const brackets = tokens.means(ahead).open && tokens.means(ahead + 2).close ? 1 : 0;
  const { symbol, uncertainAfter } = tokens.means(ahead + brackets);
  return symbol && uncertainAfter ? ahead + 1 + 2 * brackets : ahead;
}

/** The "в" of "в Москве" and "в 1703" may say "in", and not "century". */
export const mayBePreposition = (tokens: Tokens, ahead: number) =>
  tokens.means(ahead).filler &&
  (isUnknownWord(tokens.peek(ahead + 1)) || isLong(tokens.peek(ahead + 1)));

/** Whether only dots and closing brackets stand from `ahead` on. */
export const endsText = (tokens: Tokens, ahead: number) =>
  tokens.endsAt(tokens.past((means) => means.dot || means.close, ahead));

/** Whether some tokens hold a year that needs no other: "1850" or "42 CE". */
export const hasYear = (clause: Token[]) =>
  clause.some(
    (token, at) =>
      isLong(token) || (token.digits > 0 && isEra(clause[at + 1]?.means ?? token.means)),
  );

/** The tokens from `ahead` to the next break, if the lexicon knows them all. */
export function knownClause(tokens: Tokens, ahead: number): Token[] | undefined {
  const clause: Token[] = [];
  for (; !tokens.endsAt(ahead) && !isBreak(tokens.means(ahead)); ahead++) {
    const token = tokens.peek(ahead);
    if (isUnknownWord(token) || clause.push(token) > LONGEST_CLAUSE) return;
  }
  return clause;
}
