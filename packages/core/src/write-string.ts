import { type DayKey, fromDayKey, OPEN_END, OPEN_START } from './calendar.js';
import { type EndPrecision, endPrecision, type FuzzyDateState, precisionOf } from './window.js';

const twoDigits = (part: number) => (part < 10 ? '-0' : '-') + part;

/** A day in ISO form, cut to `precision`. */
export function writeDay(key: DayKey, precision: EndPrecision = 'day'): string {
  const { year, month, day } = fromDayKey(key);
  const yearText =
    year > 999 ? `${year}` : (year < 0 ? '-' : '') + `${Math.abs(year)}`.padStart(4, '0');
  if (precision === 'year') return yearText;
  return yearText + twoDigits(month) + (precision === 'day' ? twoDigits(day) : '');
}

export function writeString(state: FuzzyDateState): string {
  const { earliestKey, latestKey, flag } = state;
  const precision = precisionOf(state);
  const ends = endPrecision(state);
  const start = earliestKey === OPEN_START ? '..' : writeDay(earliestKey, ends) + flag;
  if (precision === ends) return start;
  if (!flag && precision === 'decade') return `${start.slice(0, 3)}X`;
  if (!flag && precision === 'century') return `${start.slice(0, 2)}XX`;
  return `${start}/${latestKey === OPEN_END ? '..' : writeDay(latestKey, ends) + flag}`;
}
