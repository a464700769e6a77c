import {
  type FuzzyDate,
  FuzzyDateError,
  type FuzzyDateIssue,
  safeFromNullable,
} from '@fuzzy-date/core';
import { formatFuzzyDate } from '@fuzzy-date/formatter/styles';
import { type ParseOptions, safeParseText } from '@fuzzy-date/parser';
import { CALENDARS, calendars } from '../calendars.js';
import { DATE_RULES } from '../dates/date-rules.js';
import { type Wording, wordingOf } from '../dates/wording.js';
import { withoutOptions } from '../errors/without-options.js';
import { UsageError } from '../usage.js';

export interface DateFlags {
  locale?: string;
  calendar?: string;
}

export type DateReader = (cell: string) => {
  value?: FuzzyDate | null;
  wording?: Wording | null;
  problem?: string;
};

const ZEROS = String.raw`(?::00(?::00(?:[.,:]0+)?)?|\.00\.00(?:[.,]0+)?)`;
const AM = String.raw`\s*A\.?\s?M\.?`;
const UTC = String.raw`(?:\s*(?:Z|UTC|GMT))?(?:\s*[+-]00(?::?00)?)?(?:\s*UTC)?`;
/**
 * What exports add to a date that has no time. Another time or zone stays, and is refused: midnight
 * at +02:00 may be that day, or the day before in UTC.
 */
const MIDNIGHT = new RegExp(
  String.raw`(?<=\d)(?:T|,?\s+)(?:0?0${ZEROS}(?:${AM})?|12${ZEROS}${AM}|(?:上午|午前|오전)\s*(?:12|0?0)${ZEROS})${UTC}$`,
  'i',
);

/** How databases export a missing value. */
const NULL = /^(NULL|\\N)$/;

/**
 * The kit quotes dates in the Gregorian calendar. Copied into a file that is read with --calendar,
 * such a one would be converted a second time.
 */
function inCalendar(
  { code, message, candidates }: FuzzyDateIssue,
  text: string,
  options: ParseOptions,
) {
  if (code === 'reversed_range') return `"${text}" ends before it starts.`;
  if (code === 'in_future') return `"${text}" is in the future.`;
  if (!candidates) return message;
  const choices = candidates.map((candidate) => {
    const words = formatFuzzyDate(candidate, { calendar: options.calendar, locale: 'en-GB' });
    const reading = safeParseText(words, options);
    return `"${reading.ok && reading.value.equals(candidate) ? words : `${candidate} Gregorian`}"`;
  });
  const wayOut = /, or set the option .*/.exec(message)?.[0] ?? '.';
  return `"${text}" is ambiguous. Write ${choices.join(' or ')}${wayOut}`;
}

/** The parser names its own options, where this program has flags. */
function explain(issue: FuzzyDateIssue, text: string, options: ParseOptions): string {
  if (issue.code === 'has_time' || /\d:\d\d/.test(text))
    return `"${text}" has a time of day or a time zone, so its day is not certain. Give the day alone.`;
  return withoutOptions(
    (options.calendar ? inCalendar(issue, text, options) : issue.message)
      .replace(/set the option "order"[^,.]*/, 'give --locale, such as en-GB or en-US')
      .replace('set the option "locale" to', 'give --locale for'),
  );
}

function findCalendar(name = 'gregorian') {
  const choices = Object.entries({ gregorian: null, ...CALENDARS });
  const letters = (text: string) => text.toLowerCase().replace(/[-_ ]/g, '');
  const found = choices.find(([choice]) => letters(choice) === letters(name));
  if (found) return found[1];
  const names = choices.map(([choice]) => choice).join(', ');
  throw new UsageError(`--calendar ${name} is not known. The calendars are: ${names}.`);
}

/** Checks the flags, and returns what reads a cell by them. */
export function dateReader({ locale, calendar }: DateFlags): DateReader {
  const options = { locale, calendars, calendar: findCalendar(calendar) };
  try {
    safeParseText('', options);
  } catch (error) {
    throw FuzzyDateError.is(error)
      ? new UsageError(`--locale ${locale} is not known. Give a language such as de or en-GB.`)
      : error;
  }

  return (cell) => {
    if (NULL.test(cell)) return { value: null };
    const text = cell.replace(MIDNIGHT, '');
    // Not as core's `parse`, which never sees 1452-04-15 and would take it as Gregorian.
    const parsed = safeParseText(text, options);
    if (!parsed.ok)
      return parsed.issue.code === 'empty'
        ? { value: null }
        : { problem: explain(parsed.issue, text, options) };
    const checked = safeFromNullable(parsed.value, DATE_RULES);
    return checked.ok
      ? { value: parsed.value, wording: wordingOf(text, parsed.value, locale) }
      : { problem: explain(checked.issue, text, options) };
  };
}
