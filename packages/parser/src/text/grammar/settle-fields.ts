import { createIssue } from '@fuzzy-date/core/adapter';
import { CAUSES, refuse } from '../../refusal.js';
import { readDualYear } from './dual-year.js';
import { noteCalendar } from './note-calendar.js';
import { isOtherCalendar, type Meaning, UNKNOWN_WORD } from '../lexicon/meaning.js';
import { isUnknownWord } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';
import { findPart } from './read-part.js';
import type { Attempt, Numeral, Term } from './term.js';
import { countsOwnYears } from '../lexicon/reckoning.js';

const isGap = (means: Meaning) =>
  means.dot || means.filler || means.ordinalSuffix || means.dayMark || means.years;

/** Comes before anything else can be held against "14 germinal" or "3800 BP". */
function refuseOtherCalendar(tokens: Tokens): void {
  const ahead = tokens.past(isGap);
  const next = tokens.means(ahead);
  if (isOtherCalendar(next) && !(next.ordinary && isUnknownWord(tokens.peek(ahead + 1))))
    tokens.refuseOtherCalendar(next);
}

function settleDualDate(attempt: Attempt, term: Term): void {
  const { tokens } = attempt;
  if (!term.month || !term.year || term.endsWithDay || term.isIso) return;
  // An editor adds the later year in brackets: "1743[/4]".
  const sign = tokens.means().open ? 1 : 0;
  const { means, isTight } = tokens.peek(sign);
  if (!(means.slash || (means.dash && isTight)) || countsOwnYears(term.reckoning)) return;
  const after = tokens.peek(sign + 2);
  const startsDate =
    findPart(tokens, sign + 1) !== undefined ||
    after.means.month > 0 ||
    (after.isTight && tokens.peek(sign + 3).digits > 0);
  if (tokens.peek(sign + 1).digits && !startsDate) readDualYear(attempt, term, sign + 1);
}

function settleShortNumbers(
  { tokens }: Attempt,
  term: Term,
  shape: string,
  short: Numeral[],
): void {
  term.endsWithDay = shape.endsWith('D') && shape.includes('M');
  term.endsWithMonth = shape === 'YM' && !term.isMonthNamed;
  // The 2 of "1983年6月2刷" has no 日, and may count what follows it.
  // A word that we know, such as 発行, counts nothing.
  const next = tokens.peek();
  const countsNext = next.isTight && next.means === UNKNOWN_WORD && tokens.isUnspaced(next);
  if (short.length && countsNext && term.endsWithDay && !term.isMonthNamed) tokens.refuseFormat();
  if (!term.year && term.day === undefined && short.length === 2) {
    const isYearFirst =
      shape.startsWith('DE') ||
      (tokens.lexicon.yearComesFirst && !term.reckoning?.calendar?.hasOwnMonths);
    term.year = isYearFirst ? short.shift() : short.pop();
    term.endsWithDay = isYearFirst;
  }
  const [number] = short;
  if (!number) return;
  // A number after "April 1980" is something else, and so is a third one.
  if (short.length > 1 || shape.startsWith('MYD') || term.century) tokens.refuseFormat();
  if (term.year) term.day = term.day === undefined ? number.value : tokens.refuseFormat();
  else if (term.month === undefined && term.day === undefined && !term.isYearWhole)
    term.lone = number;
  else if (term.era || term.day !== undefined || number.value > 31 || term.isYearWhole)
    term.year = number;
  else term.day = number.value;
}

/** "187u" is a decade, "18--" a century and "1uuu" a millennium. */
export function unmaskYear(
  tokens: Tokens,
  term: Term,
  { value, masked = 0, digits }: Numeral,
): void {
  if (masked === digits) refuse(createIssue('missing_year'));
  if (term.month || term.day) tokens.refuseUnsupported(CAUSES.gaps);
  term.month = term.day = undefined;
  term.isMillennium = masked === 3;
  term.century = Math.floor(value / (term.isMillennium ? 1000 : 100)) + 1;
  term.isDecade = masked === 1;
  term.year = term.isDecade ? { value: value % 100, digits: 2 } : undefined;
  term.isMasked = true;
}

/**
 * Settles which number of a term is which.
 * @param short The numbers that nothing has marked as a day or a year.
 */
export function settleFields(attempt: Attempt, term: Term, shape: string, short: Numeral[]): void {
  const { tokens } = attempt;
  if (!tokens.isDone) refuseOtherCalendar(tokens);
  if (tokens.calendars) noteCalendar(tokens, term);
  if (!shape.startsWith('N')) settleShortNumbers(attempt, term, shape, short);
  if (term.year?.masked) unmaskYear(tokens, term, term.year);
  if (term.lone?.masked) tokens.refuseFormat();
  settleDualDate(attempt, term);
}
