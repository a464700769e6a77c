import type { EndPrecision, FuzzyDate } from '@fuzzy-date/core';
import {
  type CalendarText,
  endPrecision,
  fromDayKey,
  OPEN_END,
  OPEN_START,
} from '@fuzzy-date/core/adapter';
import { fill, type FuzzyDateWords } from './words.js';
import { needsEra, type Writer } from './writer.js';

function joinEnds(first: string, last: string, precision: EndPrecision, dash: string): string {
  const isCrowded = /\s/.test(first) || (dash === '–' && precision !== 'year');
  return isCrowded ? `${first} ${dash} ${last}` : first + dash + last;
}

const ROMAN_UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
/** Later centuries are not written in Roman numerals. */
const END_OF_ROMAN = 2900;

/** "1900s" would also be a century, and "80s" any century's. */
function writeDecade(year: number, { decade }: FuzzyDateWords): string {
  if (!decade || year <= 100 || year % 100 === 0) return '';
  if (!decade.includes('{century}')) return fill(decade, String(year));
  if (year >= END_OF_ROMAN) return '';
  const century = Math.floor(year / 100) + 1;
  const roman = 'X'.repeat(century / 10) + ROMAN_UNITS[century % 10];
  return decade.replace('{tens}', String(year % 100)).replace('{century}', roman);
}

function writeRange(value: FuzzyDate, writer: Writer, dash: string): string {
  const { earliestKey, latestKey } = value;
  const precision = endPrecision(value);
  // One era alone would seem to hold for both ends.
  const withEra = needsEra(earliestKey);
  const shortRange =
    !withEra && value.year !== null && writer.writeShortRange?.(earliestKey, latestKey, precision);
  if (shortRange) return shortRange;
  const first = writer.write(earliestKey, precision, withEra);
  const last = writer.write(latestKey, precision, withEra);
  return joinEnds(first, last, precision, dash);
}

function addFlags(
  text: string,
  value: FuzzyDate,
  words: FuzzyDateWords,
  unit: EndPrecision | 'decade',
): string {
  const own =
    unit === 'year'
      ? words.approximateYear
      : unit === 'decade'
        ? words.approximateDecade
        : undefined;
  const approximate = own ?? words.approximate;
  const about = value.approximate ? fill(approximate, text) : text;
  return value.uncertain ? fill(words.uncertain, about) : about;
}

export function writeValue(value: FuzzyDate, writer: Writer, words: FuzzyDateWords): string {
  const { earliestKey, latestKey, precision } = value;
  if (precision === 'day' || precision === 'month' || precision === 'year') {
    const text = writer.write(earliestKey, precision, needsEra(earliestKey));
    return value.flag ? addFlags(text, value, words, precision) : text;
  }

  const decade = precision === 'decade' && writeDecade(fromDayKey(earliestKey).year, words);
  if (decade) return addFlags(decade, value, words, 'decade');

  const ends = endPrecision(value);
  if (earliestKey !== OPEN_START && latestKey !== OPEN_END) {
    return addFlags(writeRange(value, writer, words.dash), value, words, ends);
  }
  const key = earliestKey === OPEN_START ? latestKey : earliestKey;
  const end = addFlags(writer.write(key, ends, needsEra(key)), value, words, ends);
  return fill(earliestKey === OPEN_START ? words.orEarlier : words.orLater, end);
}

/** Adds the words to what another calendar has written. Undefined where that could not write the value. */
export function writeCalendarText(
  value: FuzzyDate,
  { ends: [first, last], precision, decade = 0 }: CalendarText,
  words: FuzzyDateWords,
): string | undefined {
  if (!first) return;
  const decadeText = writeDecade(decade, words);
  const days = decadeText || (last ? joinEnds(first, last, precision, words.dash) : first);
  const text = addFlags(days, value, words, decadeText ? 'decade' : precision);
  if (value.earliestKey === OPEN_START) return fill(words.orEarlier, text);
  return value.latestKey === OPEN_END ? fill(words.orLater, text) : text;
}
