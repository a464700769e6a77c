import type { Attempt, Term } from '../grammar/term.js';
import { isEra } from '../lexicon/meaning.js';
import { isUnknownWord, type Token } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';
import { checkAfter } from './check-after.js';
import { checkBefore } from './check-before.js';
import { Neighbours } from './neighbours.js';
import { isReference } from './reference.js';

/** "BCEE" and "beginnning" count as the words that they are slips for. */
function mendDoubledLetters(tokens: Tokens, list: Token[]): void {
  for (const token of list) {
    const written = isUnknownWord(token) ? tokens.written(token).toLowerCase() : '';
    for (let at = 1; at < written.length && written.length > 3; at++) {
      if (written[at] !== written[at - 1]) continue;
      const word = written.slice(0, at) + written.slice(at + 1);
      const match = tokens.lexicon.phrases.match(word, 0);
      const means = match?.end === word.length ? match.meaning : undefined;
      if (means && (isEra(means) || means.month || means.part)) token.means = means;
    }
  }
}

/** "Hellenistic, 3rd century" leaves its era to the reader. */
function mayBeBce({ terms }: Attempt, all: Token[]): boolean {
  const { era, century, year } = terms[0] as Term;
  const isEarly = century ? century <= 10 : (year?.value ?? 0) < 1000;
  return !era && isEarly && all.some(({ means }) => means.ancient);
}

/**
 * Refuses the date that was read from `first` to the current place, unless the words around it are mere
 * remarks. It does not look for known faults: any date word of any language refuses, but for a few uses
 * that are shown to be harmless.
 */
export function checkRemarks(attempt: Attempt, first: Token): void {
  const { tokens } = attempt;
  const { end } = tokens.peek(-1);
  const all = tokens.inEveryLanguage();
  mendDoubledLetters(tokens, all);
  const hasProse = all.some(isUnknownWord);
  // A phrase of another language may overlap the date, as "por volta de" does in Spanish.
  const before = all.filter((token) => token.start < first.start).reverse();
  const after = all.filter((token) => token.end > end);
  if (isReference(attempt, before, after) || mayBeBce(attempt, all)) tokens.refuseFormat();
  if (before.length) checkBefore(attempt, first, new Neighbours(tokens, before, hasProse));
  if (after.length) checkAfter(attempt, new Neighbours(tokens, after, hasProse));
}
