// Years of one or two digits, which other calendars have more often than ours.
import { LONGEST_ROLLOVER, type Attempt, type Numeral, type Term } from '../grammar/term.js';
import { isLong } from '../tokens/token.js';
import { completeCeYear } from '../windows/complete-terms.js';
import { countsOwnYears } from '../lexicon/reckoning.js';
import { followsSign } from '../grammar/signs.js';

/** "5783/84 AM" is two years, and "696/77 AH" one year in two calendars. */
function followsSoon(first: number, { value, digits }: Numeral): boolean {
  const yearsOn = completeCeYear(first, value, digits) - first;
  return yearsOn > 0 && yearsOn <= LONGEST_ROLLOVER;
}

/** The marked number of "AH 77/696" is a whole year. Those of "1203–5 AH" and "AH 5–20 Rajab" are not. */
export function settleMarkedYears({ tokens }: Attempt, terms: Term[]): void {
  terms.forEach((term, at) => {
    const { lone } = term;
    if (!lone || lone.isOrdinal || !countsOwnYears(term.reckoning)) return;
    const previous = terms[at - 1];
    const isSecondDating =
      followsSign(tokens, term) && !(previous?.year && followsSoon(previous.year.value, lone));
    const earlier = isSecondDating ? undefined : previous;
    const next = terms[at + 1];
    const later = next && followsSign(tokens, next) ? undefined : next;
    const mayBeCutShort = term.markSide === 'after' && earlier?.year && isLong(earlier.year);
    if (mayBeCutShort || earlier?.century || earlier?.endsWithDay) return;
    if (later?.month || later?.century) return;
    term.year = lone;
    term.lone = undefined;
    term.isYearWhole = true;
  });
}

/** The years of an era are whole, but for one digit after a dash: "Meiji 23–4". */
export function completeEraYear({ tokens }: Attempt, term: Term, earlier: Term | undefined): void {
  term.isYearWhole = true;
  const first = earlier?.year?.value ?? 0;
  const last = term.lone ?? term.year;
  if (last?.digits !== 1 || first < 10 || last.value <= first % 10) return;
  const [number, dash] = tokens.list.slice(term.start - 2, term.start);
  if (!number?.digits || !dash?.means.dash || !dash.isTight || earlier?.month) return;
  term.year = { value: first - (first % 10) + last.value, digits: 4 };
  term.lone = undefined;
}
