import {
  isEra,
  isFlag,
  isJoiner,
  isLimit,
  isOtherCalendar,
  type Meaning,
} from '../lexicon/meaning.js';
import { isUnknownWord } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';
import { endsClause, endsText, isPause, knownClause } from './clauses.js';
import { readPartAfter } from './read-part-after.js';
import { addFlags, limitOf } from './read-prefixes.js';
import type { Attempt, Term } from './term.js';
import { startsTerm } from './term-start.js';
import { findPart } from './read-part.js';
import { isKorean } from '../lexicon/phrases.js';

/** Reads the suffix at `ahead` into `term`, and gives how far ahead the token after it is; or 0. */
type SuffixReader = (attempt: Attempt, term: Term, ahead: number, means: Meaning) => number;

const readMargin: SuffixReader = ({ tokens }, term, ahead, means) => {
  const margin = tokens.peek(ahead + 1);
  if (!means.plusMinus || !margin.digits) return 0;
  if (term.margin || margin.digits > 3) tokens.refuseFormat();
  term.margin = margin.value;
  return ahead + (tokens.means(ahead + 2).years ? 3 : 2);
};

const readFlag: SuffixReader = (attempt, _, ahead, means) => {
  const { tokens } = attempt;
  if (!isFlag(means) && !means.approximateAfter && !means.uncertainAfter) return 0;
  // The 경 of "1935년경성" starts the old name of Seoul.
  if (tokens.mayStartWord(ahead) && isKorean(tokens.written(tokens.peek(ahead)))) return 0;
  const isSetOff = tokens.past((mark) => isPause(mark) && !mark.comma && !mark.colon) < ahead;
  // Before another date, "c." and "~" belong to that one.
  const follows =
    means.uncertainAfter || (means.approximateAfter && !startsTerm(attempt, ahead + 1));
  // After a unit, and before a word, "~" is a dash: "1985년~", "1985~현재".
  const isDash =
    !ahead && (tokens.isUnspaced(tokens.peek(-1)) || tokens.isUnspaced(tokens.peek(1)));
  const isRangeSign = means.to && (isDash || startsTerm(attempt, ahead + 1));
  if (isRangeSign || !((follows && !isSetOff) || endsClause(tokens, ahead + 1))) return 0;
  addFlags(attempt, means);
  return ahead + 1;
};

/** Chinese and Japanese write 前 before the year. After it, it says "ago" or "before". */
export function isEraAfter(tokens: Tokens, ahead: number): boolean {
  const token = tokens.peek(ahead);
  return isEra(token.means) && !(tokens.lexicon.partsFollow && token.end - token.start === 1);
}

const readEra: SuffixReader = ({ tokens, choose }, term, ahead, means) => {
  if (
    !isEraAfter(tokens, ahead) ||
    term.era ||
    term.named ||
    tokens.peek(tokens.pastDots(ahead + 1)).digits
  )
    return 0;
  // The French "500 av." is short for "avant J.-C." or for "avant".
  if (isLimit(means) && !(endsClause(tokens, ahead + 1) && choose('eraOrLimit', [true, false])))
    return 0;
  term.era = means.bce ? 'bce' : 'ce';
  return ahead + 1;
};

/** "1. Jh. v. - 1. Jh. n. Chr." */
const readShortEra: SuffixReader = ({ tokens }, term, ahead, means) => {
  if (!means.shortBce || term.era || !isJoiner(tokens.means(tokens.pastDots(ahead + 1)))) return 0;
  if (!knownClause(tokens, ahead + 1)?.some((token) => isEra(token.means))) return 0;
  term.era = 'bce';
  return ahead + 1;
};

const readCloser: SuffixReader = (attempt, term, ahead, means) => {
  if (means.rangeEnd && term.link === 'to') return ahead + 1;
  if (!means.orEarlier && !means.orLater) return 0;
  // から is "from" before another date, and "4th or earlier 3rd century" has two.
  if (term.closer || startsTerm(attempt, ahead + 1)) return 0;
  // "1470+" has an open end, and "1470 + frame" has not.
  const { tokens } = attempt;
  if (
    means.symbol &&
    (ahead || !tokens.peek(-1).digits || !tokens.peek().isTight || !endsText(tokens, 1))
  )
    return 0;
  if (tokens.mayStartWord(ahead) && term.limit !== 'from') return 0;
  term.closer = means.orEarlier ? 'before' : 'after';
  return ahead + 1;
};

