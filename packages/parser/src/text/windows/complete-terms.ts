import { createIssue } from '@fuzzy-date/core/adapter';
import { refuse } from '../../refusal.js';
import { LONGEST_ROLLOVER, type Attempt, type Numeral, type Term } from '../grammar/term.js';
import { isLong } from '../tokens/token.js';
import { pairParts } from './pair-parts.js';
import { LAST } from '../lexicon/parts.js';
import { shareEraBackward, shareEraForward } from './share-era.js';
import { endsText } from '../grammar/clauses.js';

/** "Nov–Feb 1926" runs over New Year; "June–March 1926" is more likely a slip than nine months. */
const LONGEST_WINTER = 6;

/** As `completeYear`, in our era, for one digit or two. */
export function completeCeYear(first: number, short: number, digits: number): number {
  const year = first - (first % (digits === 1 ? 10 : 100)) + short;
  const rollsOver = year < first && digits === 2 && year + 100 - first <= LONGEST_ROLLOVER;
  return rollsOver ? year + 100 : year;
}

/** The year that the last digits of a range's second year stand for. */
function completeYear(attempt: Attempt, first: number, short: Numeral, isBce: boolean): number {
  if (!isBce) return completeCeYear(first, short.value, short.digits);
  const modulus = 10 ** short.digits;
  const year = first - (first % modulus) + short.value;
  // BCE counts down, so "120–80 BC" is whole as it stands, and "150–20 BC" may be.
  if (first >= 1000) return year > first ? year - modulus : year;
  if (year === first || (year > first && short.digits === 2)) return short.value;
  if (year > first) return attempt.choose('shortYear', [year - modulus, short.value]);
  return first - year <= LONGEST_ROLLOVER ? year : attempt.choose('shortYear', [year, short.value]);
}

function takePeriod(term: Term, other: Term): void {
  term.year = other.year;
  term.century = other.century;
  term.isMillennium = other.isMillennium;
  term.isDecade = other.isDecade;
  term.named = other.named;
}

/** Moves the year that `term` took from the other end by `years`, if the range runs over New Year. */
function crossNewYear(term: Term, start: Term, end: Term, years: number): void {
  if (!term.year || !isLong(term.year) || !start.month || !end.month) return;
  if (end.month >= start.month || end.month + 12 - start.month > LONGEST_WINTER) return;
  term.year = { value: term.year.value + (term.era === 'bce' ? -years : years), digits: 4 };
}

/** The 69 of "69 CE – 2nd century" is a year. */
const mayCountCenturies = (lone: Numeral, hasOwnEra = false) =>
  lone.isOrdinal || (lone.value <= 21 && !hasOwnEra);

function takeCentury(term: Term, lone: Numeral, other: Term): void {
  term.century = lone.value;
  term.isMillennium = other.isMillennium;
}

/** The 6 of "1931.4-6" is a month. That of "1931.10-6" is none, and need not be a year either. */
function isShortMonth({ tokens }: Attempt, lone: Numeral, earlier: Term): boolean {
  if (lone.isOrdinal || lone.value > 12) return false;
  if (lone.value > (earlier.month ?? 0)) return true;
  return earlier.reckoning?.era ? false : tokens.refuseFormat();
}

function inheritFromEarlier(attempt: Attempt, term: Term, earlier: Term, isLast: boolean): void {
  const hadEra = term.era !== undefined;
  shareEraForward(attempt, term, earlier);
  const sharesEra = !earlier.era || (!hadEra && term.era === earlier.era);
  const { lone } = term;
  if (lone && earlier.century && !earlier.year && !earlier.isMasked && mayCountCenturies(lone))
    takeCentury(term, lone, earlier);
  else if (lone && earlier.endsWithDay && lone.value <= 31) term.day = lone.value;
  else if (lone && earlier.endsWithMonth && !hadEra && isShortMonth(attempt, lone, earlier))
    term.month = lone.value;
  else if (lone && !lone.isOrdinal) term.year = lone;
  if (term.hasPeriod || term.day !== undefined || term.month !== undefined) term.lone = undefined;

  if (term.day !== undefined) term.month ??= earlier.month;
  if (term.hasPeriod) {
    const { year } = term;
    if (!year || term.century || isLong(year)) return;
    // "años 20-30 del siglo XX" is completed from its end, and "siglo XX, años 20-30" here.
    if (earlier.century && earlier.isDecade) {
      term.century = earlier.century;
      term.isDecade = true;
    } else if (earlier.year && isLong(earlier.year) && sharesEra && !term.isYearWhole) {
      const value = completeYear(attempt, earlier.year.value, year, term.era === 'bce');
      term.year = { value, digits: 4 };
    }
  } else if (term.month !== undefined) {
    term.year = earlier.year;
    crossNewYear(term, earlier, term, 1);
  } else if (!term.lone && (earlier.partFollows || (isLast && earlier.isBroad && earlier.part))) {
    // "15th century, middle or third quarter"
    takePeriod(term, earlier);
    term.partFollows = true;
  }
}

