import type { Choose } from './choices.js';
import type { DateOrder } from './lexicon.js';
import type { Part } from './parts.js';
import type { Tokens } from './tokens.js';

export interface Numeral {
  value: number;
  digits: number;
}

/** One end of a range, or a whole date, as it was written. What is left out is undefined. */
export class Term {
  year: Numeral | undefined = undefined;
  month: number | undefined = undefined;
  day: number | undefined = undefined;
  /** Its ordinal: 19 for the 1800s. */
  century: number | undefined = undefined;
  /** `year` is the first year of a decade. */
  isDecade = false;
  /** A short number whose meaning the other end decides: the 5 of "5–20 March", the 20 of "1818–20". */
  lone: Numeral | undefined = undefined;
  era: 'bce' | 'ce' | undefined = undefined;
  part: Part | undefined = undefined;
  weekday = 0;
  endsWithDay = false;
}

/** The state of one attempt at reading a text. */
export interface Attempt {
  tokens: Tokens;
  choose: Choose;
  order: DateOrder | undefined;
  century: number | undefined;
  approximate: boolean;
  uncertain: boolean;
}

/** Three digits cannot be a day or a month, nor a year cut short. */
export const isLong = (numeral: Numeral) => numeral.digits > 2;
