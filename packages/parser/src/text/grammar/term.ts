import type { FuzzyDate } from '@fuzzy-date/core';
import type { Choose } from '../../choices.js';
import type { Window } from '../../window.js';
import type { DateOrder } from '../lexicon/lexicon.js';
import type { Meaning, Reckoning } from '../lexicon/meaning.js';
import type { Tokens } from '../tokens/tokens.js';
import type { Part } from '../lexicon/parts.js';

export interface Numeral {
  value: number;
  digits: number;
  /** Written as "5th", "fifth" or "V", so that it is no year. */
  isOrdinal?: boolean;
  isRoman?: boolean;
  /** How many of its last digits are not known. */
  masked?: number;
}

/** "1899–02" crosses into the next century; "1920–15" is more likely a slip than 95 years. */
export const LONGEST_ROLLOVER = 25;

export type Limit = 'before' | 'after' | 'from' | 'between';

/** `to` makes a range. The others set spans side by side; `list` stands for punctuation. */
export type Link = 'to' | 'or' | 'and' | 'list';

/** One end of a range, or a whole date, as it was written. What is left out is undefined. */
export class Term {
  /** How it hangs on the term before it. */
  link: Link | undefined = undefined;
  /** A dash with spaces stands between the two. */
  standsApart = false;
  year: Numeral | undefined = undefined;
  month: number | undefined = undefined;
  isMonthNamed = false;
  day: number | undefined = undefined;
  /** Its ordinal: 19 for the 1800s. */
  century: number | undefined = undefined;
  /** `century` counts millennia. */
  isMillennium = false;
  /** The date that the option "periods" gives its name. */
  named: FuzzyDate | undefined = undefined;
  /** `year` is the first year of a decade. */
  isDecade = false;
  /** A short number whose meaning the other end decides: the 5 of "5–20 March", the 20 of "1818–20". */
  lone: Numeral | undefined = undefined;
  /** A plural before the number made it a decade, and so covers the other end: "années 1920-1930". */
  decadesWord: Meaning | undefined = undefined;
  /** An apostrophe stands before its number: "dell'800". */
  isElided = false;
  /** It has a "circa" of its own. */
  isApproximate = false;
  era: 'bce' | 'ce' | undefined = undefined;
  part: Part | undefined = undefined;
  /** The part stood after its period: "16th century, beginning". */
  partFollows = false;
  /** Where its winter starts, if the text settles that: 0 in its year, 1 in the year before. */
  winterShift: number | undefined = undefined;
  /** The years on each side in "1720 ± 6". */
  margin = 0;
  limit: Limit | undefined = undefined;
  /** The limit stood after the date: "1842 avant". */
  limitFollows = false;
  /** Its limit is one that catalogues write for the start of a range. */
  startsRange = false;
  /** "or earlier" and "or later". */
  closer: 'before' | 'after' | undefined = undefined;
  /** It starts "the turn of the 18th and 19th centuries". */
  isTurn = false;
  /** A short year in it is not cut short. */
  isYearWhole = false;
  /** Among other words it could be a shelf mark or a king's number: "C4", "IV 1931". */
  mustLead = false;
  weekday = 0;
  endsWithDay = false;
  /** Written as "1980-04" or "1980-04-03". */
  isIso = false;
  /** Its last field is its month, which is a number: "1931.4". */
  endsWithMonth = false;
  /** What stands between its numbers, if the year is the first of them. */
  separator: Meaning | undefined = undefined;
  /** Written as "18--" or "187u". */
  isMasked = false;
  /** The place of its first token. */
  start = 0;
  /** Its calendar: as its own words name it, until `shareCalendars` has settled the rest. */
  reckoning: Reckoning | undefined = undefined;
  /** Where the name of its calendar stands, if that is a word of its own. */
  markSide: 'before' | 'after' | undefined = undefined;
  /** The same date in another calendar, from the brackets after it. */
  gloss: { terms: Term[]; window: Window } | undefined = undefined;
  /** Its days, where a gloss has settled them. */
  window: Window | undefined = undefined;

  get hasPeriod(): boolean {
    return (this.year ?? this.century ?? this.named) !== undefined;
  }

  /** Longer than a year. */
  get isBroad(): boolean {
    return (this.century ?? this.named) !== undefined || this.isDecade;
  }
}

/** The state of one attempt at reading a text. */
export interface Attempt {
  tokens: Tokens;
  choose: Choose;
  order: DateOrder | undefined;
  century: number | undefined;
  shortEnd: 'month' | 'year' | undefined;
  approximate: boolean;
  uncertain: boolean;
  /** Of the expression that is being read. */
  terms: Term[];
  /** While a closer dating or a correction is read: the term before it, whose calendar it may share. */
  outer?: Term;
}
