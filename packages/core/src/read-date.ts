import { fail } from './issue.js';
import { type Reading, readYearMonthDay } from './read-parts.js';

function createFormat(timeZone: string | undefined): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', {
      timeZone,
      era: 'short',
      year: 'numeric',
      month: 'numeric',
      day: 'numeric',
    });
  } catch {
    return fail('invalid_option', `time zone "${timeZone}"`, 'a name such as "Europe/Paris"');
  }
}

/** The day on which an instant falls in a zone; undefined is the system's zone. */
export function readDate(date: Date, timeZone: string | undefined): Reading {
  if (!Number.isFinite(date?.getTime?.())) fail('invalid_option', 'date', 'a valid Date');
  const parts = createFormat(timeZone).formatToParts(date);
  const part = (type: string) => parts.find((candidate) => candidate.type === type)?.value;
  const yearOfEra = Number(part('year'));
  const year = part('era') === 'AD' ? yearOfEra : 1 - yearOfEra;
  return readYearMonthDay(year, Number(part('month')), Number(part('day')));
}
