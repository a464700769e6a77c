import { isProse, type Meaning } from '../lexicon/meaning.js';

export interface Token {
  means: Meaning;
  /** For a number, how many digits it has; otherwise 0. */
  digits: number;
  value: number;
  /** How many of its last digits are not known: 2 in "18--". They count as zeros in `value`. */
  masked: number;
  /** No space stands before it. */
  isTight: boolean;
  /** Only another language than the locale's has this phrase. */
  isForeign: boolean;
  /** Its place in the source. */
  start: number;
  end: number;
}

/** Among other words, a higher number is an inventory's, or another calendar's. */
export const LATEST_PLAUSIBLE_YEAR = 2199;

export const isUnknownWord = (token: Token) => isProse(token.means);

/** Three digits cannot be a day or a month, nor a year cut short. */
export const isLong = (number: { digits: number }) => number.digits > 2;
