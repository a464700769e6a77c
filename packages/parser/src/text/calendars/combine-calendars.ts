import type { Window } from '../../window.js';
import type { Attempt, Term } from '../grammar/term.js';
import { combineTerms } from '../windows/combine-terms.js';
import { completeTerms } from '../windows/complete-terms.js';
import { isOpen } from '../windows/narrow.js';
import { readBothStyles } from './both-styles.js';
import { shareCalendars, standsAlone } from './share-calendars.js';
import { settleMarkedYears } from './short-years.js';
import { reconcile, settleGlosses } from './two-datings.js';
import { countsOwnYears, isSameCalendar } from '../lexicon/reckoning.js';
import { followsEquals, followsSign } from '../grammar/signs.js';

function complete(attempt: Attempt, written: Term[]): Term[] {
  shareCalendars(attempt, written);
  const terms = completeTerms(attempt, written);
  // The "BC" of one end says nothing of an end that counts its years otherwise.
  for (const term of terms) if (countsOwnYears(term.reckoning)) term.era = undefined;
  return terms;
}

/** The two sides of "800–900 AH/1397–1495", which leave nothing to each other. */
function findWholeSides({ tokens }: Attempt, written: Term[]): [Term[], Term[]] | undefined {
  const [sign, ...others] = written.filter((term) => followsSign(tokens, term));
  if (!sign || others.length || written.length < 3) return;
  const at = written.indexOf(sign);
  const sides: [Term[], Term[]] = [written.slice(0, at), written.slice(at)];
  const named = sides.filter((side) => side.some(({ reckoning }) => countsOwnYears(reckoning)));
  return named.length === 1 && sides.every((side) => side.some(standsAlone)) ? sides : undefined;
}

/** The places of the terms that start the same date over again: "AH 1203/1788–89", "1788 = AH 1203". */
function findSecondDatings({ tokens }: Attempt, terms: Term[]): number[] {
  return terms.flatMap((term, at) => {
    if (!followsSign(tokens, term)) return [];
    if (!isSameCalendar(term.reckoning, terms[at - 1]?.reckoning)) return [at];
    return followsEquals(tokens, term) ? tokens.refuseFormat() : [];
  });
}

/** Makes "AH 1203/1788 – AH 1210/1795" into "AH 1203 (1788) – AH 1210 (1795)". */
function glossEachEnd(attempt: Attempt, terms: Term[], splits: number[]): Term[] {
  const own = terms[0]?.reckoning;
  const glossed = new Set<Term>();
  for (const split of splits) {
    const term = terms[split - 1] as Term;
    const end = terms.findIndex((next, at) => at > split && isSameCalendar(next.reckoning, own));
    const gloss = terms.slice(split, end < 0 ? undefined : end);
    (gloss[0] as Term).link = undefined;
    const window = combineTerms(attempt, gloss);
    if (term.gloss || isOpen(window) || !isSameCalendar(term.reckoning, own))
      attempt.tokens.refuseFormat();
    term.gloss = { terms: gloss, window };
    for (const covered of gloss) glossed.add(covered);
  }
  return terms.filter((term) => !glossed.has(term));
}

function combineDatings(attempt: Attempt, first: Term[], second: Term[]): Window {
  const start = second[0] as Term;
  const last = second.at(-1) as Term;
  start.link = undefined;
  // What opens an end stands outside both datings, and holds for both.
  start.limit ??= first[0]?.limit;
  (first.at(-1) as Term).closer ??= last.closer;
  if (last.limitFollows) (first.at(-1) as Term).limit ??= last.limit;
  const dating = (terms: Term[]) => {
    settleGlosses(attempt, terms);
    return { terms, window: combineTerms(attempt, terms) };
  };
  return reconcile(attempt, dating(first), dating(second)).window;
}

/** The days of an expression's terms, each in its calendar. */
export function combineCalendars(attempt: Attempt, written: Term[]): Window {
  settleMarkedYears(attempt, written);
  const sides = findWholeSides(attempt, written);
  if (sides)
    return combineDatings(attempt, complete(attempt, sides[0]), complete(attempt, sides[1]));

  const completed = complete(attempt, written);
  const splits = findSecondDatings(attempt, completed);
  const [split] = splits;
  if (splits.length === 1)
    return combineDatings(attempt, completed.slice(0, split), completed.slice(split));
  const terms = glossEachEnd(attempt, completed, splits);
  settleGlosses(attempt, terms);
  return readBothStyles(attempt, terms) ?? combineTerms(attempt, terms);
}
