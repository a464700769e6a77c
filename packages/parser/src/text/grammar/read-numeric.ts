import { hasOwnYears } from './note-calendar.js';
import { ORDERS } from '../lexicon/lexicon.js';
import { type Meaning, NO_MEANING } from '../lexicon/meaning.js';
import { isLong, type Token } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';
import { endsClause } from './clauses.js';
import { LONGEST_ROLLOVER, type Attempt, type Term } from './term.js';

/** A number of a numeric date after the first. */
interface Field {
  separator: Token;
  number: Token;
  /** EDTF's signs around the separator, as in "2003?-05-12". */
  flags: string;
  /** How far ahead the token after it is. */
  next: number;
}

/** The field whose separator is at `ahead`. Only a dot may have a space after it: "3. 4. 1980". */
function findField(tokens: Tokens, ahead: number): Field | undefined {
  let flags = '';
  const skipFlag = () => {
    const token = tokens.peek(ahead);
    if (!token.means.symbol || !token.isTight || !'?~%'.includes(tokens.written(token))) return;
    flags += tokens.written(token);
    ahead++;
  };
  skipFlag();
  const separator = tokens.peek(ahead++);
  const { dot, dash, slash, hyphen } = separator.means;
  if (!separator.isTight || !(dot || dash || slash)) return;
  skipFlag();
  const number = tokens.peek(ahead);
  if (!number.digits || !(dot || number.isTight) || (flags && !hyphen)) return;
  return { separator, number, flags, next: ahead + 1 };
}

function readThree(attempt: Attempt, term: Term, numbers: [Token, Token, Token]): boolean {
  const [first, second, third] = numbers;
  // "1924–5–1937" is a range of ranges.
  if (isLong(second) || (isLong(first) && isLong(third))) return false;
  let { order } = attempt;
  if (isLong(first)) order = 'YMD';
  else if (isLong(third) && (!order || order === 'YMD'))
    order = attempt.choose('order', ['DMY', 'MDY']);
  order ??= attempt.choose('order', ORDERS);
  const byLetter = (letter: string) => numbers[order.indexOf(letter)] as Token;
  term.year = byLetter('Y');
  term.month = byLetter('M').value;
  term.day = byLetter('D').value;
  term.endsWithDay = order === 'YMD';
  return true;
}

const isCircaWord = (means: Meaning) => means.approximate && !means.symbol;

/** Whether "circa" stands right before or after the numbers, the token after which is at `next`. */
function hasCircaWord(tokens: Tokens, next: number): boolean {
  if (isCircaWord(tokens.means(tokens.means(-1).dot ? -2 : -1))) return true;
  const ahead = tokens.past((means) => means.open, next);
  return isCircaWord(tokens.means(ahead)) && endsClause(tokens, ahead + 1);
}

