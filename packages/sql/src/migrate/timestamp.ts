import { FuzzyDate, type FuzzyDateIssue } from '@fuzzy-date/core';
import { CAUSES } from '../causes.js';

const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d)?)(?:\.(\d+))? ?(Z|[+-]\d\d(?::\d\d){0,2})?$/;

export const isTimestamp = (text: string) => TIMESTAMP.test(text);

/** PostgreSQL gives seconds too, for the local mean time of old dates. */
function offsetInMs(offset: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = offset.slice(1).split(':').map(Number);
  return (offset.startsWith('-') ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}

/** The day that begins at a timestamp. Any other time of day may be a day in another zone. */
export function dayOfTimestamp(text: string, timeZone?: string): string | FuzzyDateIssue {
  const [, day = '', time = '', fraction = '', offset] = TIMESTAMP.exec(text) ?? [];
  if (!offset && !/[1-9]/.test(time + fraction)) return day;
  if (offset && !timeZone) return { code: 'ambiguous', message: CAUSES.needsZone(text) };
  const instant = Date.parse(`${day}T${time}Z`) - offsetInMs(offset ?? 'Z');
  // Date would take 30 February for a day in March.
  if (timeZone && FuzzyDate.safeFrom(day).ok && !Number.isNaN(instant) && !Number(fraction)) {
    const [before, at] = [instant - 1, instant].map((ms) =>
      String(FuzzyDate.fromDate(new Date(ms), timeZone)),
    );
    if (before !== at) return at as string;
  }
  return { code: 'lossy', message: CAUSES.notMidnight(text, timeZone) };
}
