import { namesCentury } from '../grammar/read-link.js';
import type { Term } from '../grammar/term.js';
import { isBreak, LOOK_ALIKE } from '../lexicon/meaning.js';
import { isUnknownWord, type Token } from '../tokens/token.js';
import type { Neighbours } from './neighbours.js';

/** A longer clause is a sentence with a subject of its own. */
const MOST_WORDS = 3;

/** The word of a clause that can only be about the date, if it has one. */
function findQualifier(words: Token[], term: Term): Token | undefined {
  const [first] = words;
  const last = words.at(-1);
  if (!first || !last || words.length > MOST_WORDS) return;
  const { part, division, unread, symbol } = last.means;
  // "first two decades"
  const isCounted = unread && (first.means.ordinal > 0 || first.means.last);
  const isPart = isCounted || (division ?? part?.division ?? 'side') !== 'side';
  const standsAlone = !unread && !symbol && !words.some(isUnknownWord);
  if (standsAlone || (isPart && term.isBroad && !term.part)) return last;
  return words.find(({ means }) => means === LOOK_ALIKE);
}

/** Up to the next number, a qualifier reaches back over remarks: "15th century, England, second half". */
export function checkFarClauses(after: Neighbours, term: Term): void {
  let words: Token[] = [];
  const endClause = () => {
    const word = findQualifier(words, term);
    if (word && !after.isProse(word)) after.refuse(word);
    words = [];
  };
  let next = 0;
  for (const [at, token] of after.all.entries()) {
    if (token.digits || (token.means.roman && namesCentury(after.all[at + 1] ?? token))) return;
    if (token === after.words[next]) words.push(after.words[next++] as Token);
    else if (isBreak(token.means)) endClause();
  }
  endClause();
}
