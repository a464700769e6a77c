import type { Attempt, Term } from '../grammar/term.js';
import { isUnknownWord, type Token } from '../tokens/token.js';
import { checkAfter } from './check-after.js';
import { checkBefore } from './check-before.js';
import { markLookAlikes } from './look-alikes.js';
import { Neighbours } from './neighbours.js';
import { isReference } from './reference.js';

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
  markLookAlikes(tokens, all);
  const hasProse = all.some(isUnknownWord);
  // A phrase of another language may overlap the date, as "por volta de" does in Spanish.
  const before = all.filter((token) => token.start < first.start).reverse();
  const after = all.filter((token) => token.end > end);
  if (isReference(attempt, before, after) || mayBeBce(attempt, all)) tokens.refuseFormat();
  if (before.length) checkBefore(attempt, first, new Neighbours(tokens, before, hasProse));
  if (after.length) checkAfter(attempt, new Neighbours(tokens, after, hasProse));
}
