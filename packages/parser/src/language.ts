import type { Part } from './parts.js';

/** What a word can do in a date. A word may have several roles; its place decides. */
export interface Words {
  /** "c." and "probably", before the date. */
  approximate: string[];
  uncertain: string[];
  /** The same, after the date. */
  approximateAfter: string[];
  uncertainAfter: string[];
  /** Open the start or the end, before the date. */
  before: string[];
  after: string[];
  /** The same, after the date: "or earlier". */
  orEarlier: string[];
  orLater: string[];
  /** "from" and "until": an open end when alone, and common words outside dates. */
  from: string[];
  until: string[];
  between: string[];
  and: string[];
  /** Between the ends of a range. */
  to: string[];
  /** After a whole range, as まで. */
  rangeEnd: string[];
  or: string[];
  /** Eras, beside the names that Intl has. */
  bce: string[];
  ce: string[];
  decadeBefore: string[];
  decadeAfter: string[];
  centuryBefore: string[];
  centuryAfter: string[];
  /** The "rd" of "3rd". */
  ordinalSuffix: string[];
  /** After a number, these say what it counts: 年, 月, 日. */
  yearMark: string[];
  monthMark: string[];
  dayMark: string[];
  /** Words that add nothing: "the", "of". */
  filler: string[];
  /** "unknown", "n.d.". */
  blank: string[];
  /** Names of other calendars, which are refused. */
  calendar: string[];
}

/** Case, accents, and the dots, spaces and hyphens inside a phrase do not matter. */
export interface Language {
  words: Partial<Words>;
  parts?: Partial<Record<Part, string[]>>;
  /** Whether `parts` follow their period, as in 19世紀末. */
  partsFollow?: boolean;
  /** "first", "second" and so on, in order. */
  ordinals?: string[];
  /** Month names that Intl lacks, by month number. */
  months?: Record<number, string[]>;
}
