// What the controls hold, which may not be a date yet, and its conversion to and from a value.
import { type EndPrecision, FuzzyDate } from '@fuzzy-date/core';
import {
  createIssue,
  type DayKey,
  endPrecision,
  fromDayKey,
  OPEN_END,
  OPEN_START,
  toFlag,
  translateIssue,
} from '@fuzzy-date/core/adapter';
import { limitProblem } from '../form/limits.js';
import type { Resolved } from '../form/settings.js';
import type { Problem, Reading } from '../form/view.js';

export const KINDS = ['on', 'between', 'before', 'after'] as const;
export type Kind = (typeof KINDS)[number];

/** As typed; '' is blank. */
export interface EndDraft {
  year: string;
  month: string;
  day: string;
  bce: boolean;
  /** With no "AD" beside it, 80 may be short for 1980. */
  hidesEra?: boolean;
}

export interface Draft {
  kind: Kind;
  /** The only date, unless the kind is `between`. */
  first: EndDraft;
  second: EndDraft;
  approximate: boolean;
  uncertain: boolean;
}

export const BLANK_END: EndDraft = { year: '', month: '', day: '', bce: false };

export function toEndDraft(key: DayKey, precision: EndPrecision): EndDraft {
  const { year, month, day } = fromDayKey(key);
  return {
    year: year > 0 ? String(year).padStart(year < 100 ? 4 : 0, '0') : String(1 - year),
    month: precision === 'year' ? '' : String(month),
    day: precision === 'day' ? String(day) : '',
    bce: year < 1,
  };
}

export function toDraft(value: FuzzyDate | null): Draft {
  if (!value)
    return {
      kind: 'on',
      first: BLANK_END,
      second: BLANK_END,
      approximate: false,
      uncertain: false,
    };
  const { earliestKey, latestKey, approximate, uncertain } = value;
  const precision = endPrecision(value);
  const closedKind = value.precision === precision ? 'on' : 'between';
  const kind =
    earliestKey === OPEN_START ? 'before' : latestKey === OPEN_END ? 'after' : closedKind;
  const first = toEndDraft(kind === 'before' ? latestKey : earliestKey, precision);
  return {
    kind,
    first,
    second: kind === 'between' ? toEndDraft(latestKey, precision) : BLANK_END,
    approximate,
    uncertain,
  };
}

const isShortYear = ({ year, hidesEra }: EndDraft) => hidesEra && /^(0?[1-9]|[1-9]\d)$/.test(year);

/** Counted as core does, with 0 for 1 BC. Undefined where the text is no year. */
export function yearOf(end: EndDraft): number | undefined {
  const { year, bce } = end;
  if (isShortYear(end)) return;
  const number = /^\d+$/.test(year) ? Number(year) : 0;
  if (number < 1 || number > (bce ? 10_000 : 9999)) return;
  return bce ? 1 - number : number;
}

const DAY = /^(0?[1-9]|[1-9]\d)$/;

const isBlank = ({ year, month, day }: EndDraft) => !year && !month && !day;

function writeEnd(end: EndDraft): string {
  const year = yearOf(end);
  const yearText =
    year === undefined ? 'XXXX' : (year < 0 ? '-' : '') + String(Math.abs(year)).padStart(4, '0');
  const month = end.month ? end.month.padStart(2, '0') : end.day && 'XX';
  // Core would read day 00 as unknown, and "3?" as a flag.
  const day = end.day && (DAY.test(end.day) ? end.day.padStart(2, '0') : `?? (${end.day})`);
  return [yearText, month, day].filter(Boolean).join('-');
}

function endProblem(
  end: EndDraft,
  { texts, messages }: Resolved,
): Pick<Problem, 'message' | 'field'> | undefined {
  if (isBlank(end)) return { message: texts.missingEnd, field: 'year' };
  if (!end.year)
    return {
      message: translateIssue(createIssue('missing_year'), end, messages).message,
      field: 'year',
    };
  if (yearOf(end) === undefined)
    return { message: (isShortYear(end) && texts.shortYear) || texts.badYear, field: 'year' };
  if (end.day && !DAY.test(end.day)) return { message: texts.badDay, field: 'day' };
  const result = FuzzyDate.safeFrom(writeEnd(end), { messages });
  if (!result.ok)
    return {
      message: result.issue.message,
      field: result.issue.code === 'invalid_day' ? 'day' : 'month',
    };
}

/** No reader may take it for a date: "44 BC" in the year field, with a month, is not "44 BC-03". */
function unreadableText(written: string, drafts: EndDraft[]): string {
  const typed = drafts
    .filter((end) => end.year && yearOf(end) === undefined)
    .map(({ year }) => year);
  const [only] = typed;
  if (only === undefined) return written;
  const isWhole = written === 'XXXX' && !drafts[0]?.bce && !/^-?\d+$/.test(only);
  return isWhole && !FuzzyDate.safeFrom(only).ok ? only : `${written} (${typed.join(', ')})`;
}

export function readDraft(draft: Draft, settings: Resolved): Reading {
  const ends = draft.kind === 'between' ? (['first', 'second'] as const) : (['first'] as const);
  // Flags with no date qualify nothing, so emptying the fields is enough to clear the value.
  if (ends.every((end) => isBlank(draft[end]))) return { value: null, text: '' };

  const written = ends.map((end) => writeEnd(draft[end]) + toFlag(draft));
  const text = [
    ...(draft.kind === 'before' ? ['..'] : []),
    ...written,
    ...(draft.kind === 'after' ? ['..'] : []),
  ].join('/');
  for (const end of ends) {
    const problem = endProblem(draft[end], settings);
    if (!problem) continue;
    const typed = unreadableText(
      text,
      ends.map((one) => draft[one]),
    );
    return { value: null, text: typed, problem: { ...problem, validity: 'badInput', end } };
  }
  const result = FuzzyDate.safeFrom(text, { messages: settings.messages });
  if (!result.ok) {
    return {
      value: null,
      text,
      problem: {
        message: result.issue.message,
        validity: 'badInput',
        end: 'second',
        field: 'year',
      },
    };
  }
  const reading = { value: result.value, text: result.value.toString() };
  for (const end of ends) {
    const year = yearOf(draft[end]) ?? 0;
    const problem = limitProblem(year, year, settings);
    if (problem) return { ...reading, problem: { ...problem, end } };
  }
  return reading;
}
