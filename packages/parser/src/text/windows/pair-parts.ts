import type { Attempt, Term } from '../grammar/term.js';
import { NAMED_PARTS } from '../lexicon/parts.js';

const { early, late, winter } = NAMED_PARTS;

function areNextCenturies(first: Term, second: Term | undefined): second is Term {
  if (!first.century || first.year || first.part || !second || second.year) return false;
  if (first.era === 'bce' && second.era !== 'bce')
    return first.century === 1 && second.century === 1;
  return second.century === first.century + (first.era === 'bce' ? -1 : 1);
}

function areNextDecades(first: Term, second: Term | undefined): second is Term {
  if (!first.year || first.month || first.part || first.era === 'bce' || !second?.isDecade)
    return false;
  const startOf = ({ century = 1, year }: Term) => (century - 1) * 100 + (year?.value ?? 0);
  return startOf(second) === startOf(first) + 10;
}

/** "The turn of the 18th and 19th centuries" is the end of one and the start of the other. */
function settleTurn({ tokens }: Attempt, terms: Term[], first: Term): void {
  const second = terms[terms.indexOf(first) + 1];
  // "The turn of the 20th century" is at its start to some, and at its end to others.
  const areNext = areNextCenturies(first, second) || areNextDecades(first, second);
  if (!areNext || second.part) return tokens.refuseFormat();
  // "рубеж 1920–1930-х" has one suffix for both.
  first.isDecade = second.isDecade;
  first.part = late;
  second.part = early;
}

/** "winter 1962–63" and "autumn/winter 1962–63": the second year is where the seasons end. */
function settleWinter(terms: Term[]): Term[] {
  const seasons = terms.slice(0, -1);
  const last = terms.at(-1) as Term;
  const winterAt = seasons.findIndex((term) => term.part === winter);
  const isBareYear = !last.part && !last.isBroad && last.month === undefined && !last.limit;
  if (winterAt < 0 || !isBareYear || last.link !== 'to') return terms;
  const yearBefore = (last.year?.value ?? 0) + (last.era === 'bce' ? 1 : -1);
  const isOneWinter = (term: Term) =>
    term.part?.division === 'season' && term.year?.value === yearBefore;
  if (!seasons.every(isOneWinter)) return terms;
  seasons.forEach((term, at) => {
    if (at === winterAt) term.winterShift = 0;
    if (at > winterAt) term.year = last.year;
  });
  (seasons.at(-1) as Term).closer = last.closer;
  return seasons;
}

/** Settles the parts that take two terms to say. */
export function pairParts(attempt: Attempt, terms: Term[]): Term[] {
  for (const term of terms) if (term.isTurn) settleTurn(attempt, terms, term);
  const [first, second, third] = terms as [Term, Term?, Term?];
  if (!second) return terms;
  // "secc. XVIII/XIX, fine/inizio" gives each century its part.
  const sharesOut = terms.length === 3 && second.part === late && third?.part === early;
  if (sharesOut && areNextCenturies(first, second) && third.century === second.century) {
    first.part = late;
    return [first, third];
  }
  // So does "fine/inizio secc. XVIII/XIX".
  const leadsWithParts = terms.length === 3 && first.part === late && second.part === early;
  if (leadsWithParts && first.century && first.century === second.century && !first.year) {
    const next = first.century + (first.era === 'bce' ? -1 : 1);
    if (third?.century === next && !third.part && !third.year && third.link === 'to') {
      third.part = early;
      return [first, third];
    }
  }
  // "1911/1912 (Winter)"
  if (!third && second.part === winter && second.partFollows && !first.part && !first.month) {
    first.part = winter;
    second.part = undefined;
    const seasons = settleWinter(terms);
    return seasons === terms ? attempt.tokens.refuseFormat() : seasons;
  }
  return settleWinter(terms);
}
