import type { FuzzyDate, FuzzyDateIssue } from '@fuzzy-date/core';
import type { Role } from './phrases.js';
import { readExpression } from './read-expression.js';
import { isPrefix, isWordNumber, startsTerm } from './term-start.js';
import { type ParseOptions, readText } from './read-text.js';
import type { Attempt } from './term.js';
import { is, isAny, NO_MEANING, type Token, type Tokens } from './tokens.js';

/** `rest` is the words that were not used: after a refusal, all of them. */
export type ExtractResult =
  | { readonly ok: true; readonly value: FuzzyDate; readonly rest: string }
  | { readonly ok: false; readonly issue: FuzzyDateIssue; readonly rest: string };

const OPENERS: Role[] = ['before', 'after', 'from', 'until', 'between', 'open'];
/** Leaving one of these aside would change what the date means. */
const ESSENTIAL_BEFORE: Role[] = ['before', 'after', 'between', 'bce', 'blank'];
const ESSENTIAL_AFTER: Role[] = [
  'to',
  'or',
  'bce',
  'decadeAfter',
  'orEarlier',
  'orLater',
  'monthMark',
];

/** Moves to the first number or month, and then back over the words that qualify it. */
function findStart(tokens: Tokens): void {
  while (!tokens.peek().digits && !tokens.peek().meaning.month && !isWordNumber(tokens, 0)) {
    if (tokens.isDone) tokens.refuseFormat();
    tokens.at++;
  }
  for (;;) {
    const token = tokens.peek(-1);
    const earlier = tokens.peek(-2);
    const joinsPrefix = is(token, 'to')
      ? earlier.meaning.part !== undefined || isAny(earlier, ['before', 'after'])
      : is(token, 'comma') && (earlier.meaning.weekday > 0 || earlier.meaning.part !== undefined);
    if (!joinsPrefix && !isPrefix(token) && !isAny(token, OPENERS)) break;
    tokens.at--;
  }
  tokens.at += tokens.past(['dot']);
}

function checkStart(attempt: Attempt): void {
  const { tokens } = attempt;
  if (!tokens.at) return;
  const skipped = tokens.list.slice(0, tokens.at);
  // "No1850", "A-1850" and "-1850" are not plainly the year.
  const previous = tokens.peek(-1);
  const isJoined =
    tokens.peek().isTight &&
    tokens.peek().digits > 0 &&
    (is(previous, 'to') || /[a-z#]$/i.test(tokens.source.slice(0, tokens.peek().start)));
  if (isJoined || skipped.some((token) => isAny(token, ESSENTIAL_BEFORE))) tokens.refuseFormat();
  // "?exhibited 1930" doubts the date too.
  attempt.uncertain = is(skipped[0] as Token, 'uncertain');
}

/** Refuses a date that goes on in a way that the grammar does not know: "1850–present", "1850x". */
function checkEnd(tokens: Tokens): void {
  const ahead = tokens.past(['dot']);
  const next = tokens.peek(ahead);
  const following = tokens.peek(ahead + 1);
  const isRemark =
    is(next, 'dash') &&
    !next.isTight &&
    following.meaning === NO_MEANING &&
    /^\p{L}+\s+\S/u.test(tokens.source.slice(following.start));
  if (isRemark) return;
  const isGlued =
    !ahead && next.isTight && /^([a-z+*_]|:\d)/i.test(tokens.source.slice(next.start));
  if (next.digits || next.meaning.month || isGlued || isAny(next, ESSENTIAL_AFTER))
    tokens.refuseFormat();
}

/**
 * In "1978 cast after 1919 original" the first date is a copy's and the second its model's, and
 * catalogues file the object under either. Punctuation would make the second a mere remark.
 */
function readModelDate(attempt: Attempt): FuzzyDate | undefined {
  const { tokens } = attempt;
  const ahead = tokens.list.slice(tokens.at).findIndex((token) => is(token, 'after'));
  if (ahead < 0 || !startsTerm(tokens, ahead + 1)) return;
  const between = tokens.source.slice(tokens.peek().start, tokens.peek(ahead).start);
  if (/[,;:([]/.test(between) || !attempt.choose('copy', [false, true])) return;
  tokens.at += ahead + 1;
  return readExpression({ ...attempt, approximate: false, uncertain: false });
}

const tidy = (words: string) =>
  words.replace(/^[\s.,;:)\]–—-]+|[\s,;:([]+$/g, '').replace(/^[([]([^()[\]]*)[)\]]$/, '$1');

/** Takes the leading date from "published 1836" or "1990 (printed 1998)". Never throws for any `text`. */
export function extractDate(text: unknown, options: ParseOptions = {}): ExtractResult {
  let rest = '';
  const result = readText(text, options, (attempt) => {
    const { tokens } = attempt;
    findStart(tokens);
    checkStart(attempt);
    const before = tokens.source.slice(0, tokens.peek().start);
    const value = readExpression(attempt);
    checkEnd(tokens);
    const after = tokens.source.slice(tokens.peek().start);
    rest = `${tidy(before.replace(/^[?¿]/, ''))} ${tidy(after)}`.trim();
    return readModelDate(attempt) ?? value;
  });
  return { ...result, rest: result.ok ? rest : typeof text === 'string' ? text : '' };
}
