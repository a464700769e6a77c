import { createIssue, daysInMonth, toDayKey, weekdayOf } from '@fuzzy-date/core/adapter';
import { CAUSES, refuse } from '../../refusal.js';
import { monthsWindow, valueOf, type Window } from '../../window.js';
import { calendarWindow, daysOfMonth, lastYearOfEra, sameMonths } from './calendar-window.js';
import { isGedcom } from '../grammar/gedcom.js';
import type { Attempt, Numeral, Term } from '../grammar/term.js';
import { isLong } from '../tokens/token.js';
import { NAMED_PARTS, type Part, type Period, spanOfPart } from '../lexicon/parts.js';
import { countsOwnYears } from '../lexicon/reckoning.js';
import { periodWindow } from './period-window.js';

const CREATION_TO_CHRIST = 5508;
const YEARS_IN = { millennium: 1000, century: 100, decade: 10 };

const spanOf = (attempt: Attempt, part: Part, period: Period) =>
  spanOfPart(part, period) ?? attempt.tokens.refuseUnsupported(CAUSES.part);

function betweenYears(attempt: Attempt, { reckoning }: Term, first: number, last: number): Window {
  if (reckoning?.calendar) {
    return {
      earliestKey: calendarWindow(attempt, reckoning, first).earliestKey,
      latestKey: calendarWindow(attempt, reckoning, last).latestKey,
    };
  }
  for (const year of [first, last])
    if (Math.abs(year) > 9999) refuse(createIssue('invalid_year', year));
  return { earliestKey: toDayKey(first, 1, 1), latestKey: toDayKey(last, 12, 31) };
}

function yearsWindow(
  attempt: Attempt,
  term: Term,
  period: keyof typeof YEARS_IN,
  lowest: number,
): Window {
  if (term.month !== undefined || term.day !== undefined || term.margin || term.weekday)
    attempt.tokens.refuseFormat();
  const size = YEARS_IN[period];
  const [from, to] = term.part ? spanOf(attempt, term.part, period) : [0, size - 1];
  // The first decade, century and millennium stop at the change of era.
  if (term.era !== 'bce') {
    const { reckoning } = term;
    const [first, last] = [Math.max(1, lowest + from), lowest + to];
    const mayEndEarly = period === 'decade' && reckoning?.era;
    const end = mayEndEarly ? lastYearOfEra(reckoning, first, last) : last;
    return betweenYears(attempt, term, first, end);
  }
  const first = 2 - lowest - size;
  return betweenYears(attempt, term, first + from, Math.min(0, first + to));
}

function yearOfEra(attempt: Attempt, term: Term, year: Numeral): number {
  const { tokens, century } = attempt;
  if (year.value > 10_000) refuse(createIssue('invalid_year', year.value));
  if (year.isOrdinal) tokens.refuseFormat();
  if (term.century) {
    if (isLong(year) || !term.isDecade || term.isMillennium) tokens.refuseFormat();
    return (term.century - 1) * 100 + year.value;
  }
  if (isLong(year) || term.era || term.isYearWhole || countsOwnYears(term.reckoning))
    return year.value;
  // One digit is no year cut short, and outside GEDCOM hardly a year at all.
  if (year.digits === 1)
    return /^[A-Z]/.test(tokens.source) && isGedcom(tokens) ? year.value : tokens.refuseFormat();
  return (century ?? attempt.choose('century', [1800, 1900, 2000])) + year.value;
}

function fieldsWindow({ month = 0, day = 0 }: Term, year: number): Window {
  const length = daysInMonth(year, month || 12);
  if (Math.abs(year) <= 9999 && month <= 12 && day <= (month && length)) {
    return {
      earliestKey: toDayKey(year, month || 1, day || 1),
      latestKey: toDayKey(year, month || 12, day || length),
    };
  }
  // Core words the refusal. Its parts take year 0 for unknown, so 1 BC goes as the like leap year 400.
  return valueOf({ y: year || 400, m: month, d: day });
}

