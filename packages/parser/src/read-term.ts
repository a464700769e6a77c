import { readNumeric } from './read-numeric.js';
import { CAUSES } from './refusal.js';
import { type Attempt, isLong, type Numeral, Term } from './term.js';
import { isWordNumber } from './term-start.js';
import { is, NO_MEANING, type Token, type Tokens } from './tokens.js';

/** Collects the words and numbers of one term, and then settles which number is which. */
class TermReader {
  private readonly term = new Term();
  private readonly tokens: Tokens;
  private readonly short: Numeral[] = [];
  /** "D" for a short number, "Y" for a long one, "M" and "E" for month and era, as written. */
  private shape = '';
  private announced: 'decade' | 'century' | undefined;
  private isHyphenated = false;

  constructor(
    private readonly attempt: Attempt,
    private readonly followsYear: boolean,
  ) {
    this.tokens = attempt.tokens;
  }

  read(): Term {
    const { tokens, term } = this;
    while (this.readPrefix()) tokens.at++;
    // Joining words belong to the term only if more of it follows.
    let end = tokens.at;
    while (!tokens.isDone) {
      if (this.readField()) end = tokens.at;
      else if (this.isJoiner()) tokens.at++;
      else break;
    }
    tokens.at = end;
    if (!this.shape && !term.part) tokens.refuseFormat();
    this.settleShortNumbers();
    this.refuseDualDate();
    return term;
  }

  private readPrefix(): boolean {
    const { tokens, term, attempt } = this;
    const token = tokens.peek();
    const { meaning } = token;
    if (token.digits || meaning.month || isWordNumber(tokens, 0)) return false;
    if (meaning.part && !term.part) {
      term.part = meaning.part;
      // The dash of "mid-1820s" joins; that of "mid-late" makes a range.
      if (is(tokens.peek(1), 'dash') && !tokens.peek(2).meaning.part) tokens.at++;
    } else if (is(token, 'centuryBefore')) this.announced = 'century';
    else if (is(token, 'decadeBefore')) this.announced = 'decade';
    else if (is(token, 'approximate')) attempt.approximate = true;
    else if (is(token, 'uncertain')) attempt.uncertain = true;
    else if (is(token, 'bce') && !term.era) {
      // In "b. c. 1750" someone was born circa 1750.
      const written = tokens.source.slice(token.start, tokens.peek(1).start);
      if (!tokens.lexicon.eraComesFirst && written.includes('.')) tokens.refuseFormat();
      term.era = 'bce';
    } else if (is(token, 'ce') && !term.era) term.era = 'ce';
    else if (meaning.weekday && !is(token, 'filler')) term.weekday = meaning.weekday;
    else return is(token, 'filler') || is(token, 'dot') || (term.weekday > 0 && is(token, 'comma'));
    return true;
  }

  private readField(): boolean {
    const { tokens, term } = this;
    const token = tokens.peek();
    const { meaning } = token;
    if (token.digits) return this.readNumber(token);
    if (isWordNumber(tokens, 0) && !term.century) {
      return this.readNumber({ value: meaning.ordinal || meaning.roman, digits: 2 });
    }
    const isRomanMonth =
      this.shape === 'D' &&
      meaning.roman <= 12 &&
      tokens.peek(tokens.past(['dot', 'hyphen', 'slash'], 1)).digits;
    const month = meaning.month || (isRomanMonth ? meaning.roman : 0);
    if (month) {
      if (term.month !== undefined) return false;
      term.month = month;
      this.shape += 'M';
    } else if (!this.shape) return false;
    else if (is(token, 'bce') || is(token, 'ce')) {
      if (term.era) return false;
      term.era = is(token, 'bce') ? 'bce' : 'ce';
      this.shape += 'E';
    } else if (meaning.part && tokens.lexicon.partsFollow && !term.part) term.part = meaning.part;
    else if (term.year && (is(token, 'yearMark') || is(token, 'dayMark'))) {
      // After a numeric date: "3.4.1980 г."
    } else if (
      meaning.weekday &&
      term.month &&
      !term.weekday &&
      !is(token, 'to') &&
      !is(token, 'or')
    ) {
      term.weekday = meaning.weekday;
    } else return false;
    tokens.at++;
    return true;
  }

  private readNumber(numeral: Numeral): boolean {
    const { tokens, term } = this;
    if (!this.shape && !this.announced && readNumeric(this.attempt, term)) {
      this.shape = 'N';
      return true;
    }
    if (this.shape.startsWith('N') || (term.year && (isLong(numeral) || term.day !== undefined)))
      return false;
    tokens.at++;
    const unit = this.readUnit(numeral);
    if (unit === 'century') term.century = this.once(term.century, numeral.value);
    else if (unit === 'month') term.month = this.once(term.month, numeral.value);
    else if (unit === 'day') term.day = this.once(term.day, numeral.value);
    else if (unit) term.year = this.once(term.year, numeral);
    else this.short.push(numeral);
    term.isDecade ||= unit === 'decade';
    this.shape += unit === 'month' ? 'M' : unit === 'day' || !unit ? 'D' : 'Y';
    return true;
  }

