import { createIssue, fromDayKey } from '@fuzzy-date/core/adapter';
import { CAUSES, refuse } from '../../refusal.js';
import type { Attempt, Term } from '../grammar/term.js';
import type { Reckoning } from '../lexicon/meaning.js';
import { isLong } from '../tokens/token.js';
import { completeEraYear } from './short-years.js';
import { countsOwnYears, GREGORIAN, isSameCalendar } from '../lexicon/reckoning.js';
import { followsSign } from '../grammar/signs.js';

/** A year that would lie past this one is not meant in that calendar: the 1790 of "AH 1203–1790". */
const LAST_LIKELY_YEAR = 2100;
const LONGEST_LIKELY_RANGE = 1000;

const GEDCOM_RANGE = /^(?:bet|from) .*@#d/i;
const GEDCOM_7_RANGE = /^(?:BET|FROM) .*\b(?:JULIAN|GREGORIAN|HEBREW|FRENCH_R) /;

/** Whether a term needs no other to say its year. */
export function standsAlone({ year, century, named, era, reckoning, isYearWhole }: Term): boolean {
  if (century !== undefined || named) return true;
  return (
    year !== undefined &&
    (isLong(year) || isYearWhole || Boolean(era ?? reckoning?.calendar?.hasOwnMonths))
  );
}

/** "April", "AD", a century and a year of four digits each rule some calendars out. */
function mayBeIn({ isMonthNamed, era, year, century }: Term, reckoning: Reckoning): boolean {
  const { calendar } = reckoning;
  if (calendar?.years === 'short' && (century || (year?.value ?? 0) > 999)) return false;
  return !(isMonthNamed && calendar?.hasOwnMonths) && !(era && countsOwnYears(reckoning));
}

/** A term's year, or the middle of its century. */
const countOf = ({ century, isMillennium, year }: Term) =>
  century && !isMillennium ? century * 100 - 50 : year?.value;

/** Whether the plain year of "AH 1203–1210" or "AH 1203–1790" is counted as the named one is. */
function sharesCount(attempt: Attempt, term: Term, named: Term, isLater: boolean): boolean {
  const { calendar, era } = named.reckoning as Reckoning;
  const plain = countOf(term);
  const own = countOf(named);
  if (plain === undefined || own === undefined) return true;
  const ourYearOf = (year: number) => {
    const windows = calendar?.toWindows({ era, year });
    return Array.isArray(windows) && windows[0] ? fromDayKey(windows[0].earliestKey).year : NaN;
  };
  const joined = isLater ? term : attempt.terms[attempt.terms.indexOf(term) + 1];
  const isSlashed = joined !== undefined && followsSign(attempt.tokens, joined);
  // In "727/1326 AH" the mark stands beside our year, and is no reason for a range of six centuries.
  if (isSlashed && Math.abs(ourYearOf(plain) - own) <= 1)
    attempt.tokens.refuseUnsupported(CAUSES.markOnOurYear);
  const ours = ourYearOf(own);
  if (Number.isNaN(ours)) return true;
  const distance = Math.abs(plain - own);
  if (distance < Math.abs(plain - ours)) return true;
  // After a slash, a year near ours gives the same date again.
  if (isSlashed) return false;
  const isReversed = isLater ? plain < ours - 1 : plain > ours + 1;
  if (isReversed) return true;
  const isLikely = distance < LONGEST_LIKELY_RANGE && ours + plain - own <= LAST_LIKELY_YEAR;
  return isLikely && attempt.choose('sharedCalendar', [true, false]);
}

/** Whether the calendar that `named` names holds for `term` too. */
function reaches(attempt: Attempt, named: Term, term: Term): boolean {
  if (!mayBeIn(term, named.reckoning as Reckoning)) return false;
  const isLater = term.start > named.start;
  // Each date of a GEDCOM range has its own calendar. Elsewhere a mark outside a range covers it.
  const { source } = attempt.tokens;
  const isGedcom = GEDCOM_RANGE.test(source) || GEDCOM_7_RANGE.test(source);
  if (countsOwnYears(named.reckoning)) {
    if (isGedcom && (countOf(term) ?? 0) <= LAST_LIKELY_YEAR) return false;
    return (!isLater && !standsAlone(named)) || sharesCount(attempt, term, named, isLater);
  }
  if (isGedcom) return false;
  return named === attempt.outer || named.markSide === (isLater ? 'before' : 'after');
}

/** The term that `completeTerms` will take a missing year from. */
const lenderOf = (terms: Term[], at: number) =>
  terms.slice(0, at).findLast(standsAlone) ?? terms.slice(at + 1).find(standsAlone);

function borrow(term: Term, lender: Term): void {
  const lent = lender.reckoning as Reckoning;
  const own = term.reckoning ?? (mayBeIn(term, lent) ? lent : GREGORIAN);
  term.reckoning = isSameCalendar(own, lent) ? { ...own, era: own.era ?? lent.era } : own;
  if (isSameCalendar(own, lent) || !(countsOwnYears(own) || countsOwnYears(lent))) return;
  // The "an II" of "5 mai – 9 thermidor an II" is no year for May.
  if (!term.year && !term.lone) refuse(createIssue('missing_year'));
  term.isYearWhole = true;
}

/** Gives every term its calendar: the one it names, that of the other end, or the option's. */
export function shareCalendars(attempt: Attempt, terms: Term[]): void {
  const { outer, tokens } = attempt;
  const usual = { calendar: tokens.calendars?.usual };
  const named = terms.filter((term) => term.reckoning);
  // In "5th century (before 450) AH" the mark comes too late for the century.
  const isLate = ({ markSide, reckoning }: Term) =>
    markSide === 'after' &&
    countsOwnYears(reckoning) &&
    !isSameCalendar(reckoning, outer?.reckoning);
  if (outer && named.some(isLate)) tokens.refuseUnsupported(CAUSES.twoCalendars);
  if (outer) named.unshift(outer);
  const lenders = terms.map((term, at) => (standsAlone(term) ? undefined : lenderOf(terms, at)));
  terms.forEach((term, at) => {
    if (term.reckoning || lenders[at]) return;
    const nearest = [
      named.findLast(({ start }) => start < term.start),
      named.find(({ start }) => start > term.start),
    ];
    const source = nearest.find((other) => other && reaches(attempt, other, term));
    term.reckoning = source?.reckoning ?? (mayBeIn(term, usual) ? usual : GREGORIAN);
  });
  terms.forEach((term, at) => {
    const lender = lenders[at];
    if (lender) borrow(term, lender);
    if (term.reckoning?.calendar?.years === 'short') completeEraYear(attempt, term, terms[at - 1]);
  });
}