/** Whether "1909-11", "2006-8" or "2001/03" is a year and its month, and not two years. */
function isYearAndMonth(attempt: Attempt, term: Term, year: Token, field: Field): boolean {
  const { number, flags } = field;
  const { dot, hyphen, slash } = field.separator.means;
  if (number.masked) return true;
  // "1850.5" may be a decimal.
  if (dot) return number.digits === 2 || attempt.order === 'YMD';
  if (number.value > 12 || !(hyphen || slash) || term.part?.division === 'season') return false;
  const following = attempt.tokens.means(field.next);
  if (following.bce || following.decadeAfter) return false;
  // "AH 1203-04" and "昭和5-12年" are as likely years as ISO, unless the locale writes its months so.
  const isOtherCount = hasOwnYears(attempt.tokens);
  if (isOtherCount && following.yearMark) return false;
  // Libraries write "昭和5.7" for a month, and "昭和5-7" for years.
  const isEraYear = year.means.reckoning?.era !== undefined && attempt.tokens.isUnspaced(year);
  const isPadded = number.digits === 2 && number.value < 10;
  if (isEraYear && hyphen && !isPadded && number.value > year.value) return false;
  const yearsOn =
    number.digits === 1
      ? number.value - (year.value % 10)
      : (number.value + 100 - (year.value % 100)) % 100;
  // Each end of "1905-10 to 1906-08" is one date, whatever the option says.
  const isRangeEnd =
    term.link === 'to' || (following.to && attempt.tokens.peek(field.next + 1).digits > 0);
  const shortEnd = isRangeEnd ? undefined : attempt.shortEnd;
  // Whoever writes "circa" seldom knows the month, or writes it as ISO does.
  const isCirca = hasCircaWord(attempt.tokens, field.next);
  if (yearsOn < 1 || yearsOn > (isCirca || shortEnd === 'year' ? LONGEST_ROLLOVER : 10))
    return true;
  if (number.value === 0 || shortEnd === 'year') return false;
  // 年 counts the number before it. The Polish "r." may follow a whole date.
  if (following.yearMark && attempt.tokens.isUnspaced(attempt.tokens.peek(field.next)))
    return false;
  if (shortEnd === 'month') return true;
  const isNextYear = number.digits === 1 && yearsOn === 1;
  if (slash && attempt.order !== 'YMD' && (isCirca || isNextYear)) return false;
  const writesIso = attempt.order === 'YMD' && !attempt.tokens.lexicon.partsFollow;
  const isUsual =
    !isCirca &&
    !(hyphen && following.yearMark) &&
    (!isOtherCount || writesIso) &&
    (slash ? attempt.order === 'YMD' : number.digits === 2 && !flags);
  return isUsual || attempt.choose('monthOrRange', [true, false]);
}

function isMonthAndYear(attempt: Attempt, first: Token, field: Field): boolean {
  const { number } = field;
  const { dot, dash, hyphen } = field.separator.means;
  if (isLong(first) || (dash && !hyphen) || field.flags) return false;
  // The slash of "AH 1203–4/1788–90" stands between two ranges.
  const { tokens } = attempt;
  const endsRange = first.isTight && tokens.means(-1).dash && isLong(tokens.peek(-2));
  if (endsRange && !dot && !hyphen && hasOwnYears(tokens)) return false;
  // "12/89" ends the text, where "12/13 March" and "12/89 BC" go on.
  if (!isLong(number))
    return number.value > 31 && first.value <= 12 && !goesOn(tokens.peek(field.next));
  if (first.value > 12) return dot;
  const mayBeYears = hyphen && number.digits === 3 && first.value >= 10 ** (first.digits - 1);
  if (!mayBeYears) return true;
  // "1-100" is the first century.
  return (
    !(first.value === 1 && number.value % 50 === 0) && attempt.choose('monthOrRange', [true, false])
  );
}

const goesOn = ({ means }: Token) => means !== NO_MEANING && (means.symbol || means.changesDate);

function readTwo(attempt: Attempt, term: Term, first: Token, field: Field): boolean {
  const { number } = field;
  const isYearFirst = isLong(first) && !isLong(number);
  if (
    isYearFirst
      ? !isYearAndMonth(attempt, term, first, field)
      : !isMonthAndYear(attempt, first, field)
  )
    return false;
  term.year = isYearFirst ? first : number;
  term.month = isYearFirst ? number.value : first.value;
  term.endsWithMonth = isYearFirst;
  return true;
}

/** The start of "12.03.-15.04.1900", which leaves its year to the end. */
function readYearless(attempt: Attempt, term: Term, first: Token, field: Field): boolean {
  const { tokens, order } = attempt;
  const joiner = tokens.pastDots(field.next);
  if (!field.separator.means.dot || isLong(first) || isLong(field.number)) return false;
  if (!tokens.means(joiner).to || !tokens.peek(joiner + 1).digits) return false;
  const second = findField(tokens, joiner + 2);
  const third = second?.separator.means.dot ? findField(tokens, second.next) : undefined;
  if (!third?.separator.means.dot || !isLong(third.number) || field.number.value > 31) return false;
  const isDayFirst =
    (order && order !== 'YMD' ? order : attempt.choose('order', ['DMY', 'MDY'])) === 'DMY';
  term.day = (isDayFirst ? first : field.number).value;
  term.month = (isDayFirst ? field.number : first).value;
  return true;
}

