import {
  type DayKey,
  daysInMonth,
  fromDayKey,
  MAX_YEAR,
  OPEN_END,
  OPEN_START,
  toDayKey,
} from './calendar.js';
import { createIssue, type FuzzyDateIssue, isIssue } from './issue.js';
import { strayPartMessage } from './messages.js';
import { findStrayPart } from './stray-part.js';
import { type Flag, FLAGS, type FuzzyDateFlags, type FuzzyDateState, toFlag } from './window.js';
import { writeDay } from './write-string.js';

export type Reading = FuzzyDateState | FuzzyDateIssue;

/** The window of a known year, with 0 for an unknown month or day. */
export function readYearMonthDay(year: number, month = 0, day = 0, flag: Flag = ''): Reading {
  if (year > MAX_YEAR || year < -MAX_YEAR) return createIssue('invalid_year', year);
  if (month < 0 || month > 12) return createIssue('invalid_month', month);
  if (day && !month) return createIssue('missing_month');
  const length = daysInMonth(year, month || 12);
  const earliestKey = toDayKey(year, month || 1, day || 1);
  if (day < 0 || day > length) {
    return createIssue('invalid_day', day, writeDay(toDayKey(year, month, 1), 'month'), length);
  }
  return { earliestKey, latestKey: toDayKey(year, month || 12, day || length), flag };
}

/** As `readYearMonthDay`, for the forms in which year 0 means unknown too. */
export function readZeroAsUnknown(year: number, month: number, day: number): Reading {
  if (year) return readYearMonthDay(year, month, day);
  return createIssue(month || day ? 'missing_year' : 'empty');
}

export function readWindow(earliestKey: DayKey, latestKey: DayKey, flag: Flag): Reading {
  if (earliestKey === OPEN_START && latestKey === OPEN_END) return createIssue('empty');
  if (earliestKey <= latestKey) return { earliestKey, latestKey, flag };
  return createIssue('reversed_range', writeDay(earliestKey), writeDay(latestKey));
}

function checkKey(key: unknown, open: DayKey): FuzzyDateIssue | undefined {
  if (key === open) return;
  if (!Number.isInteger(key)) return createIssue('invalid_type');
  const { year, month, day } = fromDayKey(key as DayKey);
  const reading = readYearMonthDay(year, month, day);
  return isIssue(reading) ? reading : day ? undefined : createIssue('invalid_type');
}

function readState(state: FuzzyDateState & FuzzyDateFlags): Reading {
  const { earliestKey, latestKey, flag } = state;
  // `{ ...date, approximate: true }` would lose what it adds.
  const added = toFlag(state);
  if (!FLAGS.includes(flag) || (added && added !== flag && flag !== '%')) {
    return createIssue('invalid_type');
  }
  return (
    checkKey(earliestKey, OPEN_START) ??
    checkKey(latestKey, OPEN_END) ??
    readWindow(earliestKey | 0, latestKey | 0, flag)
  );
}

function toNumber(member: unknown): number {
  if (member === null || member === undefined) return 0;
  if (typeof member === 'string') return /^(-?\d{1,15})?$/.test(member) ? +member : NaN;
  return Number.isInteger(member) ? (member as number) : NaN;
}

export function readObject(input: object): Reading {
  if ('earliestKey' in input) return readState(input as FuzzyDateState);
  if ('getTime' in input || 'hour' in input) return createIssue('has_time');
  const parts = input as Record<string, unknown>;
  const isShort = 'y' in parts || 'm' in parts || 'd' in parts;
  const isLong = 'year' in parts || 'month' in parts || 'day' in parts;
  const year = toNumber(isShort ? parts.y : parts.year);
  const month = toNumber(isShort ? parts.m : parts.month);
  const day = toNumber(isShort ? parts.d : parts.day);
  // With both spellings, something would be dropped.
  if (isShort === isLong || isNaN(year + month + day)) return createIssue('invalid_type');
  const reading = readZeroAsUnknown(year, month, day);
  const stray = findStrayPart(parts, isIssue(reading) ? undefined : reading);
  return stray ? { code: 'invalid_type', message: strayPartMessage(stray.slice(0, 40)) } : reading;
}
