import type { Attempt, Term } from '../grammar/term.js';
import { isFlag, isLimit, LOOK_ALIKE } from '../lexicon/meaning.js';
import { isLong, isUnknownWord, type Token } from '../tokens/token.js';
import { type Neighbours, qualifies } from './neighbours.js';

/** "No1850", "A-1850" and "- 4300" are not plainly the year. */
function isGlued({ tokens }: Attempt, first: Token, { all, words }: Neighbours): boolean {
  if (!first.digits) return false;
  if (!words.length && all.some(({ means }) => means.dash)) return true;
  const previous = tokens.source.charAt(first.start - 1);
  return first.isTight && (all[0]?.means.to === true || /[a-z#]/i.test(previous));
}

/** Whether the date only ends a range: "ХУШ - XIX вв.", "고려시대 ~ 1597년". "Louis XV - XIXe" has a king. */
function endsRange({ tokens, terms }: Attempt, first: Token, { all }: Neighbours): boolean {
  const isTilde = first.means.to && first.means.approximate;
  const [sign, word, name] = isTilde ? [first, ...all] : all;
  if (!sign?.means.to || !word) return false;
  if (tokens.isUnspaced(word)) {
    // "建立 ~1850" is circa.
    const leadsNumber = !sign.isTight && tokens.source.charAt(sign.end) !== ' ';
    return /[~～∼〜]/.test(tokens.written(sign)) && !leadsNumber;
  }
  const isKing =
    name !== undefined && isUnknownWord(name) && /^\p{Lu}\p{Ll}{2}/u.test(tokens.written(name));
  return terms[0]?.century !== undefined && !isKing && /^[IVXХУШПІl]+$/.test(tokens.written(word));
}

/** The 5 of "文化5" is the year of a reign, and the "p." of "p. XIX w." is a part cut short. */
function endsOtherDating({ tokens, terms }: Attempt, first: Token, { all }: Neighbours): boolean {
  const term = terms[0] as Term;
  const word = all.find(({ means }) => !means.dot);
  if (!word || !isUnknownWord(word)) return false;
  if (tokens.isUnspaced(word)) {
    const next = tokens.list[tokens.list.indexOf(first) + 1]?.means;
    const isYear = !next || next.yearMark || next.to;
    return first.digits > 0 && !isLong(first) && isYear && !term.isBroad && !term.era && !term.day;
  }
  const isCutShort = word !== all[0] && /^\p{Ll}$/u.test(tokens.written(word));
  return isCutShort && first.means.roman > 0 && term.century !== undefined;
}

/** Whether the nearest word, though it could qualify the date, belongs to the words before it. */
function endsRemark(before: Neighbours, nearest: Token): boolean {
  const { means } = nearest;
  // `findStart` has settled a "to" or "from" that it left here.
  const isSettled = isLimit(means) || before.all.some((token) => token.means.dated);
  if (means.pointer && !nearest.isForeign && nearest === before.all[0] && isSettled) return true;
  if (!before.isProse(before.words[1])) return false;
  // "Rome (?) 1650", "reprinted later, 1850", "Augustan, i.e. 27 BC"
  const isComparative = means.part?.division === 'side' && before.isSetOff;
  return (means.symbol && isFlag(means)) || isComparative || means.correction;
}

/** Some words reach over others: "after the fire of 1666", "the end of the long 19th century". */
function checkFarWords(before: Neighbours, term: Term, clause: Token[]): void {
  for (const token of before.words) {
    const { means, isForeign } = token;
    const isNear = token.start >= (clause.at(-1)?.start ?? Infinity);
    const opens = isLimit(means) && !means.from && !means.until && (isNear || !isForeign);
    const isPart = isNear && term.isBroad && (means.part ?? means.division) !== undefined;
    const divides = isPart && clause[clause.indexOf(token) - 1]?.means.filler === true;
    const reaches =
      opens ||
      (isNear && means === LOOK_ALIKE) ||
      divides ||
      means.bce ||
      (means.blank && !isForeign);
    if (reaches && !before.isProse(token)) before.refuse(token);
  }
}

/** "?exhibited 1930" and "probably painted in 1850" doubt the date too. */
function isDoubted({ all, words }: Neighbours, clause: Token[]): boolean {
  const [, beforeVerb] = words;
  const doubtsVerb =
    beforeVerb?.means.uncertain && !beforeVerb.means.symbol && clause.includes(beforeVerb);
  return doubtsVerb || (all.at(-1) as Token).means.uncertain;
}

/** Refuses a date that the words before it may change. */
export function checkBefore(attempt: Attempt, first: Token, before: Neighbours): void {
  const term = attempt.terms[0] as Term;
  const [nearest] = before.words;
  const clause = before.clauseFrom(before.all[0]);
  const isMisplaced = term.mustLead && !term.era && clause.some((token) => before.isProse(token));
  const isProse = before.isProse(nearest) && (before.isSetOff || !qualifies(nearest));
  if (nearest && !isProse && !endsRemark(before, nearest)) before.refuse(nearest);
  if (
    isMisplaced ||
    isGlued(attempt, first, before) ||
    endsOtherDating(attempt, first, before) ||
    endsRange(attempt, first, before)
  )
    attempt.tokens.refuseFormat();
  checkFarWords(before, term, clause);
  attempt.uncertain ||= isDoubted(before, clause);
}
