import { ORDERS } from './lexicon.js';
import { type Attempt, isLong, type Term } from './term.js';
import { is, type Token, type Tokens } from './tokens.js';

/** The number after a separator at `ahead`. Only a dot may have a space after it: "3. 4. 1980". */
function numberAfterSeparator(tokens: Tokens, ahead: number): Token | undefined {
  const separator = tokens.peek(ahead);
  const number = tokens.peek(ahead + 1);
  if (!number.digits || !separator.isTight) return;
  const joins =
    is(separator, 'dot') || (number.isTight && (is(separator, 'dash') || is(separator, 'slash')));
  return joins ? number : undefined;
}

function readThree(
  attempt: Attempt,
  term: Term,
  first: Token,
  second: Token,
  third: Token,
): boolean {
  // "1924–5–1937" is a range of ranges.
  if (isLong(second) || (isLong(first) && isLong(third))) return false;
  let { order } = attempt;
  if (isLong(first)) order = 'YMD';
  else if (isLong(third) && (!order || order === 'YMD'))
    order = attempt.choose('order', ['DMY', 'MDY']);
  order ??= attempt.choose('order', ORDERS);
  const byLetter = (letter: string) => [first, second, third][order.indexOf(letter)] as Token;
  term.year = byLetter('Y');
  term.month = byLetter('M').value;
  term.day = byLetter('D').value;
  term.endsWithDay = order === 'YMD';
  return true;
}

/** Whether "1909-11", "2006-8" or "2001/03" is a year and its month, and not two years. */
function isYearAndMonth(attempt: Attempt, year: Token, separator: Token, next: Token): boolean {
  const { tokens } = attempt;
  // "1850.5" may be a decimal.
  if (is(separator, 'dot')) return next.digits === 2 || attempt.order === 'YMD';
  if (next.value > 12 || !(is(separator, 'hyphen') || is(separator, 'slash'))) return false;
  if (is(tokens.peek(3), 'bce') || is(tokens.peek(3), 'decadeAfter')) return false;
  const yearsOn =
    next.digits === 1
      ? next.value - (year.value % 10)
      : (next.value + 100 - (year.value % 100)) % 100;
  if (yearsOn < 1 || yearsOn > 10) return true;
  if (next.value === 0) return false;
  const isUsual = is(separator, 'slash') ? attempt.order === 'YMD' : next.digits === 2;
  return isUsual || attempt.choose('monthOrRange', [true, false]);
}

function readTwo(
  attempt: Attempt,
  term: Term,
  first: Token,
  separator: Token,
  second: Token,
): boolean {
  if (isLong(first) && !isLong(second) && isYearAndMonth(attempt, first, separator, second)) {
    term.year = first;
    term.month = second.value;
    return true;
  }
  if (isLong(first) || (is(separator, 'dash') && !is(separator, 'hyphen'))) return false;
  const isMonthAndYear = isLong(second)
    ? first.value <= 12 || is(separator, 'dot')
    : // "12/89" ends the text, where "12/13 March" and "12/89 BC" go on.
      second.value > 31 && first.value <= 12 && !attempt.tokens.peek(3).hasRoles;
  if (isMonthAndYear) {
    term.month = first.value;
    term.year = second;
  }
  return isMonthAndYear;
}

/** A library's "[185-]" and "[18--?]", where hyphens stand for unknown digits. */
function readDashedYear(tokens: Tokens, term: Term): boolean {
  const number = tokens.peek();
  if (
    !is(tokens.peek(1), 'to') ||
    !/^(\d\d\d-|\d\d--)\??\]/.test(tokens.source.slice(number.start))
  )
    return false;
  term.isDecade = number.digits === 3;
  term.century = Math.floor(number.value / (term.isDecade ? 10 : 1)) + 1;
  if (term.isDecade) term.year = { value: (number.value % 10) * 10, digits: 2 };
  tokens.at += term.isDecade ? 2 : 3;
  return true;
}

/** Reads "3.4.1980", "1980-04-03" or "04/1980" into `term`, if such a date comes next. */
export function readNumeric(attempt: Attempt, term: Term): boolean {
  const { tokens } = attempt;
  const second = numberAfterSeparator(tokens, 1);
  if (!second) return readDashedYear(tokens, term);
  const first = tokens.peek();
  const separator = tokens.peek(1);
  const third = tokens.peek(3).meaning === separator.meaning && numberAfterSeparator(tokens, 3);
  if (third && readThree(attempt, term, first, second, third)) tokens.at += 5;
  else if (readTwo(attempt, term, first, separator, second)) tokens.at += 3;
  else return false;
  return true;
}
