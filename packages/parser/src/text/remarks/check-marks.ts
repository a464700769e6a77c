import { CAUSES } from '../../refusal.js';
import type { Attempt } from '../grammar/term.js';
import { isUnknownWord, type Token } from '../tokens/token.js';
import { reckoningOf } from '../lexicon/reckoning.js';

/**
 * Refuses the date that was read from `first` to the current place, if a calendar's word among the
 * remarks may be about it, or if its own mark may belong to them.
 */
export function checkMarks({ tokens, terms }: Attempt, first: Token): void {
  const { list } = tokens;
  const start = list.indexOf(first);
  const refuse = (token: Token) =>
    tokens.refuseUnsupported(CAUSES.looseMark(tokens.written(token)));
  const isGregorian = terms.every((term) => !term.reckoning?.calendar);
  const namesOther = ({ means }: Token) => {
    const named = reckoningOf(means);
    return named !== undefined && (named.calendar !== undefined || !isGregorian);
  };

  const before = list.slice(0, start).find(namesOther);
  if (before) refuse(before);
  // "Portrait of Julian 1850", "St. Julian 1890", "Mac OS 1984"
  const lead = list.slice(start).find(({ means }) => !means.filler);
  const isJulian = lead?.means.reckoning?.calendar?.years === 'christian';
  const mayBeName = isJulian && /^(?:\p{Lu}\p{Ll}+|OS)$/u.test(tokens.written(lead));
  const word = list.slice(0, start).findLast(({ means }) => !means.dot && !means.hyphen);
  if (mayBeName && word && (isUnknownWord(word) || word.means.ordinalSuffix)) refuse(lead);

  // The range of "an III (vers juin 1795) – an V" goes on after brackets that were not read.
  const close = list.findIndex(({ means }, at) => at > tokens.at && means.close);
  const goesOn = tokens.means(tokens.pastDots()).open && close > 0 && list[close + 1]?.means.to;
  if (goesOn && list.some(({ means }) => means.reckoning?.calendar)) tokens.refuseFormat();

  for (let ahead = 0; !tokens.endsAt(ahead) && !tokens.peek(ahead).digits; ahead++) {
    const next = tokens.peek(tokens.pastDots(ahead + 1));
    // A mark before a number has a date of its own, and "by Julian Opie" is no mark.
    if (namesOther(tokens.peek(ahead)) && !next.digits && !isUnknownWord(next))
      refuse(tokens.peek(ahead));
  }
}
