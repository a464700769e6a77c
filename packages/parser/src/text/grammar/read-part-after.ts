import { isFlag, type Meaning } from '../lexicon/meaning.js';
import { isLong, isUnknownWord } from '../tokens/token.js';
import { NAMED_PARTS } from '../lexicon/parts.js';
import { endsClause } from './clauses.js';
import { findElidedPart, findPart, type FoundPart } from './read-part.js';
import { addFlags } from './read-prefixes.js';
import type { Attempt, Term } from './term.js';

function findPartAfter({ tokens }: Attempt, term: Term, ahead: number): FoundPart | undefined {
  const { centuryPart, roman } = tokens.means(ahead);
  if (
    centuryPart &&
    !roman &&
    (term.century || term.lone?.isRoman) &&
    endsClause(tokens, ahead + 1)
  )
    return { part: centuryPart, next: ahead + 1 };
  // "19th century, probably the first half"
  const leadsOn = (means: Meaning) =>
    (means.filler && !means.or) ||
    (term.isBroad && (means.dot || (isFlag(means) && !means.symbol)));
  const start = tokens.past(leadsOn, ahead);
  const found =
    findPart(tokens, start) ?? (term.century ? findElidedPart(tokens, start) : undefined);
  // "15th century, later" is no part of it.
  return found?.part.division === 'side' ? undefined : found;
}

/** Whether a hyphen ties the part to the next date: "1930, mid-1940s", "5th century, mid-6th century". */
function leadsNextDate(
  { tokens, choose }: Attempt,
  term: Term,
  { part, next }: FoundPart,
): boolean {
  const { means, isTight } = tokens.peek(next);
  const number = tokens.peek(next + 1);
  const ties = means.hyphen || (means.dash && part === NAMED_PARTS.mid);
  if (!ties || !isTight || !number.digits) return false;
  return !term.century || isLong(number) || choose('partSide', [false, true]);
}

/** Reads the part at `ahead` that follows its period, and gives how far ahead the next token is; or 0. */
export function readPartAfter(attempt: Attempt, term: Term, ahead: number): number {
  const { tokens } = attempt;
  const hasRoom = term.hasPeriod ? term.day === undefined : term.lone?.isOrdinal;
  const found = !term.part && hasRoom && findPartAfter(attempt, term, ahead);
  if (!found) return 0;
  const next = tokens.peek(found.next);
  // The 初 of "1980年初版" starts another word.
  const isWrittenOn =
    tokens.lexicon.partsFollow && !ahead && !(next.isTight && isUnknownWord(next));
  if (!isWrittenOn && (!endsClause(tokens, found.next) || leadsNextDate(attempt, term, found)))
    return 0;
  for (let at = ahead; at < found.next; at++) addFlags(attempt, tokens.means(at));
  term.part = found.part;
  term.partFollows = true;
  return found.next;
}
