import { isEra, isLimit, isOtherCalendar, type Meaning } from '../lexicon/meaning.js';
import { isLong, type Token } from '../tokens/token.js';
import { endsClause, endsText, hasYear, isPause, knownClause } from './clauses.js';
import { unmaskYear } from './settle-fields.js';
import type { Attempt, Link, Term } from './term.js';
import { startsTerm } from './term-start.js';
import { isEquals, partsDatings } from './signs.js';
import { refuse } from '../../refusal.js';
import { createIssue } from '@fuzzy-date/core/adapter';
import { findPart } from './read-part.js';
import type { Tokens } from '../tokens/tokens.js';
import type { FuzzyDate } from '@fuzzy-date/core';
import { isInside } from '../../window.js';

export const namesCentury = ({ means }: Token) =>
  (means.centuryAfter && !means.approximate) ||
  means.centuryBefore ||
  means.romanCenturyBefore ||
  means.millennium ||
  means.isBareCentury ||
  means.century > 0;

/** The "x" of "1450 x 1475", the "_" of "1992_2001". */
function joinsYears({ tokens }: Attempt, term: Term, ahead: number): boolean {
  const joiner = tokens.peek(ahead);
  const next = tokens.peek(ahead + 1);
  if (joiner.means.yearsTo)
    return joiner.isTight && (isLong(next) || (next.digits > 0 && isEra(tokens.means(ahead + 2))));
  // "1850 x 2" counts copies.
  const isCount = next.digits > 0 && !isLong(next) && !next.isTight;
  const isLetterX = joiner.means.roman === 10 && joiner.end - joiner.start === 1;
  return (
    isLetterX &&
    term.hasPeriod &&
    (!ahead || (tokens.means(ahead - 1).close && isLong(next))) &&
    !isCount
  );
}

function wordLink(attempt: Attempt, term: Term, ahead: number): Link | undefined {
  const { tokens, terms } = attempt;
  const means = tokens.means(ahead);
  const awaitsAnd = terms.findLast((earlier) => earlier.link !== 'to' && earlier.link !== 'or');
  if (means.and && (awaitsAnd?.limit === 'between' || term.isTurn)) return 'to';
  if (means.or) return 'or';
  if (isEquals(tokens, ahead)) return 'to';
  if (means.slash && partsDatings(tokens, ahead)) return;
  if (means.to || joinsYears(attempt, term, ahead)) return 'to';
  // In "1850 and 3 others" no date follows.
  if (means.and && knownClause(tokens, ahead + 1)) return 'and';
}

/** What joins two named periods that have no word between them. In 唐宋 and "唐、宋" that is "and". */
function periodLink(tokens: Tokens, earlier: FuzzyDate, ahead: number): Link | undefined {
  const [later] = tokens.means(findPart(tokens, ahead)?.next ?? ahead).periods ?? [];
  if (ahead && tokens.written(tokens.peek(ahead - 1)) === '、') return 'and';
  // The second period of 清乾隆, or one in brackets, dates the first more closely.
  if (!later || tokens.means(ahead - 1).open || (!ahead && isInside(later, earlier))) return;
  return !ahead && tokens.peek().isTight ? 'and' : 'list';
}

/** Whether the clause at `ahead` is one more term, though only punctuation or nothing stands before it. */
function continuesList(attempt: Attempt, term: Term, ahead: number, isSemicolon: boolean): boolean {
  const { tokens } = attempt;
  const first = tokens.means(ahead);
  // "after 1850, before 1860"
  if (term.limit === 'after' && first.before) return true;
  const clause = knownClause(tokens, ahead);
  if (!clause?.length || (isLimit(first) && !term.limit) || tokens.means(ahead - 1).open)
    return false;
  const last = (clause.at(-1) as Token).means;
  if (last.and || last.or || (term.limit && (isLimit(last) || isSemicolon))) return true;
  const isCentury = clause.some(namesCentury) && !clause.some(isLong);
  // A century and a year side by side date one thing twice.
  if (isSemicolon)
    return isCentury === (term.century !== undefined || term.lone?.isOrdinal === true);
  // After a comma, a second year is a remark: "1995, 2008". A second century goes on.
  const countsCenturies = term.century !== undefined || (term.isTurn && term.lone !== undefined);
  return countsCenturies && isCentury && !first.uncertain;
}

/** Whether the years from `ahead` on are a list that ends with "or": "541, 556 or 571". */
function listsOthers({ tokens }: Attempt, term: Term, ahead: number): boolean {
  if (!tokens.means().comma || !term.year || term.month || term.isBroad) return false;
  while (isLong(tokens.peek(ahead)) && tokens.means(ahead + 1).comma) ahead += 2;
  return isLong(tokens.peek(ahead)) && tokens.means(ahead + 1).or && isLong(tokens.peek(ahead + 2));
}

