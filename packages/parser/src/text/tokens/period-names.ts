import type { Lexicon } from '../lexicon/lexicon.js';
import { Meaning } from '../lexicon/meaning.js';
import { isUnspaced, type Match, type Phrases } from '../lexicon/phrases.js';

/** The name of a period that starts at a place in folded text. */
export type FindPeriod = (text: string, start: number) => Match | undefined;

/** After 明治 or 乾隆, a small number counts that era's years, unless a word for "century" comes. */
const YEAR_OF_ERA =
  /^ ?(?:\d\d?(?!\d)|[一二三四五六七八九十廿]|元?年)(?!.{0,5}(?:世[紀纪]|세기|c))/;

export function periodFinder(tables: Phrases[], { periodEndings, phrases }: Lexicon): FindPeriod {
  return (text, start) => {
    const matches = tables.flatMap((names) => names.match(text, start) ?? []);
    if (!matches.length) return;
    const nameEnd = Math.max(...matches.map(({ end }) => end));
    const at = text.charAt(nameEnd) === ' ' ? nameEnd + 1 : nameEnd;
    const ending = periodEndings.match(text, at);
    const hasEnding = ending && ending.end >= (phrases.match(text, at)?.end ?? 0);
    const end = hasEnding ? ending.end : nameEnd;
    if (isUnspaced(text.charAt(start)) && YEAR_OF_ERA.test(text.slice(end))) return;
    const meaning = new Meaning();
    meaning.periods = matches.flatMap(
      (match) => (match.end === nameEnd && match.meaning.periods) || [],
    );
    return { meaning, end };
  };
}