function dateWindow(attempt: Attempt, term: Term, year: number): Window {
  const { reckoning } = term;
  const { earliestKey, latestKey } = reckoning?.calendar
    ? calendarWindow(attempt, reckoning, year, term.month, term.day)
    : fieldsWindow(term, year);
  if (term.weekday) {
    if (!term.day) attempt.tokens.refuseFormat();
    if (weekdayOf(earliestKey) !== term.weekday) attempt.tokens.refuseUnsupported(CAUSES.weekday);
  }
  if (!term.part) return { earliestKey, latestKey };
  if (term.day) attempt.tokens.refuseUnsupported(CAUSES.part);
  if (term.month) {
    const [first, last] = spanOf(attempt, term.part, 'month');
    if (reckoning?.calendar) return daysOfMonth(attempt, term, year, first, last);
    return {
      earliestKey: earliestKey + first - 1,
      latestKey: Math.min(latestKey, earliestKey + last - 1),
    };
  }
  // The Old Russian "лето 6576" is a year from the Creation, and no summer.
  if (term.part === NAMED_PARTS.summer && year > CREATION_TO_CHRIST && !reckoning?.calendar)
    attempt.tokens.refuseUnsupported(CAUSES.calendar);
  const [first, last] = spanOf(attempt, term.part, 'year');
  // A year has a winter at each end.
  const isWinter = term.part === NAMED_PARTS.winter;
  const start = isWinter ? year - (term.winterShift ?? attempt.choose('winter', [1, 0])) : year;
  const months = monthsWindow(start, first, last);
  return reckoning?.calendar ? sameMonths(attempt, reckoning, months) : months;
}

/** The first year of the century that an Italian "fine 1800" or "fine dell'800" may name; or 0. */
function namedCentury({ tokens, choose }: Attempt, term: Term, year: number): number {
  if (!tokens.lexicon.hundredsNameCenturies || year % 100 || term.month !== undefined) return 0;
  const isShort = year < 1000 && !term.era;
  const isElided = isShort && term.isElided;
  if (term.part ? term.part.division === 'season' : !isElided) return 0;
  if (!(isElided && term.part) && !choose('hundreds', [false, true])) return 0;
  return isShort ? year + 1000 : year;
}

/** The days that a completed term stands for. */
export function termWindow(attempt: Attempt, term: Term): Window {
  if (term.window) return term.window;
  if (term.named) return periodWindow(attempt, term, term.named);
  const isBce = term.era === 'bce';
  if (!term.year) {
    if (!term.century || term.century > 100) return attempt.tokens.refuseFormat();
    const period = term.isMillennium ? 'millennium' : 'century';
    // The 19th century is 1800–1899, and the 5th BC is 500–401; "14-- BC" is 1499–1400.
    const lowest = (term.century - 1) * YEARS_IN[period] + (isBce && !term.isMasked ? 1 : 0);
    return yearsWindow(attempt, term, period, lowest);
  }
  const year = yearOfEra(attempt, term, term.year);
  if (term.isDecade) {
    if (year % 10 !== 0) attempt.tokens.refuseFormat();
    // The start of "années 1880-1900" has settled the unit.
    const [first] = attempt.terms;
    const followsDecade = first?.decadesWord && first.year && first.year.value % 100 > 0;
    // So has that of "1190-е – 1200-е".
    const isNextDecade = first?.isDecade && term.link === 'to' && first.year?.value === year - 10;
    const mayBeCentury = year % 100 === 0 && !term.century && !followsDecade && !isNextDecade;
    const period = mayBeCentury
      ? attempt.choose('hundreds', ['decade', 'century'] as const)
      : 'decade';
    return yearsWindow(attempt, term, period, year);
  }
  const century = namedCentury(attempt, term, year);
  if (century) return yearsWindow(attempt, term, 'century', century);
  if (year === 0) refuse({ code: 'invalid_year', message: CAUSES.noYearZero });
  const signedYear = isBce ? 1 - year : year;
  if (!term.margin) return dateWindow(attempt, term, signedYear);
  // Beside a month or a day, "± 6" does not say what it counts.
  if (term.month !== undefined || term.part) attempt.tokens.refuseFormat();
  return betweenYears(attempt, term, signedYear - term.margin, signedYear + term.margin);
}
