import { PARSER_WORDS } from '@fuzzy-date/locales';
import { fold } from '../lexicon/fold.js';
import { isEra, LOOK_ALIKE, type Meaning } from '../lexicon/meaning.js';
import { phrasesOf } from '../lexicon/phrase-list.js';
import type { Phrases } from '../lexicon/phrases.js';
import { isUnknownWord, type Token } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';

const SHORTEST_ABBREVIATION = 3;

/** By their first character. */
let stems: Map<string, string[]> | undefined;

function readStems(): Map<string, string[]> {
  const table = new Map<string, string[]>();
  for (const words of Object.values(PARSER_WORDS)) {
    for (const stem of phrasesOf(words.stems).map((phrase) => fold(phrase).text))
      table.set(stem.charAt(0), [...(table.get(stem.charAt(0)) ?? []), stem]);
  }
  return table;
}

const hasStem = (word: string) =>
  (stems ??= readStems()).get(word.charAt(0))?.some((stem) => word.startsWith(stem));

/** "BCEE" and "beginnning" count as the words that they are slips for. */
function withoutDoubledLetter(phrases: Phrases, written: string): Meaning | undefined {
  for (let at = 1; at < written.length && written.length > 3; at++) {
    if (written[at] !== written[at - 1]) continue;
    const word = written.slice(0, at) + written.slice(at + 1);
    const match = phrases.match(word, 0);
    const means = match?.end === word.length ? match.meaning : undefined;
    if (means && (isEra(means) || means.month || means.part)) return means;
  }
}

const isDateWord = (means: Meaning) => means.changesDate && !means.ordinary && !means.ordinal;

/**
 * The meaning of a folded word that the lexicon lacks, if it resembles a date word. No list has every
 * inflection and abbreviation, and one that is taken for a remark changes the date silently.
 */
export function lookAlike(phrases: Phrases, word: string, hasDot: boolean): Meaning | undefined {
  const isCutShort =
    hasDot && word.length >= SHORTEST_ABBREVIATION && phrases.startsWord(word, isDateWord);
  return (
    withoutDoubledLetter(phrases, word) ?? (isCutShort || hasStem(word) ? LOOK_ALIKE : undefined)
  );
}

export function markLookAlikes(tokens: Tokens, list: Token[]): void {
  for (const token of list) {
    if (!isUnknownWord(token) || token.means.numbered) continue;
    const { text } = fold(tokens.written(token));
    const hasDot = tokens.source.charAt(token.end) === '.';
    token.means = lookAlike(tokens.lexicon.phrases, text, hasDot) ?? token.means;
  }
}
