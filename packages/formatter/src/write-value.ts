import type { FuzzyDate } from '@fuzzy-date/core';
import { endPrecision, fromDayKey, OPEN_END, OPEN_START } from '@fuzzy-date/core/adapter';
import { fill, type FuzzyDateWords } from './words.js';
import { needsEra, type Writer } from './writer.js';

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
  const isCrowded = /\s/.test(first) || (dash === '–' && precision !== 'year');
  return isCrowded ? `${first} ${dash} ${last}` : first + dash + last;
}

function addFlags(text: string, value: FuzzyDate, words: FuzzyDateWords, isYears: boolean): string {
  const approximate = (isYears ? words.approximateYear : undefined) ?? words.approximate;
  const about = value.approximate ? fill(approximate, text) : text;
  return value.uncertain ? fill(words.uncertain, about) : about;
}

export function writeValue(value: FuzzyDate, writer: Writer, words: FuzzyDateWords): string {
  const { earliestKey, latestKey, precision } = value;
  if (precision === 'day' || precision === 'month' || precision === 'year') {
    const text = writer.write(earliestKey, precision, needsEra(earliestKey));
    return value.flag ? addFlags(text, value, words, precision === 'year') : text;
  }

  const { year } = fromDayKey(earliestKey);
  // "1900s" would also be a century, and "80s" any century's.
  if (precision === 'decade' && words.decade && year > 100 && year % 100 !== 0) {
    return addFlags(fill(words.decade, String(year)), value, words, false);
  }

  const ends = endPrecision(value);
  if (earliestKey !== OPEN_START && latestKey !== OPEN_END) {
    return addFlags(writeRange(value, writer, words.dash), value, words, ends === 'year');
  }
  const key = earliestKey === OPEN_START ? latestKey : earliestKey;
  const end = addFlags(writer.write(key, ends, needsEra(key)), value, words, ends === 'year');
  return fill(earliestKey === OPEN_START ? words.orEarlier : words.orLater, end);
}