/** Whether the "second" of "second or third quarter of the 4th century" counts quarters. */
function countsParts(attempt: Attempt, term: Term, lone: Numeral, later: Term): boolean {
  const { part, century } = later;
  if (term.part || !part?.isCounted || later.partFollows) return false;
  if (part.nth !== LAST ? lone.value >= part.nth : lone.value > 3) return false;
  const centuryBefore = century && century + (later.era === 'bce' ? 1 : -1);
  return lone.value !== centuryBefore || attempt.choose('loneOrdinal', [true, false]);
}

function inheritFromLater(attempt: Attempt, term: Term, later: Term): void {
  const hadEra = term.era !== undefined && term.link === undefined;
  shareEraBackward(attempt, term, later);
  const { lone } = term;
  if (lone) {
    term.lone = undefined;
    if (later.part && countsParts(attempt, term, lone, later))
      term.part = { division: later.part.division, nth: lone.value };
    else if (later.century && !later.year && mayCountCenturies(lone, hadEra))
      takeCentury(term, lone, later);
    else if (later.day !== undefined && (!term.era || term.era === later.era))
      term.day = lone.value;
    // "2 to mid-May 1930" starts with a day.
    else if (later.isMonthNamed && later.part && !term.era) term.day = lone.value;
    else if (later.isMonthNamed && !term.era) attempt.tokens.refuseFormat();
    // "3–4/1980" starts with a month.
    else if (later.month !== undefined && !term.era) term.month = lone.value;
    else term.lone = lone;
  }
  if (term.lone && !term.lone.isOrdinal) term.year = term.lone;
  if (term.year && !isLong(term.year) && !term.century) {
    // "50–150" cannot start in 1850.
    term.isYearWhole ||= later.year?.digits === 3 && later.month === undefined && !later.isDecade;
    if (later.century && later.isDecade && !later.isMasked) {
      term.century = later.century;
      term.isDecade = true;
    }
  }
  if (term.hasPeriod || term.lone) return;

  if (term.day !== undefined || term.month === undefined) term.month ??= later.month;
  takePeriod(term, later);
  if (!lone || term.day !== undefined) crossNewYear(term, term, later, -1);
}

/** A number with no unit: a year, or with an ordinal's suffix a century. */
function settleLone(attempt: Attempt, term: Term, lone: Numeral): void {
  const { tokens } = attempt;
  // "5th B.C." and "fin XIXe" are centuries, and "3rd" alone may be anything.
  const isWhole = endsText(tokens, 0);
  const hasPart = attempt.terms.some((other) => other.part);
  if (!lone.isOrdinal) term.year = lone;
  else if (term.era || (isWhole && (hasPart || lone.isRoman))) term.century = lone.value;
  else tokens.refuseFormat();
  term.mustLead ||= !term.era && term.century !== undefined;
  term.lone = undefined;
}

/** Fills in what the ends of a range leave to each other: "5–20 March 1980", "1818–20". */
export function completeTerms(attempt: Attempt, terms: Term[]): Term[] {
  for (let at = 1; at < terms.length; at++)
    inheritFromEarlier(attempt, terms[at] as Term, terms[at - 1] as Term, at === terms.length - 1);
  for (let at = terms.length - 1; at >= 0; at--) {
    const term = terms[at] as Term;
    const later = terms[at + 1];
    if (later) inheritFromLater(attempt, term, later);
    if (term.lone) settleLone(attempt, term, term.lone);
    if (term.hasPeriod) continue;
    if (term.month === undefined && term.day === undefined) attempt.tokens.refuseFormat();
    refuse(createIssue('missing_year'));
  }
  return pairParts(attempt, terms);
}
