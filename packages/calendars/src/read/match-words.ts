import type { CalendarWord } from '@fuzzy-date/core/adapter';

type Sense = Omit<CalendarWord, 'start' | 'end'>;

/** Chinese, Japanese, Korean and Thai put no spaces between words, so their letters end none. */
const LETTER = '[a-z\\u00df-\\u06ff]';

/** Finds `source` where it is no part of a longer word. */
export const wordPattern = (source: string) =>
  new RegExp(`(?:(?<!${LETTER})|(?!${LETTER}))(?:${source})(?:(?<!${LETTER})|(?!${LETTER}))`, 'g');

/** The matches of a global pattern that `describe` gives a sense. */
export function matchWords(
  text: string,
  pattern: RegExp,
  describe: (match: RegExpExecArray) => Sense | false | undefined,
): CalendarWord[] {
  const words: CalendarWord[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    const sense = describe(match);
    if (sense) words.push({ ...sense, start: match.index, end: match.index + match[0].length });
  }
  return words;
}

/** One pattern with a group for each of `spellings`, which have no groups of their own. */
export const listPattern = (spellings: readonly string[]) =>
  wordPattern(spellings.map((spelling) => `(${spelling})`).join('|'));

/** Which of a `listPattern`'s spellings matched, from 0. */
export const placeOf = (match: RegExpExecArray) => match.indexOf(match[0], 1) - 1;

/** As the parser folds a text, for the words that are also written. */
export const fold = (word: string) =>
  word
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase();
