import type { CalendarWord } from '@fuzzy-date/core/adapter';
import { findHanFields, HAN_YEAR, readHanNumber } from './han-numerals.js';
import { matchWords, wordPattern } from './match-words.js';

/** @param eras The spellings of each era in Han characters and in Latin letters. */
export function eraYearFinder(
  eras: Record<string, readonly [han: string, latin: string]>,
): (text: string) => CalendarWord[] {
  const patterns = Object.entries(eras).map(([era, [han, latin]]) => ({
    era,
    pattern: wordPattern(
      `(?:${han}) ?(${HAN_YEAR})|(?:${latin}) ?(\\d+)|(?<!\\d)(\\d+) (?:${latin})(?! ?\\d)`,
    ),
  }));
  return (text) => {
    const years = patterns.flatMap(({ era, pattern }) =>
      matchWords(text, pattern, ({ 0: all, 1: han, 2: after, 3: before, index }) => {
        const value = readHanNumber(han ?? after ?? before ?? '');
        // The 3 of "昭和3?年" is only the first digit.
        const isWhole = !/^[?□*]年/.test(text.slice(index + all.length));
        return value >= 0 && isWhole && { kind: 'year', value, era };
      }),
    );
    return years.length ? [...years, ...findHanFields(text)] : years;
  };
}