/** "1º/05/1962". Only a day is an ordinal, so the order is plain. */
function readOrdinalDay({ tokens }: Attempt, term: Term): boolean {
  const month = tokens.means(1).ordinalSuffix && !isLong(tokens.peek()) && findField(tokens, 2);
  const year = month && findField(tokens, month.next);
  if (!month || !year || year.separator.means !== month.separator.means) return false;
  term.day = tokens.peek().value;
  term.month = month.number.value;
  term.year = year.number;
  tokens.at += year.next;
  return true;
}

/** ISO's basic format, "19870412". */
function readCompact(term: Term, { digits, value }: Token): boolean {
  const year = Math.floor(value / 10_000);
  if (digits !== 8 || year < 1000 || year > 2199) return false;
  term.year = { value: year, digits: 4 };
  term.month = Math.floor(value / 100) % 100;
  term.day = value % 100;
  return true;
}

/** Reads "3.4.1980", "1980-04-03" or "04/1980" into `term`, if such a date comes next. */
export function readNumeric(attempt: Attempt, term: Term): boolean {
  const { tokens } = attempt;
  const first = tokens.peek();
  const second = tokens.peek(1).isTight && findField(tokens, 1);
  if (!second) return readCompact(term, first) ? ++tokens.at > 0 : readOrdinalDay(attempt, term);
  const third = findField(tokens, second.next);
  const hasThree =
    third?.separator.means === second.separator.means &&
    readThree(attempt, term, [first, second.number, third.number]);
  const isRead =
    hasThree || readYearless(attempt, term, first, second) || readTwo(attempt, term, first, second);
  if (!isRead) return false;
  const flags = second.flags + (hasThree ? third.flags : '');
  attempt.approximate ||= /[~%]/.test(flags);
  attempt.uncertain ||= /[?%]/.test(flags);
  tokens.at += hasThree ? third.next : second.next;
  if (term.endsWithDay || term.endsWithMonth) term.separator = second.separator.means;
  term.isIso = isLong(first) && second.separator.means.hyphen;
  return true;
}

/** Reads the end of "2004-08/09" or "2009-10-14/11-02", which leaves out what the start has said. */
export function readShortIsoEnd({ tokens }: Attempt, term: Term, earlier: Term): boolean {
  const first = tokens.peek();
  if (!earlier.isIso || !tokens.means(-1).slash || !first.isTight || first.digits !== 2)
    return false;
  const unit = tokens.means(1);
  if (!tokens.peek(-2).digits || unit.decadeAfter || unit.ordinalSuffix || unit.month) return false;
  const second = findField(tokens, 1);
  if (second && (earlier.day === undefined || second.number.digits !== 2)) return false;
  term.year = earlier.year;
  term.month = second || earlier.day === undefined ? first.value : earlier.month;
  if (earlier.day !== undefined) term.day = (second?.number ?? first).value;
  tokens.at += second?.next ?? 1;
  return true;
}

/** Reads the two numbers that end "2009-09-10~10-12" or "昭和3.4-6.9". They are the start's last two fields. */
export function readShortPair({ tokens }: Attempt, term: Term, earlier: Term): boolean {
  const first = tokens.peek();
  const second = earlier.separator && first.digits && !isLong(first) && findField(tokens, 1);
  if (!second || second.separator.means !== earlier.separator || isLong(second.number))
    return false;
  if (findField(tokens, second.next)?.separator.means === earlier.separator) return false;
  if (earlier.endsWithDay) {
    term.month = first.value;
    term.day = second.number.value;
  } else {
    // The end of "1931.4-6.9" may as well be 9 June.
    if (first.value <= 12 && !earlier.reckoning?.era) tokens.refuseFormat();
    term.year = first;
    term.month = second.number.value;
  }
  tokens.at += second.next;
  return true;
}
