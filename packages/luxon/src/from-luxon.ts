import { FuzzyDate, FuzzyDateError } from '@fuzzy-date/core';
import { createIssue, invalidOption, toDayKey } from '@fuzzy-date/core/adapter';
import { DateTime, Interval } from 'luxon';
import { readZone, type ZoneOption } from './zones.js';

function dayKey(dateTime: DateTime, zone: ZoneOption): number {
  const { year, month, day } = dateTime.setZone(readZone(zone));
  if (Math.abs(year) > 9999) throw new FuzzyDateError(createIssue('invalid_year', year));
  return toDayKey(year, month, day);
}

/** The day of an instant. @param zone The DateTime's own when left out. */
export function fromDateTime(dateTime: DateTime, zone?: ZoneOption): FuzzyDate {
  if (!DateTime.isDateTime(dateTime) || !dateTime.isValid)
    throw invalidOption('DateTime', 'a valid one');
  const key = dayKey(dateTime, zone ?? dateTime.zone);
  return FuzzyDate.from({ earliestKey: key, latestKey: key, flag: '' });
}

/** Every day that an interval touches; its end is exclusive. @param zone Its start's when left out. */
export function fromInterval(interval: Interval, zone?: ZoneOption): FuzzyDate {
  if (!Interval.isInterval(interval) || !interval.start || !interval.end || interval.isEmpty()) {
    throw invalidOption('Interval', 'a valid one that is not empty');
  }
  const timeZone = zone ?? interval.start.zone;
  const latestKey = dayKey(interval.end.minus({ milliseconds: 1 }), timeZone);
  return FuzzyDate.from({ earliestKey: dayKey(interval.start, timeZone), latestKey, flag: '' });
}
