import {
  addDays,
  createIssue,
  type FuzzyDate,
  OPEN_END,
  OPEN_START,
  toFlag,
} from '@fuzzy-date/core';
import { completeTerms } from './complete-terms.js';
import { readTerm } from './read-term.js';
import { CAUSES, refuse } from './refusal.js';
import type { Attempt, Term } from './term.js';
import { startsTerm } from './term-start.js';
import { termWindow, valueOf, type Window } from './term-window.js';
import { is } from './tokens.js';

type Opener = 'before' | 'after' | 'from' | 'between' | undefined;

/** "1794–c.1830–5" has three terms, and "1794–5–c.1830–5" four. */
const MOST_TERMS = 4;

function readOpener(attempt: Attempt): Opener {
  const { tokens } = attempt;
  const ahead = tokens.past(['open', 'approximate', 'uncertain', 'dot', 'filler']);
  const token = tokens.peek(ahead);
  const role =
    token.meaning.month || !token.hasRoles
      ? undefined
      : (['between', 'from', 'after', 'before', 'until'] as const).find((name) => is(token, name));
  if (!role) {
    tokens.at += tokens.past(['open']);
    return;
  }
  for (let passed = 0; passed < ahead; passed++) {
    attempt.approximate ||= is(tokens.peek(passed), 'approximate');
    attempt.uncertain ||= is(tokens.peek(passed), 'uncertain');
  }
  tokens.at += ahead + 1;
  // "pre-1901"
  if (tokens.peek().isTight) tokens.take('hyphen');
  return role === 'until' ? 'before' : role;
}

function readFlagsAfter(attempt: Attempt): void {
  const { tokens } = attempt;
  while (!tokens.isDone) {
    const ahead = tokens.past(['dot', 'open', 'close']);
    const token = tokens.peek(ahead);
    // Before another date, "c." and "~" belong to that one.
    if (is(token, 'approximateAfter') && !startsTerm(tokens, ahead + 1)) attempt.approximate = true;
    else if (is(token, 'uncertainAfter')) attempt.uncertain = true;
    else return;
    tokens.at += ahead + 1;
  }
}

function readTerms(attempt: Attempt, opener: Opener): { terms: Term[]; orAt: number } {
  const { tokens } = attempt;
  const terms: Term[] = [];
  let orAt = 0;
  for (;;) {
    terms.push(readTerm(attempt, terms.at(-1)));
    readFlagsAfter(attempt);
    if (tokens.isDone) return { terms, orAt };
    const ahead = tokens.past(['dot', 'open', 'close', 'comma']);
    const joiner = tokens.peek(ahead);
    const isOr = is(joiner, 'or') && !orAt;
    const joins = isOr || is(joiner, 'to') || (opener === 'between' && is(joiner, 'and'));
    // A typewriter's dash is two hyphens.
    const next = tokens.past(['dash'], ahead + 1);
    if (!joins || !startsTerm(tokens, next)) return { terms, orAt };
    if (terms.length === MOST_TERMS) tokens.refuseFormat();
    if (isOr) orAt = terms.length;
    tokens.at += next;
  }
}

function join(windows: Window[]): Window {
  return windows.reduce((earlier, later) => {
    if (earlier.earliestKey > later.latestKey) {
      const [first, last] = [earlier, later].map((end) => valueOf({ ...end, flag: '' }).toString());
      refuse(createIssue('reversed_range', first ?? '', last ?? ''));
    }
    return { earliestKey: earlier.earliestKey, latestKey: later.latestKey };
  });
}

/** "1967 or 1968" is one window; "1826 or 1834" is two readings. */
function either(attempt: Attempt, one: Window, other: Window): Window {
  const [first, last] = one.earliestKey <= other.earliestKey ? [one, other] : [other, one];
  if (addDays(first.latestKey, 1) < last.earliestKey) return attempt.choose('or', [one, other]);
  return { earliestKey: first.earliestKey, latestKey: Math.max(first.latestKey, last.latestKey) };
}

/** The second half of "after 1850, before 1860". */
function readUpperLimit(attempt: Attempt): Term | undefined {
  const { tokens } = attempt;
  const ahead = tokens.past(['dot', 'comma', 'and']);
  if (!is(tokens.peek(ahead), 'before') || !startsTerm(tokens, ahead + 1)) return;
  tokens.at += ahead + 1;
  const term = readTerm(attempt, undefined);
  readFlagsAfter(attempt);
  return term;
}

function readCloser(attempt: Attempt, isRange: boolean): 'before' | 'after' | undefined {
  const { tokens } = attempt;
  const ahead = tokens.past(['dot', 'open', 'close', 'comma']);
  const token = tokens.peek(ahead);
  if (is(token, 'calendar')) tokens.refuseUnsupported(CAUSES.calendar);
  const endsRange = isRange && is(token, 'rangeEnd');
  if (!endsRange && !is(token, 'orEarlier') && !is(token, 'orLater')) return;
  tokens.at += ahead + 1;
  readFlagsAfter(attempt);
  return endsRange ? undefined : is(token, 'orEarlier') ? 'before' : 'after';
}

/**
 * Reads one date from the current place on, and stops where it ends:
 *
 *     expression = [opener] term { (to | and | or) term } [closer]
 */
export function readExpression(attempt: Attempt): FuzzyDate {
  const { tokens } = attempt;
  const opener = readOpener(attempt);
  const { terms, orAt } = readTerms(attempt, opener);
  const upperLimit = opener === 'after' && !orAt ? readUpperLimit(attempt) : undefined;
  if (upperLimit) terms.push(upperLimit);
  const isRange = terms.length > 1;
  const closer = tokens.isDone ? undefined : readCloser(attempt, isRange);
  if (opener === 'between' && !isRange) tokens.refuseFormat();

  completeTerms(attempt, terms);
  const windows = terms.map((term) => termWindow(attempt, term));
  const window = orAt
    ? either(attempt, join(windows.slice(0, orAt)), join(windows.slice(orAt)))
    : join(windows);

  const opensStart = opener === 'before' || closer === 'before';
  const opensEnd =
    (opener === 'after' && !upperLimit) ||
    closer === 'after' ||
    (opener === 'from' && (!isRange || orAt > 0));
  if (opensStart && opensEnd) tokens.refuseFormat();
  return valueOf({
    earliestKey: opensStart ? OPEN_START : window.earliestKey,
    latestKey: opensEnd ? OPEN_END : window.latestKey,
    flag: toFlag(attempt),
  });
}
