import type { FuzzyCalendar } from '@fuzzy-date/core';
import type { CalendarWord } from '@fuzzy-date/core/adapter';
import type { Folded } from '../lexicon/fold.js';
import { Meaning, NO_MEANING } from '../lexicon/meaning.js';
import type { Token } from './token.js';
import type { Calendars } from './calendar-options.js';
import { isSameCalendar } from '../lexicon/reckoning.js';

interface FoundWord extends Pick<Token, 'means' | 'digits' | 'value' | 'end'> {
  /** The text names another calendar, so a month of the locale wins: "nisan" is April in Turkish. */
  yields?: boolean;
}

/** By their start. Places are those of the folded text. */
export type FoundWords = ReadonlyMap<number, FoundWord>;

function toFoundWord(calendar: FuzzyCalendar, word: CalendarWord): FoundWord {
  const { kind, value = 0, era, end } = word;
  if (kind === 'number') return { means: NO_MEANING, digits: String(value).length, value, end };
  const means = new Meaning();
  if (kind === 'yearMark' || kind === 'monthMark' || kind === 'dayMark') means.addRole(kind);
  else means.reckoning = kind === 'gregorian' ? { calendar: undefined } : { calendar, era };
  if (kind === 'mark' || kind === 'gregorian') means.addRole('gregorian');
  if (kind === 'month') means.month = value;
  // With four digits, the 2 of "an II" is never taken for a day or for a year cut short.
  return kind === 'year' ? { means, digits: 4, value, end } : { means, digits: 0, value: 0, end };
}

/** Asks each calendar for its words in a text. Of two at one place, the longer counts. */
export function findWords({ source, text, offsets }: Folded, { known }: Calendars): FoundWords {
  const written = (start: number, end: number) =>
    source.slice(offsets?.[start] ?? start, offsets?.[end] ?? end);
  const found = new Map<number, FoundWord>();
  for (const calendar of known) {
    for (const word of calendar.findWords({ text, written })) {
      if (word.end > (found.get(word.start)?.end ?? 0))
        found.set(word.start, toFoundWord(calendar, word));
    }
  }
  const marks = [...found.values()].filter(({ means }) => means.gregorian);
  for (const word of found.values())
    word.yields =
      word.means.month > 0 &&
      marks.some(({ means }) => !isSameCalendar(means.reckoning, word.means.reckoning));
  return found;
}
