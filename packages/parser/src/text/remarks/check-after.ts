import { hasYear } from '../grammar/clauses.js';
import { namesCentury } from '../grammar/read-link.js';
import type { Attempt, Term } from '../grammar/term.js';
import { isEra, isJoiner, isLimit, isOtherCalendar } from '../lexicon/meaning.js';
import { isLong, isUnknownWord, type Token } from '../tokens/token.js';
import { checkFarClauses } from './far-clauses.js';
import { type Neighbours, qualifies } from './neighbours.js';

/** Whether the date goes on in a way that the grammar does not know: "1850–present", "1850x". */
function goesOn({ tokens, terms }: Attempt, after: Neighbours): boolean {
  const at = after.all.findIndex(({ means }) => !means.dot && !means.close);
  const [next, second, third] = at < 0 ? [] : after.all.slice(at);
  if (!next) return false;
  if (!at && next.isTight && /^([a-z+*_]|:\d)/i.test(tokens.source.slice(next.start))) return true;
  // A dash may also lead to a remark of some words: "1702 - framed much later".
  if (next.means.dash)
    return next.isTight || !second || !isUnknownWord(second) || third?.isTight !== false;
  // A language that we lack has its own short word for "to": "1850 až 1860".
  const mayJoin = !at && isUnknownWord(next) && next.end - next.start <= 3;
  if (mayJoin && second && isLong(second)) return true;
  // In "1850 - 3 copies" the second number counts something else.
  const last = tokens.peek(-1);
  const isLoose = last.digits > 0 && !isLong(last) && !last.isTight && isJoiner(tokens.means(-2));
  return terms.length > 1 && isLoose && !at && after.isProse(next);
}

/** An era reaches back over other words and dates: "3400 calibrated BC", "400, 350 BC". */
function checkFarEra(after: Neighbours, term: Term): void {
  let inRemark = false;
  let hasNumber = false;
  after.words.forEach((token, at) => {
    const { means, digits } = token;
    // "…, or 5th century BC" comes back to the date.
    if (means.or && after.all[after.all.indexOf(token) - 1]?.means.comma) inRemark = false;
    inRemark ||= after.isProse(token) && !means.ordinal;
    hasNumber ||= digits > 0 || means.ordinal > 0;
    const hasOwnNumber = (inRemark && hasNumber) || Boolean(after.words[at + 1]?.digits);
    const isLooseEra = means.bce && !isLimit(means) && !term.era && !hasOwnNumber;
    if ((isLooseEra || (means.age && !hasNumber)) && !after.isProse(token)) after.refuse(token);
  });
}

/** "1850 by Rodin", "1850 after Rubens", and "1850 after 1847 original", which is ambiguous. */
function isPreposition(after: Neighbours, term: Term, clause: Token[]): boolean {
  const [{ means }, object] = after.words as [Token, Token?];
  if (!(isLimit(means) || means.correction) || means.to || !object || !clause.includes(object))
    return false;
  // After an early year, "before" may start an era that we do not know.
  const mayBeEra = isEra(means) || (means.before && (term.year?.value ?? 0) < 1000);
  if (mayBeEra || clause.some((token) => token.means.unread && !after.isProse(token))) return false;
  return after.isProse(object) || (means.after && clause.some(isLong));
}

/** Whether a clause after punctuation is about something else: "1952, probably printed later". */
function isAside(after: Neighbours, term: Term, clause: Token[]): boolean {
  const { means } = clause[0] as Token;
  const hasProse = clause.some((token) => after.isProse(token));
  const hasNumber = clause.some(
    (token) => token.digits || token.means.ordinal || token.means.roman,
  );
  const hasCentury = hasNumber && clause.some(namesCentury) && (means.uncertain || !term.isBroad);
  const hasOwnDate = hasYear(clause) || hasCentury;
  if (means.calendar || (!hasProse && clause.some((token) => isOtherCalendar(token.means))))
    return false;
  if (means.or || means.orEarlier || means.orLater || (means.to && !means.until)) return false;
  if (isEra(means) || (means.month && !means.ordinary)) return hasOwnDate;
  // "12th century, second half with additions" still has its part.
  const namesPart = (means.part ?? means.centuryPart) && means.part?.division !== 'side';
  const hasPart = namesPart || clause.slice(1, 4).some((token) => token.means.division);
  return hasOwnDate || (hasProse && !(hasPart && term.isBroad && !term.part));
}

/** Whether the nearest word is prose, and not the start of "and 1860" or "second half". */
function startsProse(after: Neighbours): boolean {
  const [nearest, next] = after.words as [Token, Token?];
  if (!after.isProse(nearest)) return false;
  if (!nearest.means.changesDate || after.isProse(next)) return true;
  if (!next) return after.isSetOff || !qualifies(nearest);
  return after.isSetOff && !next.means.division;
}

/** Korean puts "presumably" after the verb: "1636년 건립 추정". */
function isDoubted({ tokens }: Attempt, after: Neighbours): boolean {
  const clause = after.clauseFrom(after.all[0]);
  const last = clause.at(-1);
  const doubts = last !== undefined && last.means.uncertainAfter && tokens.isUnspaced(last);
  return doubts && !clause.some(({ digits }) => digits > 0);
}

/** Refuses a date that the words after it may change. */
export function checkAfter(attempt: Attempt, after: Neighbours): void {
  const term = attempt.terms.at(-1) as Term;
  const [nearest] = after.words;
  if (nearest && !startsProse(after)) {
    const isRemark = after.isSetOff ? isAside : isPreposition;
    if (!isRemark(after, term, after.clauseFrom(nearest))) after.refuse(nearest);
  }
  if (goesOn(attempt, after)) attempt.tokens.refuseFormat();
  attempt.uncertain ||= isDoubted(attempt, after);
  checkFarEra(after, term);
  checkFarClauses(after, term);
}
