import { readInnerMark } from './note-calendar.js';
import { isJoiner, isLimit } from '../lexicon/meaning.js';
import { isLong, isUnknownWord, type Token } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';
import { announcesRest, isInnerHyphen, marksLength } from './field-gap.js';
import { readCorrection, thousandsLength } from './read-numeral.js';
import { readNumeric } from './read-numeric.js';
import { findPart, readRomanPart } from './read-part.js';
import { addFlags, type Announced, announcedBy } from './read-prefixes.js';
import { isEraAfter } from './read-suffixes.js';
import { namesDecade, readUnit, type Unit } from './read-unit.js';
import { romanMonth } from './roman-month.js';
import { settleFields } from './settle-fields.js';
import type { Attempt, Numeral, Term } from './term.js';
import { isBareCentury, isWordNumber, takesWordNumber } from './word-number.js';

/** Collects the numbers, the month and the era of one term. */
class FieldReader {
  private readonly tokens: Tokens;
  private readonly short: Numeral[] = [];
  /** "D" for a short number, "Y" for a long one, "M" and "E" for month and era, "N" for a numeric date. */
  private shape = '';
  private isHyphenated = false;

  constructor(
    private readonly attempt: Attempt,
    private readonly term: Term,
    private announced: Announced,
  ) {
    this.tokens = attempt.tokens;
  }

  read(): void {
    const { tokens, term, attempt } = this;
    // What stands between fields belongs to the term only if more of it follows.
    let end = tokens.at;
    while (!tokens.isDone) {
      const start = tokens.at;
      if (this.readField()) {
        for (let at = end; at < start; at++) addFlags(attempt, (tokens.list[at] as Token).means);
        end = tokens.at;
      } else if (!this.skipGap()) break;
    }
    tokens.at = end;
    if (!this.shape && !term.part) tokens.refuseFormat();
    settleFields(attempt, term, this.shape, this.short);
  }

  private readField(): boolean {
    const { tokens, term, shape } = this;
    const token = tokens.peek();
    const { means } = token;
    if (token.digits) return this.readDigits(token);
    const month = means.month || (this.announced ? 0 : romanMonth(tokens, 0, shape, term));
    if (!means.month && this.readWordNumber(token, month > 0)) return true;
    if (month) {
      // "1850 may be later"
      const isVerb = means.ordinary && term.year && isUnknownWord(tokens.peek(1));
      if (term.month !== undefined || term.century || isVerb) return false;
      term.month = month;
      term.isMonthNamed = means.month > 0;
      term.mustLead ||= !shape && !means.month && !tokens.peek(tokens.pastDots(1)).isTight;
      this.shape += 'M';
    } else if (!shape) return false;
    else if (means.gregorian) return readInnerMark(tokens, term);
    else if (isEraAfter(tokens, 0) && !isLimit(means)) {
      if (term.era) return false;
      term.era = means.bce ? 'bce' : 'ce';
      this.shape += 'E';
    } else if (means.division === 'quarter' && term.month && !term.part)
      this.readQuarter(term.month);
    else if (term.year && (means.yearMark || means.dayMark)) {
      // After a numeric date: "3.4.1980 г."
    } else if (means.weekday && term.month && !term.weekday && !isJoiner(means))
      term.weekday = means.weekday;
    else return false;
    tokens.at++;
    return true;
  }

  /** A register's "Mar Qtr" is the quarter that ends with March. */
  private readQuarter(lastMonth: number): void {
    this.term.part = { division: 'quarter', nth: lastMonth / 3 };
    this.term.month = undefined;
    this.shape = this.shape.replace('M', '');
  }

