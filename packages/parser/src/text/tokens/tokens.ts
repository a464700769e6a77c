import { createIssue } from '@fuzzy-date/core/adapter';
import { CAUSES, refuse } from '../../refusal.js';
import { findWords } from './calendar-words.js';
import type { Calendars } from './calendar-options.js';
import { fold, type Folded } from '../lexicon/fold.js';
import { getEveryLanguage, type Lexicon } from '../lexicon/lexicon.js';
import { type Meaning, NO_MEANING } from '../lexicon/meaning.js';
import { isUnspaced, type Phrases } from '../lexicon/phrases.js';
import { isUnknownWord, type Token } from './token.js';
import { tokenize } from './tokenize.js';
import { type FindPeriod, periodFinder } from './period-names.js';

/** The tokens of a text, and the place that reading has reached. */
export class Tokens {
  at = 0;
  readonly source: string;
  readonly list: Token[];
  private readonly folded: Folded;
  private readonly outside: Token;
  private readonly findPeriod: FindPeriod | undefined;

  constructor(
    text: string,
    readonly lexicon: Lexicon,
    readonly calendars?: Calendars,
    periods?: Phrases[],
  ) {
    this.folded = fold(text);
    this.source = this.folded.source;
    this.findPeriod = periods && periodFinder(periods, lexicon);
    this.list = tokenize(
      this.folded,
      lexicon.phrases,
      undefined,
      calendars && findWords(this.folded, calendars),
      this.findPeriod,
    );
    const end = this.source.length;
    this.outside = {
      means: NO_MEANING,
      digits: 0,
      value: 0,
      masked: 0,
      isTight: false,
      isForeign: false,
      start: end,
      end,
    };
  }

  get isDone(): boolean {
    return this.at >= this.list.length;
  }

  endsAt(ahead: number): boolean {
    return this.at + ahead >= this.list.length;
  }

  /** Outside the text, a token that means nothing. */
  peek(ahead = 0): Token {
    const at = this.at + ahead;
    return at >= 0 && at < this.list.length ? (this.list[at] as Token) : this.outside;
  }

  means(ahead = 0): Meaning {
    return this.peek(ahead).means;
  }

  /** How far ahead the first token is that does not pass `test`. */
  past(test: (means: Meaning) => boolean, ahead = 0): number {
    while (test(this.means(ahead))) ahead++;
    return ahead;
  }

  pastDots(ahead = 0): number {
    while (this.means(ahead).dot) ahead++;
    return ahead;
  }

  /** Runs `read` as if the text ended at the token `ahead`. */
  upTo<Result>(ahead: number, read: () => Result): Result {
    const hidden = this.list.splice(this.at + ahead);
    try {
      return read();
    } finally {
      this.list.push(...hidden);
    }
  }

  written(token: Token): string {
    return this.source.slice(token.start, token.end);
  }

  /** Whether a token is in a script that may run its words together. */
  isUnspaced(token: Token): boolean {
    return isUnspaced(this.source.charAt(token.start));
  }

  /** Whether the token at `ahead` is a word of one letter that may only start a longer one: 起义. */
  mayStartWord(ahead: number): boolean {
    const token = this.peek(ahead);
    const next = this.peek(ahead + 1);
    return (
      token.end - token.start === 1 && this.isUnspaced(token) && next.isTight && isUnknownWord(next)
    );
  }

  /** The text as a reader of all our languages sees it. */
  inEveryLanguage(): Token[] {
    return tokenize(
      this.folded,
      this.lexicon.phrases,
      getEveryLanguage(),
      undefined,
      this.findPeriod,
    );
  }

  refuseFormat(): never {
    return refuse(createIssue('invalid_format', this.source, CAUSES.examples));
  }

  refuseUnsupported(cause: string): never {
    return refuse(createIssue('unsupported', this.source, cause));
  }

  refuseOtherCalendar(means: Meaning): never {
    return this.refuseUnsupported(means.age ? CAUSES.age : CAUSES.calendar);
  }
}
