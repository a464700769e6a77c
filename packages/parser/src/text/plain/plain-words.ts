import { getEveryLanguage, type Lexicon } from '../lexicon/lexicon.js';
import { lookAlike } from '../remarks/look-alikes.js';
import { scanOtherNumber } from '../tokens/scan-number.js';
import { codeAt } from './plain-years.js';

/** The words come from input, so the table of each lexicon is bounded. */
const MOST_WORDS = 500;

function isInert({ phrases }: Lexicon, word: string): boolean {
  const isKnown = phrases.startsPhrase(word) || getEveryLanguage().startsPhrase(word);
  return !isKnown && !scanOtherNumber(word, 0) && !lookAlike(phrases, word, false);
}

/** The end of the word in small letters at `start`, if no language reads anything into it; or 0. */
export function inertWordEnd(lexicon: Lexicon, text: string, start: number): number {
  let end = start;
  while (codeAt(text, end) >= 97 && codeAt(text, end) <= 122) end++;
  if (end - start < 2) return 0;
  const word = text.slice(start, end);
  const { inertWords } = lexicon;
  let answer = inertWords.get(word);
  if (answer === undefined) {
    if (inertWords.size >= MOST_WORDS) inertWords.clear();
    inertWords.set(word, (answer = isInert(lexicon, word)));
  }
  return answer ? end : 0;
}
