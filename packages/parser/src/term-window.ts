import {
  createIssue,
  type DayKey,
  daysInMonth,
  FuzzyDate,
  toDayKey,
  weekdayOf,
} from '@fuzzy-date/core';
import { PARTS, type PartWindows } from './parts.js';
import { CAUSES, refuse } from './refusal.js';
import { type Attempt, isLong, type Numeral, type Term } from './term.js';

export interface Window {
  earliestKey: DayKey;
  latestKey: DayKey;
}

export function valueOf(input: unknown): FuzzyDate {
  const result = FuzzyDate.safeFrom(input);
  return result.ok ? result.value : refuse(result.issue);
}

/** Months outside 1 to 12 run into the neighbouring years. */
export function monthsWindow(year: number, first: number, last: number): Window {
  const carry = (month: number) => Math.floor((month - 1) / 12);
  const lastYear = year + carry(last);
  const lastMonth = last - carry(last) * 12;
  return {
    earliestKey: toDayKey(year + carry(first), first - carry(first) * 12, 1),
    latestKey: toDayKey(lastYear, lastMonth, daysInMonth(lastYear, lastMonth)),
  };
}

function spanOf(attempt: Attempt, term: Term, period: keyof PartWindows, whole: [number, number]) {
  if (!term.part) return whole;
  return PARTS[term.part][period] ?? attempt.tokens.refuseUnsupported(CAUSES.part);
}

function yearsWindow(
  attempt: Attempt,
  term: Term,
  period: 'century' | 'decade',
  lowest: number,
): Window {
  if (term.month !== undefined || term.day !== undefined) attempt.tokens.refuseFormat();
  const size = period === 'century' ? 100 : 10;
  const [from, to] = spanOf(attempt, term, period, [0, size - 1]);
  const isBce = term.era === 'bce';
  const first = isBce ? 2 - lowest - size : lowest;
  // The first decade and century stop at the change of era.
  return {
    earliestKey: toDayKey(isBce ? first + from : Math.max(1, first + from), 1, 1),
    latestKey: toDayKey(isBce ? Math.min(0, first + to) : first + to, 12, 31),
  };
}

function yearOfEra(attempt: Attempt, term: Term, year: Numeral): number {
  if (year.value > 10_000) refuse(createIssue('invalid_year', year.value));
  if (term.century) {
    if (isLong(year) || !term.isDecade) attempt.tokens.refuseFormat();
    return (term.century - 1) * 100 + year.value;
  }
  if (isLong(year) || term.era) return year.value;
  if (year.digits === 1) attempt.tokens.refuseFormat();
  return (attempt.century ?? attempt.choose('century', [1800, 1900, 2000])) + year.value;
}

function dateWindow(attempt: Attempt, term: Term, year: number): Window {
  // Core's parts take year 0 for unknown, so 1 BC is checked as the like leap year 400.
  const checked = valueOf({ y: year || 400, m: term.month, d: term.day });
  const shift = year ? 0 : toDayKey(400, 0, 0);
  const earliestKey = checked.earliestKey - shift;
  const latestKey = checked.latestKey - shift;
  if (term.weekday) {
    if (!term.day) attempt.tokens.refuseFormat();
    if (weekdayOf(earliestKey) !== term.weekday) attempt.tokens.refuseUnsupported(CAUSES.weekday);
  }
  if (!term.part) return { earliestKey, latestKey };
  if (term.day) attempt.tokens.refuseUnsupported(CAUSES.part);
  if (term.month) {
    const [first, last] = spanOf(attempt, term, 'month', [1, 31]);
    return {
      earliestKey: earliestKey + first - 1,
      latestKey: Math.min(latestKey, earliestKey + last - 1),
    };
  }
  const [first, last] = spanOf(attempt, term, 'year', [1, 12]);
  // A year has a winter at each end.
  return monthsWindow(
    term.part === 'winter' ? year - attempt.choose('winter', [1, 0]) : year,
    first,
    last,
  );
}

/** The days that a completed term stands for. */
export function termWindow(attempt: Attempt, term: Term): Window {
  const isBce = term.era === 'bce';
  if (!term.year) {
    if (!term.century) attempt.tokens.refuseFormat();
    // The 19th century is 1800–1899, and the 5th BC is 500–401.
    return yearsWindow(attempt, term, 'century', (term.century - 1) * 100 + (isBce ? 1 : 0));
  }
  const year = yearOfEra(attempt, term, term.year);
  if (term.isDecade) {
    if (year % 10 !== 0) attempt.tokens.refuseFormat();
    const mayBeCentury = year % 100 === 0 && !term.century;
    const period = mayBeCentury
      ? attempt.choose('hundreds', ['decade', 'century'] as const)
      : 'decade';
    return yearsWindow(attempt, term, period, year);
  }
  if (year === 0) refuse({ code: 'invalid_year', message: CAUSES.noYearZero });
  return dateWindow(attempt, term, isBce ? 1 - year : year);
}