const readLimit: SuffixReader = ({ tokens }, term, start) => {
  const ahead = tokens.past((word) => word.filler && !isJoiner(word), start);
  const means = tokens.means(ahead);
  // "1850 >" says the opposite of "> 1850", and "1850 to" starts a range.
  if (!isLimit(means) || means.symbol || means.filler || term.limit) return 0;
  if ((means.until && !tokens.means(ahead - 1).open) || !endsClause(tokens, ahead + 1)) return 0;
  // The "post" of "1926 (post-1947 printing)" is tied to its own date.
  const hyphen = tokens.peek(ahead + 1);
  const object = tokens.peek(ahead + 2);
  const isTied = hyphen.means.hyphen && hyphen.isTight && object.isTight;
  if (isTied && (isUnknownWord(object) || tokens.past(isPause) > tokens.pastDots())) return 0;
  term.limit = limitOf(means);
  term.limitFollows = true;
  return ahead + 1;
};

/** "1960 années" */
const readDecade: SuffixReader = ({ tokens }, term, ahead, means) => {
  const isYear = term.year?.digits === 4 && term.month === undefined && !term.isDecade;
  if (!means.decadeBefore || !isYear || !endsClause(tokens, ahead + 1)) return 0;
  term.isDecade = true;
  return ahead + 1;
};

/** The last words of "1820 entre ; 1845 et" and "1733 ; 1734 ou". */
const readLink: SuffixReader = ({ tokens, terms }, term, ahead, means) => {
  if (!(term.link === 'list' ? means.and || means.or : term.link === 'or' && means.or)) return 0;
  const next = tokens.past((mark) => mark.dot || mark.close, ahead + 1);
  const { semicolon, comma, open, uncertain } = tokens.means(next);
  if (!tokens.endsAt(next) && !semicolon && !comma && !open && !uncertain) return 0;
  term.link = means.or ? 'or' : terms.at(-1)?.limit === 'between' ? 'to' : 'and';
  return ahead + 1;
};

const readNeutral: SuffixReader = ({ tokens }, term, ahead, means) =>
  (means.gregorian || means.dated || (means.yearMark && term.year && tokens.means().close)) &&
  !tokens.means(ahead + 1).pointer &&
  endsClause(tokens, ahead + 1)
    ? ahead + 1
    : 0;

/** "Século XIX - 1ª metade" */
function readPartAfterDash(attempt: Attempt, term: Term): void {
  const { tokens, terms } = attempt;
  const ahead = tokens.past(isPause) + 1;
  const found = term.century && !terms.length && findPart(tokens, ahead);
  if (found && endsText(tokens, found.next)) tokens.at += readPartAfter(attempt, term, ahead);
}

const READERS: SuffixReader[] = [
  readMargin,
  readEra,
  readShortEra,
  readCloser,
  readFlag,
  readLimit,
  readPartAfter,
  readDecade,
  readLink,
  readNeutral,
];

/** Reads the words after a term's fields: "1765 vers", "16th century, beginning", "1850 or later". */
export function readSuffixes(attempt: Attempt, term: Term): void {
  const { tokens } = attempt;
  for (let next = 1; next && !tokens.isDone; tokens.at += next) {
    const ahead = tokens.past(isPause);
    const token = tokens.peek(ahead);
    const { means } = token;
    if (means.dash) return readPartAfterDash(attempt, term);
    if (isUnknownWord(token)) return;
    const isRemark = means.otherDate && isUnknownWord(tokens.peek(ahead + 1));
    if (isOtherCalendar(means) && !isRemark && !means.ordinary) tokens.refuseOtherCalendar(means);
    next = 0;
    for (const read of READERS) next ||= read(attempt, term, ahead, means);
  }
}
