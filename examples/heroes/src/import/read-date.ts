import {
  type FuzzyDate,
  FuzzyDateError,
  type FuzzyDateIssue,
  safeFromNullable,
} from '@fuzzy-date/core';
import { safeParseText } from '@fuzzy-date/parser';
import { CALENDARS, calendars } from '../calendars.js';
import { withoutOptions } from '../errors/without-options.js';
import { DATE_OPTIONS } from '../hero.model.js';
import { UsageError } from '../usage.js';

export interface DateFlags {
  locale?: string;
  calendar?: string;
}

export type DateReader = (cell: string) => { value?: FuzzyDate | null; problem?: string };

const ZEROS = String.raw`(?::00(?::00(?:[.,:]0+)?)?|\.00\.00(?:[.,]0+)?)`;
const UTC = String.raw`(?:\s*(?:Z|UTC|GMT))?(?:\s*[+-]00(?::?00)?)?(?:\s*UTC)?`;
/**
 * What exports add to a date that has no time. Another time or zone stays, and is refused: midnight
 * at +02:00 may be that day, or the day before in UTC.
 */
const MIDNIGHT = new RegExp(
  String.raw`(?<=\d)(?:T|,?\s+)(?:0?0${ZEROS}(?:\s*AM)?|12${ZEROS}\s*AM)${UTC}$`,
  'i',
);

/** The parser names its own options, where this program has flags. */
function explain({ code, message }: FuzzyDateIssue, text: string): string {
  if (code === 'has_time' || /\d:\d\d/.test(text))
    return `"${text}" has a time of day or a time zone, so its day is not certain. Give the day alone.`;
  return withoutOptions(
    message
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
    const text = cell.replace(MIDNIGHT, '');
    // Not as core's `parse`, which never sees 1452-04-15 and would take it as Gregorian.
    const parsed = safeParseText(text, options);
    if (!parsed.ok)
      return parsed.issue.code === 'empty'
        ? { value: null }
        : { problem: explain(parsed.issue, text) };
    const firstBound = parsed.value.earliest ?? parsed.value.latest;
    if (firstBound && firstBound < '0001') return { problem: DATE_OPTIONS.messages.invalid_year };
    const checked = safeFromNullable(parsed.value, DATE_OPTIONS);
    return checked.ok ? { value: checked.value } : { problem: checked.issue.message };
  };
}