  private once<Value>(earlier: unknown, value: Value): Value {
    return earlier === undefined ? value : this.tokens.refuseFormat();
  }

  /** Takes the words after a number that say what it counts. */
  private readUnit(numeral: Numeral) {
    const { tokens, announced } = this;
    this.announced = undefined;
    const isSuffix = (token: Token) => is(token, 'decadeAfter') || is(token, 'ordinalSuffix');
    if (is(tokens.peek(), 'hyphen') && tokens.peek(1).isTight && isSuffix(tokens.peek(1)))
      tokens.at++;
    // In "3-е апреля" the suffix of a decade is that of an ordinal.
    const mayBeDecade =
      numeral.value % 10 === 0 && (isLong(numeral) || !is(tokens.peek(), 'ordinalSuffix'));
    const isDecade =
      mayBeDecade && !is(tokens.peek(), 'centuryAfter') && tokens.take('decadeAfter');
    if (isDecade || announced === 'decade') return 'decade';

    if (tokens.peek().isTight && !isLong(numeral)) tokens.take('ordinalSuffix');
    const ahead = tokens.past(['dot', 'hyphen']);
    const unit = this.unitOf(tokens.peek(ahead), numeral);
    if (unit) tokens.at += ahead + 1;
    return unit ?? announced ?? (isLong(numeral) ? 'year' : undefined);
  }

  private unitOf(mark: Token, numeral: Numeral) {
    if (is(mark, 'centuryAfter') && !isLong(numeral) && this.term.month === undefined)
      return 'century';
    if (is(mark, 'yearMark')) return 'year';
    if (is(mark, 'monthMark')) return 'month';
    if (is(mark, 'dayMark') && !isLong(numeral)) return 'day';
  }

  private isJoiner(): boolean {
    const { tokens, term } = this;
    const token = tokens.peek();
    const next = tokens.peek(1);
    if (is(token, 'dot') || (is(token, 'filler') && !is(token, 'or'))) return true;
    if (is(token, 'comma')) {
      // The 2007 of "1995–6, 2007" is another date; the 1980 of "May 5–6, 1980" is not.
      if (this.followsYear && this.shape === 'D') return false;
      // "1980, May 3" goes on; "1980, 1993" and "1980, may be later" do not.
      const isWord = (later: Token) =>
        later.meaning === NO_MEANING && !later.digits && later.start < tokens.source.length;
      return (
        !term.year ||
        next.meaning.weekday > 0 ||
        (next.meaning.month > 0 && !isWord(tokens.peek(2)))
      );
    }
    if (!token.isTight || !next.isTight || !(is(token, 'hyphen') || is(token, 'slash')))
      return false;
    // "3-Apr-1980" is one date, and "5 March-20 April" two.
    const joins =
      term.month === undefined
        ? next.meaning.month > 0 || (next.meaning.roman > 0 && this.shape === 'D')
        : next.digits > 0 &&
          this.shape.length < 3 &&
          (this.isHyphenated || this.shape === 'M' || (isLong(next) && !term.year));
    this.isHyphenated ||= joins;
    return joins;
  }

  private settleShortNumbers(): void {
    const { term, short, shape, tokens } = this;
    if (shape.startsWith('N')) return;
    term.endsWithDay = shape.endsWith('D') && shape.includes('M');
    if (!term.year && term.day === undefined && short.length === 2) {
      const isYearFirst = /^DE/.test(shape) || tokens.lexicon.yearComesFirst;
      term.year = isYearFirst ? short.shift() : short.pop();
      term.endsWithDay = isYearFirst;
    }
    const [number] = short;
    if (!number) return;
    // A number after "April 1980" is something else, and so is a third one.
    if (short.length > 1 || shape.startsWith('MYD') || term.century) tokens.refuseFormat();
    if (term.year) term.day = this.once(term.day, number.value);
    else if (term.month === undefined && term.day === undefined) term.lone = number;
    else if (term.era || term.day !== undefined || number.value > 31) term.year = number;
    else term.day = number.value;
  }

  private refuseDualDate(): void {
    const { tokens, term } = this;
    if (!term.month || !term.year || term.endsWithDay || !is(tokens.peek(), 'slash')) return;
    const after = tokens.peek(2);
    const startsDate = after.meaning.month > 0 || (after.isTight && tokens.peek(3).digits > 0);
    if (tokens.peek(1).digits && !startsDate) tokens.refuseUnsupported(CAUSES.dualDate);
  }
}

export function readTerm(attempt: Attempt, earlier: Term | undefined): Term {
  return new TermReader(attempt, earlier?.year !== undefined).read();
}
