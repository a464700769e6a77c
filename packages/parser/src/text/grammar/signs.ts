import { reckoningOf } from '../lexicon/reckoning.js';
import type { Tokens } from '../tokens/tokens.js';
import type { Term } from './term.js';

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