  private readWordNumber({ means }: Token, isRomanMonth: boolean): boolean {
    const { tokens, term, attempt } = this;
    if ((means.tens && !term.year) || (means.century && !term.century)) {
      tokens.at++;
      this.addNumber(means.tens ? 'decade' : 'century', {
        value: means.tens || means.century,
        digits: 2,
      });
      return true;
    }
    if ((isRomanMonth && this.shape) || !takesWordNumber(tokens, term) || !isWordNumber(attempt, 0))
      return false;
    const isRoman = means.roman > 0;
    const numeral = { value: means.ordinal || means.roman, digits: 2, isOrdinal: true, isRoman };
    const unwritten = isBareCentury(tokens, 0) ? 'century' : undefined;
    tokens.at++;
    this.addNumber(readUnit(attempt, term, numeral, this.announced) ?? unwritten, numeral);
    if (isRoman && (term.century || attempt.terms.at(-1)?.century))
      readRomanPart(tokens, term, means);
    return true;
  }

  private readDigits(token: Token): boolean {
    const { tokens, term, attempt, shape } = this;
    const thousands = term.month === undefined && !term.year ? thousandsLength(attempt) : 0;
    if (!shape && !thousands && !this.announced && readNumeric(attempt, term)) {
      this.shape = 'N';
      return true;
    }
    if (shape.startsWith('N') || (term.year && (isLong(token) || term.day !== undefined)))
      return false;
    if (term.hasPeriod && findPart(tokens, 0)) return false;
    // Only its decade follows a century: "20世纪80年代".
    const isDecade =
      tokens.means(1).decadeAfter ||
      (tokens.lexicon.partsFollow && tokens.means(1).to && namesDecade(tokens, 2));
    if (term.century && !this.announced && !isDecade) return false;
    term.isElided = token.digits === 3 && /['’]/.test(tokens.source.charAt(token.start - 1));
    if (thousands) {
      const value = token.value * 1000 + tokens.peek(thousands - 1).value;
      tokens.at += thousands;
      this.readNumber({ value, digits: token.digits + 3 });
    } else {
      tokens.at++;
      const { value, digits, masked } = (!tokens.isDone && readCorrection(attempt, token)) || token;
      this.readNumber({ value, digits, masked });
    }
    return true;
  }

  private readNumber(numeral: Numeral): void {
    this.addNumber(readUnit(this.attempt, this.term, numeral, this.announced), numeral);
  }

  private addNumber(unit: Unit, numeral: Numeral): void {
    const { term } = this;
    this.announced = undefined;
    if (unit === 'century' || unit === 'millennium') {
      term.century = this.once(term.century, numeral.value);
      term.isMillennium = unit === 'millennium';
    } else if (unit === 'month') term.month = this.once(term.month, numeral.value);
    else if (unit === 'day') term.day = this.once(term.day, numeral.value);
    else if (unit) term.year = this.once(term.year, numeral);
    else this.short.push(numeral);
    term.isDecade ||= unit === 'decade';
    this.shape += unit === 'month' ? 'M' : unit === 'day' || !unit ? 'D' : 'Y';
  }

  private once<Value>(earlier: unknown, value: Value): Value {
    return earlier === undefined ? value : this.tokens.refuseFormat();
  }

  private skipGap(): boolean {
    const { tokens, term, attempt, shape } = this;
    const means = tokens.means();
    let length = 1;
    if (announcesRest(attempt, term)) this.announced = announcedBy(means);
    else if (isInnerHyphen(tokens, term, shape, this.isHyphenated)) this.isHyphenated = true;
    else if (!means.dot && !(means.filler && !isJoiner(means)))
      length = shape ? marksLength(attempt, term) : 0;
    tokens.at += length;
    return length > 0;
  }
}

export function readFields(attempt: Attempt, term: Term, announced: Announced): void {
  const { periods } = attempt.tokens.means();
  if (!periods) return new FieldReader(attempt, term, announced).read();
  if (announced || term.era) attempt.tokens.refuseFormat();
  term.named = periods.length > 1 ? attempt.choose('period', periods) : periods[0];
  attempt.approximate ||= term.named?.approximate === true;
  attempt.uncertain ||= term.named?.uncertain === true;
  attempt.tokens.at++;
}
