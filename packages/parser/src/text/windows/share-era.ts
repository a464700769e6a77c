import { isStrictGedcom } from '../grammar/gedcom.js';
import type { Attempt, Term } from '../grammar/term.js';
import { spanOfPart } from '../lexicon/parts.js';

/** From this share of its start on, an end such as that of "from 500 BC to 400" is plainly in its era. */
const NEAR = 0.75;

const countOf = (term: Term) => term.century ?? (term.year ?? term.lone)?.value;

/** The year of its century in which a term starts. */
const startOf = ({ part }: Term) => (part && spanOfPart(part, 'century')?.[0]) ?? 0;

/** Whether `term`, which names no era, is before Christ as the term before it is. */
function staysBce(attempt: Attempt, term: Term, earlier: Term): boolean {
  const [first] = attempt.terms as [Term];
  const count = countOf(term);
  const earlierCount = countOf(earlier) ?? 0;
  if (count === undefined || (term.lone && earlier.endsWithDay)) return true;
  // Each date of a GEDCOM range has its own era.
  if (isStrictGedcom(attempt.tokens)) return false;
  const countsCenturies =
    earlier.century !== undefined && (term.century !== undefined || term.lone?.isOrdinal === true);
  if (countsCenturies && count >= earlierCount) {
    // Only "early 1st century BC – late 1st century" can stay in one century.
    const mayStay = count === earlierCount && startOf(term) > startOf(earlier);
    return mayStay && attempt.choose('sharedEra', [true, false]);
  }
  // A dash ties its ends closely. Words and lists leave room for "from 753 BC to 476".
  const isFar =
    (first.limit === 'from' || first.limit === 'between') &&
    !countsCenturies &&
    count < earlierCount * NEAR;
  const isLoose =
    isFar ||
    first.limitFollows ||
    term.link === 'list' ||
    (term.link === 'to' ? count === earlierCount : count > earlierCount + 1);
  return !isLoose || attempt.choose('sharedEra', [true, false]);
}

export function shareEraForward(attempt: Attempt, term: Term, earlier: Term): void {
  if (term.era || !earlier.era) return;
  term.era = earlier.era === 'bce' && staysBce(attempt, term, earlier) ? 'bce' : 'ce';
}

export function shareEraBackward(attempt: Attempt, term: Term, later: Term): void {
  if (term.era || !later.era) return;
  // Only GEDCOM 7 spells the era so, and there each date has its own.
  if (attempt.tokens.source.endsWith('BCE') && isStrictGedcom(attempt.tokens)) {
    term.isYearWhole = true;
    return;
  }
  const runsOn = later.century !== undefined && term.century === later.century + 1;
  const isLoose = later.era === 'bce' && later.link === 'list' && term.hasPeriod && !runsOn;
  if (!isLoose || attempt.choose('sharedEra', [true, false])) term.era = later.era;
}
