import type { Attempt } from '../grammar/term.js';
import { isJoiner } from '../lexicon/meaning.js';
import { isUnknownWord, type Token } from '../tokens/token.js';

/** Refuses a named period that is only a piece of the dating: "新石器时代至汉", "Victorian style 1950". */
export function checkPeriod({ tokens, terms }: Attempt, first: Token): void {
  if (!terms.some(({ named }) => named)) return;
  const before = tokens.list.slice(0, tokens.list.indexOf(first));
  const lead = before.at(-1)?.means;
  const followsName = before.some(
    (token) => tokens.isUnspaced(token) && !token.means.dated && !token.means.filler,
  );
  if (followsName || (lead && isJoiner(lead))) tokens.refuseFormat();

  const after = tokens.list.slice(tokens.at);
  const end = after.findIndex(({ means }) => means.comma || means.semicolon || means.open);
  const hasNumber = (list: Token[]) => list.some(({ digits }) => digits > 0);
  const clause = end < 0 ? after : after.slice(0, end);
  // "신라 탈해왕(서기 80년경)" dates the king, and "清（1985年重修）" a repair.
  const datesWord = after[end]?.means.open && clause.some(isUnknownWord) && hasNumber(after);
  const countsYears = clause.some(({ means }) => means.yearMark || means.periods);
  const listsMore = after[end] && tokens.written(after[end]) === '、';
  if (listsMore || hasNumber(clause) || datesWord || countsYears) tokens.refuseFormat();
}
