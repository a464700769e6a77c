import { isEra, isJoiner, type Meaning } from '../lexicon/meaning.js';
import { isLong } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';
import { mayBePreposition, pastDoubt } from './clauses.js';
import type { Announced } from './read-prefixes.js';
import type { Attempt, Numeral, Term } from './term.js';

export type Unit = Announced | 'year' | 'month' | 'day';

/** Whether the number at `ahead` has a suffix that only decades have: "30-е годы", "60年代". */
export function namesDecade(tokens: Tokens, ahead: number): boolean {
  const { decadeAfter, ordinalSuffix } = tokens.means(
    tokens.past(({ hyphen }) => hyphen, ahead + 1),
  );
  return tokens.peek(ahead).digits === 2 && decadeAfter && !ordinalSuffix;
}

function takesDecadeSuffix(tokens: Tokens, numeral: Numeral): boolean {
  const { decadeAfter, ordinalSuffix, centuryAfter } = tokens.means();
  // In "3-е апреля" the suffix of a decade is that of an ordinal.
  const leadsToDecade = tokens.means(1).to && namesDecade(tokens, 2);
  const mayBeDay =
    !isLong(numeral) && numeral.value <= 31 && !tokens.means(1).roman && !leadsToDecade;
  // The French "s" is "siècle", but not in "1950s".
  const mayBeCentury = centuryAfter && !isLong(numeral);
  if (!decadeAfter || tokens.mayStartWord(0)) return false;
  return !mayBeCentury && numeral.value % 10 === 0 && !(ordinalSuffix && mayBeDay);
}

const isUnit = (means: Meaning, afterFiller: boolean) =>
  means.centuryAfter || means.millennium || (means.month > 0 && !afterFiller);

/** Takes the "th" of "5th", the "º" of "1.º" and the "ème" of "19 ème siècle". */
function takeOrdinalSuffix(tokens: Tokens): boolean {
  const ahead = tokens.means().dot && tokens.peek(1).isTight ? 1 : 0;
  const { means, isTight } = tokens.peek(ahead);
  if (
    !means.ordinalSuffix ||
    !(isTight || (!isJoiner(means) && isUnit(tokens.means(1), means.filler)))
  )
    return false;
  tokens.at += ahead + 1;
  return true;
}

function unitOf({ tokens, terms }: Attempt, ahead: number, numeral: Numeral, term: Term): Unit {
  const mark = tokens.means(ahead);
  if (!isLong(numeral) && term.month === undefined) {
    // In "5 - c. 10" and "1850-55 c." the "c." is circa.
    const leadsNumber = ahead > 0 && tokens.peek(tokens.pastDots(ahead + 1)).digits > 0;
    const endsYears =
      !numeral.isOrdinal && (numeral.value > 21 || terms.at(-1)?.year !== undefined);
    const isCirca = mark.approximate && (leadsNumber || endsYears);
    const isIn = endsYears && mayBePreposition(tokens, ahead);
    if (mark.centuryAfter && !isCirca && !isIn && !isEra(mark)) return 'century';
    if (mark.millennium) return 'millennium';
  }
  if (mark.yearMark) return 'year';
  if (mark.monthMark) return 'month';
  if (mark.dayMark && !isLong(numeral)) return 'day';
}

/** Takes the words after a number that say what it counts, and notes in `numeral` if it is an ordinal. */
export function readUnit(
  attempt: Attempt,
  term: Term,
  numeral: Numeral,
  announced: Announced,
): Unit {
  const { tokens } = attempt;
  const suffix = tokens.peek(1);
  const { decadeAfter, ordinalSuffix } = suffix.means;
  // "1970 - е гг."
  const isLoose = decadeAfter && isLong(numeral) && /^[ех]/.test(tokens.written(suffix));
  const isSuffix =
    (suffix.isTight || isLoose) && (decadeAfter || ordinalSuffix) && !isJoiner(suffix.means);
  if (tokens.means().hyphen && isSuffix) tokens.at++;
  if (takesDecadeSuffix(tokens, numeral)) {
    if (announced && announced !== 'decade') tokens.refuseFormat();
    tokens.at++;
    return 'decade';
  }
  // The "anni" of "primi anni del XIX secolo" counts nothing.
  if (announced === 'decade' && numeral.isOrdinal && term.part) announced = undefined;
  // "años 1905-1907" and the Polish "lata 1920-1930" have plain years.
  const word = term.decadesWord;
  const isYear = isLong(numeral) && (word?.yearsBefore || (word?.years && numeral.value % 10 > 0));
  if (isYear && tokens.means().to) announced = undefined;
  if (announced === 'decade') return 'decade';
  // "1931年4-6月" has one mark for both months.
  const sharesMark = tokens.means().to && tokens.peek(1).digits > 0 && tokens.means(2).monthMark;
  if (sharesMark && term.year && term.month === undefined) return 'month';
  // So has "20世纪50-60年代" for both decades.
  if (term.century && tokens.means().to && namesDecade(tokens, 1)) return 'decade';

  if (!isLong(numeral) && takeOrdinalSuffix(tokens)) numeral.isOrdinal = true;
  // "Ende 5. v. Chr." is more likely a century than a year.
  if (term.part && numeral.value <= 21 && tokens.means().dot && isEra(tokens.means(1)))
    numeral.isOrdinal ||= attempt.choose('loneOrdinal', [true, false]);
  // "XII (?) в.". The "c." of "5? c. 1850" is circa.
  const doubt = isLong(numeral) || announced ? 0 : pastDoubt(tokens, 0);
  const { centuryAfter, approximate } = tokens.means(doubt);
  let ahead = centuryAfter && !approximate && !mayBePreposition(tokens, doubt) ? doubt : 0;
  const isDoubted = ahead > 0;
  while (tokens.means(ahead).dot || tokens.means(ahead).hyphen) ahead++;
  // In "s. xiv - s. xv" and "C2-C3" the second unit is the next number's.
  const next = tokens.peek(tokens.pastDots(ahead + 1));
  const isTaken =
    next.means.roman > 0
      ? (announced ?? tokens.means(ahead).centuryBefore)
      : announced && next.digits > 0;
  const unit = isTaken ? undefined : unitOf(attempt, ahead, numeral, term);
  if (unit && announced) tokens.refuseFormat();
  if (unit) tokens.at += ahead + 1;
  if (unit && isDoubted) attempt.uncertain = true;
  return unit ?? announced ?? (isLong(numeral) ? 'year' : undefined);
}
