import { createIssue } from '@fuzzy-date/core';
import { refuse } from './refusal.js';
import { type Attempt, isLong, type Numeral, type Term } from './term.js';

/** "1899–02" crosses into the next century; "1920–15" is more likely a slip than 95 years. */
const LONGEST_ROLLOVER = 25;

const hasPeriod = (term: Term) => term.year !== undefined || term.century !== undefined;

/** The year that the last digits of a range's second year stand for. */
function completeYear(attempt: Attempt, first: number, short: Numeral, isBce: boolean): number {
  const modulus = 10 ** short.digits;
  const year = first - (first % modulus) + short.value;
  if (!isBce) {
    const rollsOver = year < first && short.digits === 2 && year + 100 - first <= LONGEST_ROLLOVER;
    return rollsOver ? year + 100 : year;
  }
  // BCE counts down, so "120–80 BC" is whole as it stands, and "150–20 BC" may be.
  if (first >= 1000) return year > first ? year - modulus : year;
  if (year >= first) return short.value;
  return first - year <= LONGEST_ROLLOVER ? year : attempt.choose('shortYear', [year, short.value]);
}

function inheritFromEarlier(attempt: Attempt, term: Term, earlier: Term): void {
  const sharesEra = !term.era || !earlier.era;
  term.era ??= earlier.era;
  if (term.lone && earlier.century && !earlier.year) term.century = term.lone.value;
  else if (term.lone && earlier.endsWithDay && term.lone.value <= 31) term.day = term.lone.value;
  else term.year ??= term.lone;
  term.lone = undefined;

  if (term.day !== undefined) term.month ??= earlier.month;
  if (!hasPeriod(term)) {
    if (term.month !== undefined) term.year = earlier.year;
  } else if (
    term.year &&
    !term.century &&
    !isLong(term.year) &&
    earlier.year &&
    isLong(earlier.year) &&
    sharesEra
  ) {
    const value = completeYear(attempt, earlier.year.value, term.year, term.era === 'bce');
    term.year = { value, digits: 4 };
  }
}

function inheritFromLater(term: Term, later: Term): void {
  term.era ??= later.era;
  if (term.lone && later.century && !later.year) term.century = term.lone.value;
  else if (term.lone && later.day !== undefined) term.day = term.lone.value;
  // "3–4/1980" starts with a month.
  else if (term.lone && later.month !== undefined && !term.era) term.month = term.lone.value;
  else term.year ??= term.lone;
  term.lone = undefined;
  if (hasPeriod(term)) return;

  if (term.day !== undefined || term.month === undefined) term.month ??= later.month;
  term.year = later.year;
  term.century = later.century;
  term.isDecade = later.isDecade;
}

/** Fills in what the ends of a range leave to each other: "5–20 March 1980", "1818–20". */
export function completeTerms(attempt: Attempt, terms: Term[]): void {
  terms.forEach((term, at) => {
    const earlier = terms[at - 1];
    if (earlier) inheritFromEarlier(attempt, term, earlier);
  });
  for (let at = terms.length - 1; at >= 0; at--) {
    const term = terms[at] as Term;
    const later = terms[at + 1];
    if (later) inheritFromLater(term, later);
    term.year ??= term.lone;
    if (hasPeriod(term)) continue;
    if (term.month === undefined && term.day === undefined) attempt.tokens.refuseFormat();
    refuse(createIssue('missing_year'));
  }
}
