import type { Role } from './phrases.js';
import { is, isAny, type Token, type Tokens } from './tokens.js';

const PREFIXES: Role[] = [
  'approximate',
  'uncertain',
  'filler',
  'dot',
  'bce',
  'ce',
  'decadeBefore',
  'centuryBefore',
];

/** Whether a token can stand between the start of a term and its first number or month. */
export function isPrefix(token: Token): boolean {
  const { part, weekday } = token.meaning;
  return part !== undefined || weekday > 0 || isAny(token, PREFIXES);
}

/** Whether "XIX" or "nineteenth" at `ahead` counts centuries or days, and is not just a word. */
export function isWordNumber(tokens: Tokens, ahead: number): boolean {
  const { ordinal, roman } = tokens.peek(ahead).meaning;
  if (!ordinal && !roman) return false;
  for (let distance = 1; distance <= 4; distance++) {
    const later = tokens.peek(ahead + distance);
    if (is(tokens.peek(ahead - distance), 'centuryBefore')) return true;
    // The "c." of "first c. 1850" is circa.
    if (
      is(later, 'centuryAfter') &&
      !tokens.peek(tokens.past(['dot'], ahead + distance + 1)).digits
    )
      return true;
  }
  const nextToMonth =
    tokens.peek(tokens.past(['filler'], ahead + 1)).meaning.month ||
    tokens.peek(ahead - 1).meaning.month;
  return ordinal > 0 && nextToMonth > 0;
}

export function startsTerm(tokens: Tokens, ahead: number): boolean {
  for (; ; ahead++) {
    const token = tokens.peek(ahead);
    if (token.digits || token.meaning.month || token.meaning.part || isWordNumber(tokens, ahead))
      return true;
    if (!isPrefix(token)) return false;
  }
}
