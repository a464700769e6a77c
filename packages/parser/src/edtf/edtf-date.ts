import type { FuzzyDateFlags } from '@fuzzy-date/core';
import { createIssue, daysInMonth, toDayKey } from '@fuzzy-date/core/adapter';
import { CAUSES, refuse } from '../refusal.js';
import { monthsWindow, type Window } from '../window.js';

export interface EdtfDate extends Window, FuzzyDateFlags {}

// prettier-ignore
/** The months of EDTF's codes 21 to 41. Seasons with no hemisphere are read as northern. */
const GROUPINGS = [
  [3, 5], [6, 8], [9, 11], [12, 14],
  [3, 5], [6, 8], [9, 11], [12, 14],
  [9, 11], [12, 14], [3, 5], [6, 8],
  [1, 3], [4, 6], [7, 9], [10, 12],
  [1, 4], [5, 8], [9, 12],
  [1, 6], [7, 12],
] as const;

const DATE = /^[~?%]?(-?[\dX]{4})[~?%]?(?:-[~?%]?([\dX]{2})[~?%]?(?:-[~?%]?([\dX]{2})[~?%]?)?)?$/;
const LONG_YEAR = /^(?:Y(-?\d{5,}|-?\d+E\d+)|(-?\d{4}))(?:S([1-9]))?$/;
const TIME =
  /(?<=^-?\d{4}-\d\d-\d\d)T([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)([.,]\d+)?(Z|[+-][01]\d(:[0-5]\d)?)?$/;

const refuseAs = (source: string, cause: string) =>
  refuse(createIssue('unsupported', source, cause));

/** The lowest and highest number from 1 to `limit` that a mask such as "1X" allows. */
function readMask(source: string, mask: string, limit: number): [number, number] | undefined {
  if (/X\d/.test(mask)) refuseAs(source, CAUSES.gaps);
  const first = Math.max(1, Number(mask.replaceAll('X', '0')));
  const last = Math.min(limit, Number(mask.replaceAll('X', '9')));
  return first <= last ? [first, last] : undefined;
}

function readYears(source: string, mask: string): Window {
  if (/X\d/.test(mask)) refuseAs(source, CAUSES.gaps);
  const ends = ['0', '9'].map((digit) => Number(mask.replaceAll('X', digit)));
  return {
    earliestKey: toDayKey(Math.min(...ends), 1, 1),
    latestKey: toDayKey(Math.max(...ends), 12, 31),
  };
}

function readWindow(source: string, yearMask: string, monthMask = 'XX', dayMask?: string): Window {
  const hasDay = dayMask !== undefined && dayMask !== 'XX';
  if (monthMask === 'XX' && !hasDay) return readYears(source, yearMask);
  if (yearMask.includes('X') || (hasDay && monthMask.includes('X'))) refuseAs(source, CAUSES.gaps);
  const year = Number(yearMask);
  const grouping = dayMask === undefined ? GROUPINGS[Number(monthMask) - 21] : undefined;
  const [first, last] =
    grouping ?? readMask(source, monthMask, 12) ?? refuse(createIssue('invalid_month', monthMask));
  if (!hasDay) return monthsWindow(year, first, last);
  const length = daysInMonth(year, first);
  const days =
    readMask(source, dayMask, length) ??
    refuse(createIssue('invalid_day', dayMask, `${yearMask}-${monthMask}`, length));
  return { earliestKey: toDayKey(year, first, days[0]), latestKey: toDayKey(year, first, days[1]) };
}

/** `Y-17E2` and `1950S2`. */
function readLongYear(source: string, yearText: string, significantDigits = 4): Window {
  const year = Number(yearText);
  if (Math.abs(year) > 9999) refuseAs(source, CAUSES.years);
  const digits = String(Math.abs(year));
  return readYears(
    source,
    (year < 0 ? '-' : '') + digits.slice(0, significantDigits).padEnd(digits.length, 'X'),
  );
}

/** One EDTF date, as it stands alone, in an interval or in a set. */
export function readEdtfDate(source: string, text: string): EdtfDate {
  const [, year, month, day] = DATE.exec(text.replace(TIME, '')) ?? [];
  if (year && year !== '-0000') {
    const flags = { approximate: /[~%]/.test(text), uncertain: /[?%]/.test(text) };
    return { ...readWindow(source, year, month, day), ...flags };
  }
  const [, lettered, plain, significant] = LONG_YEAR.exec(text) ?? [];
  const longYear = lettered ?? (significant && plain);
  if (!longYear) refuse(createIssue('invalid_format', source, CAUSES.edtfExamples));
  return readLongYear(source, longYear, significant ? Number(significant) : undefined);
}
