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
      matchWords(text, pattern, ([, han, after, before]) => {
        const value = readHanNumber(han ?? after ?? before ?? '');
        return value >= 0 && { kind: 'year', value, era };
      }),
    );
    return years.length ? [...years, ...findHanFields(text)] : years;
  };
}
