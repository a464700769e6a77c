import type { EndPrecision, FuzzyCalendar } from '@fuzzy-date/core';
import { type CalendarFormat, toDayKey } from '@fuzzy-date/core/adapter';
import type { Arithmetic } from '../days/arithmetic.js';
import { type Marks, writeGregorianMark, writeMark } from '../marks.js';
import { type End, findEnds, isSameYear } from './find-ends.js';
import type { Spelling } from './spelling.js';
import { writePattern } from './write-pattern.js';
import { replaceYear, writeStyle } from './write-style.js';

const STYLES: unknown[] = ['short', 'medium', 'long', 'full'];

/** Has every day of every month. */
const LEAP_YEAR = 7740;

/** "March 5–20, 1700", in the locales and styles that have such a form. */
function writeShortRange([first, last]: End[], precision: EndPrecision, format: CalendarFormat) {
  if (!first || !last || !isSameYear(first.date, last.date)) return;
  const [start = 0, end = 0] = [first, last].map(({ date }) =>
    toDayKey(LEAP_YEAR, date.month, date.day),
  );
  const text = format.writer.writeShortRange?.(start, end, precision);
  return text && replaceYear(text, start, first.date, {}, format);
}

/** @param marks For a calendar whose dates look like ours. */
export function valueWriter(
  days: Arithmetic,
  spelling: Spelling,
  marks?: Marks,
): FuzzyCalendar['write'] {
  return (value, format) => {
    const found = findEnds(value, days);
    if (!found) return { ends: [], precision: 'day', mark: writeGregorianMark(format.locale) };
    const { ends, precision } = found;
    const [first, last] = ends as [End, End?];
    const { year } = first.date;
    const mark = marks ? writeMark(marks, format.locale) : '';
    const isChristian = !spelling.era;
    // One era alone would seem to hold for both ends.
    const withEra = isChristian && year < 100;
    const shortRange = isChristian && !withEra && writeShortRange(ends, precision, format);
    if (shortRange) return { ends: [shortRange], precision, mark };

    const write = STYLES.includes(format.format) ? writeStyle : writePattern;
    const isDecade = precision === 'year' && year % 10 === 0 && last?.date.year === year + 9;
    return {
      ends: ends.map((end) => write(end, precision, withEra, spelling, format)),
      precision,
      decade: isChristian && isDecade ? year : undefined,
      mark,
    };
  };
}
