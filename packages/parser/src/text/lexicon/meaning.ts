import type { FuzzyCalendar, FuzzyDate } from '@fuzzy-date/core';
import type { WordRoles } from '@fuzzy-date/locales';
import type { Division, Part } from './parts.js';

type Mark = 'hyphen' | 'dash' | 'slash' | 'dot' | 'comma' | 'semicolon' | 'open' | 'close';
export type Role = keyof WordRoles | Mark | 'colon' | 'plusMinus' | 'symbol';

/**
 * The only roles that a date does not depend on. Any other, a new one too, makes a refusal where its
 * word is left beside a date.
 */
const HARMLESS = new Set<Role>([
  'filler',
  'dated',
  'pointer',
  'origin',
  'missing',
  'cites',
  'reports',
  'page',
  'numbered',
  'ancient',
  'gregorian',
  'yearMark',
  'ordinalSuffix',
  'shortHalf',
  'ordinary',
  'symbol',
  'dot',
  'comma',
  'semicolon',
  'colon',
  'open',
  'close',
]);

/** The calendar that a date is in. */
export interface Reckoning {
  /** Undefined for the Gregorian. */
  calendar: FuzzyCalendar | undefined;
  era?: string;
}

/** Everything that one phrase can mean. Roles are fields, since the grammar asks at every token. */
export class Meaning implements Record<Role, boolean> {
  approximate = false;
  uncertain = false;
  approximateAfter = false;
  uncertainAfter = false;
  before = false;
  after = false;
  orEarlier = false;
  orLater = false;
  from = false;
  until = false;
  startsRange = false;
  between = false;
  and = false;
  or = false;
  to = false;
  at = false;
  yearsTo = false;
  rangeEnd = false;
  turn = false;
  bce = false;
  ce = false;
  otherEra = false;
  shortBce = false;
  decadeBefore = false;
  decadeAfter = false;
  centuryBefore = false;
  centuryAfter = false;
  romanCenturyBefore = false;
  centuryLetter = false;
  millennium = false;
  ordinalSuffix = false;
  last = false;
  shortHalf = false;
  yearMark = false;
  monthMark = false;
  dayMark = false;
  years = false;
  yearsBefore = false;
  correction = false;
  interpreted = false;
  filler = false;
  dated = false;
  pointer = false;
  origin = false;
  missing = false;
  cites = false;
  reports = false;
  page = false;
  numbered = false;
  ancient = false;
  blank = false;
  gregorian = false;
  calendar = false;
  otherDate = false;
  age = false;
  unread = false;
  ordinary = false;
  hyphen = false;
  dash = false;
  slash = false;
  dot = false;
  comma = false;
  semicolon = false;
  colon = false;
  open = false;
  close = false;
  plusMinus = false;
  symbol = false;

  month = 0;
  /** 1 is Monday. */
  weekday = 0;
  ordinal = 0;
  roman = 0;
  /** "XIXe" has an ordinal's suffix written onto it. */
  isRomanOrdinal = false;
  /** The locale writes a century so, with no word for it: the Polish "XVI". */
  isBareCentury = false;
  /** Capitals alone tell "XVIIième" from "XVIIIème": how the former starts, and what it means. */
  shorterRoman: { start: string; meaning: Meaning } | undefined = undefined;
  /** 20 for "twenties". */
  tens = 0;
  /** 16 for "Cinquecento". */
  century = 0;
  part: Part | undefined = undefined;
  centuryPart: Part | undefined = undefined;
  initialOf: Part | undefined = undefined;
  division: Division | undefined = undefined;
  /** Of the words that the option "calendars" adds. Their marks have the role `gregorian`, to stand where its words do. */
  reckoning: Reckoning | undefined = undefined;
  /** Of a name in the option "periods": what each table that has it says. */
  periods: FuzzyDate[] | undefined = undefined;
  private hasWeightyRole = false;

  addRole(role: Role): void {
    this[role] = true;
    this.hasWeightyRole ||= !HARMLESS.has(role);
  }

  /** Whether a date beside this phrase may mean something else than it does alone. */
  get changesDate(): boolean {
    const count = this.month || this.ordinal || this.roman || this.tens || this.century;
    const part = this.part ?? this.centuryPart ?? this.division;
    return this.hasWeightyRole || count > 0 || (part ?? this.periods) !== undefined;
  }
}

/** Of numbers, and of the place beyond the text. */
export const NO_MEANING = new Meaning();
/** Of words that the lexicon lacks. */
export const UNKNOWN_WORD = new Meaning();

function withRoles(...roles: Role[]): Meaning {
  const meaning = new Meaning();
  for (const role of roles) meaning.addRole(role);
  return meaning;
}

/** Of words that the lexicon lacks, but that look like its date words. */
export const LOOK_ALIKE = withRoles('unread');
/** Of the dots of "1850..1860". At one end they may open it, or only cut a quotation short. */
export const ELLIPSIS = withRoles('yearsTo', 'symbol');

/** Of a GEDCOM escape or an era that names a calendar which we lack. */
export const OTHER_CALENDAR = withRoles('calendar');
/** Of a word for "decade" that is spelt like an English month. */
export const DECADE = withRoles('decadeBefore');

export const isEra = (means: Meaning) => means.bce || means.ce;
export const isJoiner = (means: Meaning) => means.to || means.or || means.and;
export const isFlag = (means: Meaning) => means.approximate || means.uncertain;
export const isLimit = (means: Meaning) =>
  means.before || means.after || means.from || means.until || means.between;
/** A month or era of the locale wins over another calendar's: "nisan" is April in Turkish. */
export const isOtherCalendar = (means: Meaning) =>
  (means.calendar || means.otherDate || means.age) && !means.month && !isEra(means);
/** A word that the lexicon lacks, or has only as a clue to the words around it. */
export function isProse(means: Meaning): boolean {
  if (means === UNKNOWN_WORD) return true;
  const isClue =
    means.origin ||
    means.missing ||
    means.ordinary ||
    means.cites ||
    means.reports ||
    means.page ||
    means.shortHalf ||
    means.numbered ||
    means.ancient;
  const isRead = means.dated || means.filler || means.ordinalSuffix || means.weekday > 0;
  return isClue && !isRead && !means.changesDate;
}
/** Punctuation that ends a clause. */
export const isBreak = (means: Meaning) =>
  means.comma || means.semicolon || means.colon || means.open || means.close;
