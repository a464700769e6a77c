import { type FuzzyCalendar, FuzzyDate, type FuzzyDateResult } from '@fuzzy-date/core';
import { fromDayKey, OPEN_END, OPEN_START } from '@fuzzy-date/core/adapter';
import { readEveryWay } from '../../choices.js';
import { valueOf } from '../../window.js';
import { calendarWindow } from '../windows/calendar-window.js';

/** Takes the numbers of a canonical string, which core has read as `value`, for those of `calendar`. */
export function readCanonical(
  text: string,
  value: FuzzyDate,
  calendar: FuzzyCalendar,
): FuzzyDateResult {
  if (calendar.years === 'short' && /(?<!\d)[1-9][\dX]{3}/i.test(text)) return { ok: true, value };
  const ends = text.toUpperCase().split('/');
  return readEveryWay(text, (choose) => {
    const convert = (side: 'earliestKey' | 'latestKey', written = '') => {
      if (value[side] === OPEN_START || value[side] === OPEN_END) return value[side];
      // Each end is as precise as it was written: "1700-02-01/1700-02-28" lacks a Julian leap day.
      const { precision } = FuzzyDate.from(written);
      const { year, month, day } = fromDayKey(value[side]);
      const fields = precision === 'day' ? [month, day] : precision === 'month' ? [month] : [];
      return calendarWindow({ choose }, { calendar }, year, ...fields)[side];
    };
    return valueOf({
      earliestKey: convert('earliestKey', ends[0]),
      latestKey: convert('latestKey', ends.at(-1)),
      flag: value.flag,
    });
  });
}
