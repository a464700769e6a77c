import { noteCalendar } from './note-calendar.js';
import { isEra } from '../lexicon/meaning.js';
import { endsClause } from './clauses.js';
import { isGedcom } from './gedcom.js';
import { readFields } from './read-fields.js';
import { readShortIsoEnd, readShortPair } from './read-numeric.js';
import { type Announced, readPrefixes } from './read-prefixes.js';
import { readSuffixes } from './read-suffixes.js';
import { type Attempt, type Link, Term } from './term.js';

/** Both ends of "lata 20.-30. XX w." are decades. */
function sharedUnit({ tokens, choose }: Attempt, earlier: Term | undefined): Announced {
  if (!earlier?.isDecade) return;
  const isOpenDecade = !earlier.century && earlier.year?.digits === 2;
  const { digits, value } = tokens.peek();
  const word = earlier.year?.digits === 4 ? earlier.decadesWord : undefined;
  if (word && digits > 1 && value % 10 === 0 && endsClause(tokens, 1)) {
    // "años 1920-1930" is also plain "the years". The dots of "lata 1920.-1930." say decades.
    return !word.years || word.yearsBefore || choose('decadeOrYear', [true, false])
      ? 'decade'
      : undefined;
  }
  return isOpenDecade && digits === 2 && value % 10 === 0 && !isEra(tokens.means(1))
    ? 'decade'
    : undefined;
}

/** term = prefixes fields suffixes */
export function readTerm(attempt: Attempt, link: Link | undefined): Term {
  const term = new Term();
  term.link = link;
  term.start = attempt.tokens.at;
  term.standsApart =
    link === 'to' && attempt.tokens.means(-1).dash && !attempt.tokens.peek().isTight;
  // No date of GEDCOM's is cut short, but people write them so; the option or an era settles it.
  if (attempt.century === 0 || attempt.terms[0]?.era === 'bce')
    term.isYearWhole = isGedcom(attempt.tokens);
  const wasApproximate = attempt.approximate;
  attempt.approximate = false;
  const earlier = attempt.terms.at(-1);
  if (
    !earlier ||
    !(readShortIsoEnd(attempt, term, earlier) || readShortPair(attempt, term, earlier))
  )
    readFields(attempt, term, readPrefixes(attempt, term) ?? sharedUnit(attempt, earlier));
  if (!attempt.tokens.isDone) readSuffixes(attempt, term);
  if (attempt.tokens.calendars) noteCalendar(attempt.tokens, term);
  term.isApproximate = attempt.approximate;
  attempt.approximate ||= wasApproximate;
  return term;
}
