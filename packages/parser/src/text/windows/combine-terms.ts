import { createIssue, OPEN_END, OPEN_START, toDayKey } from '@fuzzy-date/core/adapter';
import { refuse } from '../../refusal.js';
import { hasGap, valueOf, type Window } from '../../window.js';
import type { Attempt, Term } from '../grammar/term.js';
import { intersect, isOpen } from './narrow.js';
import { termWindow } from './term-window.js';

function join(earlier: Window, later: Window): Window {
  if (earlier.earliestKey > later.latestKey) {
    const [first, last] = [earlier, later].map((end) => valueOf({ ...end, flag: '' }).toString());
    refuse(createIssue('reversed_range', first ?? '', last ?? ''));
  }
  return { earliestKey: earlier.earliestKey, latestKey: later.latestKey };
}

function opensStart(attempt: Attempt, first: Term, last: Term): boolean {
  if (first.limit === 'before' || first.closer === 'before' || last.closer === 'before')
    return true;
  // "1854-1860 (avant)" is before that range, or from 1854 to before 1860.
  const mayCoverRange = last.limit === 'before' && last.limitFollows && !first.limit;
  return mayCoverRange && attempt.choose('limitScope', [true, false]);
}

/** "after 1819–20" is after a range. Catalogues also set a start and an end side by side: "na 1600 - 1650". */
function coversRange(attempt: Attempt, first: Term, last: Term): boolean {
  if (!last.standsApart) return true;
  // Each end has a qualifier of its own in "post 1550 - ca 1560".
  const isStart =
    first.startsRange || first.limitFollows || (last.isApproximate && !first.isApproximate);
  return !isStart && attempt.choose('limitScope', [true, false]);
}

/** "1885 vers ; 1890 avant" and "1885 après ; 1890 vers" give a start and an end. */
function areEnds([first, last, third]: Term[]): boolean {
  if (!first || last?.link !== 'list' || third || first.isBroad || last.isBroad) return false;
  const isCirca = (term: Term) => term.isApproximate && !term.limit && !term.closer;
  return isCirca(first)
    ? last.limit === 'before' && last.limitFollows
    : first.limit === 'after' && first.limitFollows && isCirca(last);
}

/** The days of one term, or of several that `to` joins, with the ends that their limits open. */
function spanWindow(attempt: Attempt, span: Term[], hasRange: boolean): Window {
  const first = span[0] as Term;
  const last = span.at(-1) as Term;
  let window = termWindow(attempt, first);
  for (let at = 1; at < span.length; at++) {
    const term = span[at] as Term;
    const isMisplaced =
      term === last ? term.limit === 'between' && !term.limitFollows : (term.limit ?? term.closer);
    if (isMisplaced || first.closer === 'after') attempt.tokens.refuseFormat();
    window = join(window, termWindow(attempt, term));
  }
  if (first.limit === 'between' && !hasRange) attempt.tokens.refuseFormat();

  const hasOpenStart = opensStart(attempt, first, last);
  const hasOpenEnd =
    last.closer === 'after' ||
    last.limit === 'after' ||
    (last.limit === 'from' && (last !== first || !hasRange)) ||
    (first.limit === 'after' && last.limit !== 'before' && coversRange(attempt, first, last));
  if (hasOpenStart && hasOpenEnd) attempt.tokens.refuseFormat();
  return {
    earliestKey: hasOpenStart ? OPEN_START : window.earliestKey,
    latestKey: hasOpenEnd ? OPEN_END : window.latestKey,
  };
}

const cover = (one: Window, other: Window): Window => ({
  earliestKey: Math.min(one.earliestKey, other.earliestKey),
  latestKey: Math.max(one.latestKey, other.latestKey),
});

/** "1967 or 1968" is one window; "1826 or 1834" is two readings. */
export function either(attempt: Attempt, windows: Window[]): Window {
  // "first quarter or middle" leaves out nine years only by our convention.
  const slack = attempt.terms.every((term) => term.century && !term.year) ? toDayKey(9, 0, 0) : 0;
  const unbroken: Window[] = [];
  for (const window of windows.toSorted((a, b) => a.earliestKey - b.earliestKey)) {
    const previous = unbroken.at(-1);
    if (!previous || hasGap({ ...previous, latestKey: previous.latestKey + slack }, window))
      unbroken.push(window);
    else unbroken[unbroken.length - 1] = cover(previous, window);
  }
  const window = unbroken.length > 1 ? attempt.choose('or', unbroken) : (unbroken[0] as Window);
  const isEverything = window.earliestKey === OPEN_START && window.latestKey === OPEN_END;
  return isEverything ? attempt.tokens.refuseFormat() : window;
}

/** Both limits hold in "after 1850, before 1860". */
function both(attempt: Attempt, one: Window, other: Window): Window {
  const [start, end] = one.latestKey === OPEN_END ? [one, other] : [other, one];
  if (start.latestKey !== OPEN_END || end.earliestKey !== OPEN_START) attempt.tokens.refuseFormat();
  return join(start, end);
}

/** The days that the completed terms of an expression stand for. */
export function combineTerms(attempt: Attempt, terms: Term[]): Window {
  if (terms.length === 1) return spanWindow(attempt, terms, false);
  if (areEnds(terms)) return terms.map((term) => termWindow(attempt, term)).reduce(join);
  const spans: Term[][] = [];
  for (const term of terms) {
    if (term.link === 'to') spans.at(-1)?.push(term);
    else spans.push([term]);
  }
  const hasRange = spans.length < terms.length;
  const readings: Window[] = [];
  for (const span of spans) {
    const { link, isBroad } = span[0] as Term;
    const window = spanWindow(attempt, span, hasRange);
    const previous = link === 'or' ? undefined : readings.pop();
    if (!previous) readings.push(window);
    else if (isOpen(previous) && isOpen(window)) readings.push(both(attempt, previous, window));
    else if (isOpen(previous) || isOpen(window)) {
      // A limit narrows a century. Beside a year it dates something else.
      const shared = intersect(previous, window);
      const narrows = link === 'list' && (isOpen(window) ? terms[0]?.isBroad : isBroad);
      if (!narrows || shared.earliestKey > shared.latestKey) attempt.tokens.refuseFormat();
      readings.push(shared);
    } else if (link === 'and') readings.push(cover(previous, window));
    else readings.push(previous, window);
  }
  return either(attempt, readings);
}