/** Libraries write "明治32,33" for volumes of two years. The 3 of "昭和2,3" may be a month. */
function listsNextEraYear({ tokens, terms }: Attempt, term: Term, ahead: number): boolean {
  if (!terms[0]?.reckoning?.era || term.month || ahead !== 1 || !tokens.means().comma) return false;
  const { value, digits } = tokens.peek(1);
  const isNext = digits === 2 && value > 12 && value === tokens.peek(-1).value + 1;
  return isNext && endsClause(tokens, tokens.means(2).yearMark ? 3 : 2);
}

/** "1850, maybe 1860" */
function offersOther({ tokens, terms }: Attempt, term: Term, ahead: number): boolean {
  const { uncertain, symbol } = tokens.means(ahead);
  if (!uncertain || symbol || terms.length > 1 || term.isBroad || term.limit || term.closer)
    return false;
  if (!term.year) return false;
  const clause = knownClause(tokens, ahead) ?? [];
  return hasYear(clause) && !clause.some(({ means }) => isLimit(means) || means.dated);
}

const isUnknownEnd = (means: Meaning) => means.symbol && means.uncertainAfter;

/** "1962-", "1968 to" and "1950-?" have no end. */
function readOpenEnd(attempt: Attempt, term: Term, ahead: number): void {
  const { tokens } = attempt;
  const { to, slash, dash, symbol, hyphen, filler, approximate } = tokens.means(ahead);
  // The tilde of "1985년~" is a dash.
  const isDash = dash || (approximate && tokens.isUnspaced(tokens.peek(ahead - 1)));
  if (!to || slash || filler || (symbol && !isDash) || term.link === 'to' || term.closer) return;
  // The letter of "19e eeuw (A)" is no "à".
  if (/^[a-z]$/i.test(tokens.written(tokens.peek(ahead)))) return;
  const next = tokens.past(
    isUnknownEnd,
    tokens.past((means) => means.dash, ahead + 1),
  );
  if (!endsText(tokens, next)) return;
  const { year } = term;
  // In "[明治--]" and "[明治2-]" the hyphens stand for digits.
  if (term.named && hyphen && next > ahead + 1) {
    if (tokens.means(next).close && tokens.means(next - 1).dash) tokens.at += next;
    return;
  }
  // 周至 is a county.
  if (term.named && (!isDash || next > ahead + 1)) return;
  if (term.reckoning?.era && (year?.value ?? 0) < 10 && hyphen && tokens.means(next).close) return;
  // Libraries write a decade as "187-".
  const mayBeDecade = hyphen && year?.digits === 3 && year.value <= 202 && !term.era && !term.month;
  if (mayBeDecade && attempt.choose('dashedDecade', [true, false]))
    unmaskYear(tokens, term, { value: year.value * 10, digits: 4, masked: 1 });
  else term.closer = 'after';
  tokens.at += next;
}

/** Takes what joins `term` to another one, if another follows. */
export function readLink(attempt: Attempt, term: Term): Link | undefined {
  const { tokens } = attempt;
  const ahead = tokens.past(isPause);
  let link = wordLink(attempt, term, ahead);
  // A typewriter's dash is two hyphens, and "1733 ou ; 1734" has both a word and punctuation.
  let next = link ? tokens.past((means) => means.dash || means.semicolon, ahead + 1) : ahead;
  // Clinical data writes "2009---11" for a day of an unknown month.
  if (
    link === 'to' &&
    next > ahead + 2 &&
    tokens.peek(next).digits === 2 &&
    tokens.peek(next).value <= 31
  )
    refuse(createIssue('missing_month'));
  // "early-to-mid"
  if (link === 'to' && tokens.means(next).to && tokens.means(next + 1).hyphen) next += 2;
  if (link === 'to' && tokens.means(next).or) [link, next] = ['or', next + 1];
  if (!link) {
    const isSemicolon = tokens.means(ahead).semicolon;
    if (isSemicolon) next++;
    if (term.named) link = periodLink(tokens, term.named, next);
    else if (continuesList(attempt, term, next, isSemicolon)) link = term.isTurn ? 'to' : 'list';
    else if (listsNextEraYear(attempt, term, next)) link = 'and';
    else if (offersOther(attempt, term, next) || listsOthers(attempt, term, next)) link = 'or';
  }
  if (!link) return;
  const following = tokens.means(tokens.past((means) => means.filler, next));
  if (link === 'to' && isOtherCalendar(following)) tokens.refuseOtherCalendar(following);
  if (!startsTerm(attempt, next)) return void readOpenEnd(attempt, term, ahead);
  tokens.at += next;
  return link;
}
