import { type FuzzyDateState, precisionOf } from './window.js';

const READ = /^([ymd]|year|month|day)$/;

/** Anywhere in a key: `dayOfMonth`, `end_year`, `isApprox`. */
const PART_WORD =
  /\b(year|month|day|date|week|quarter|season|decade|century|era|bce?|calendar|precision|flag|approx\w*|circa|uncertain\w*|estimated?|qualifier|modifier|earliest|latest|hour|minute)s?\b/;

/** Too common to count inside a longer key, such as `assignedTo`. */
const PART_KEY =
  /^(y+|m+|d+|yr|mon?|mth|ca|about|time|start|end|from|to|until|before|after|range)( ?\d)?$/;

/** What date libraries write beside Gregorian parts. */
const GREGORIAN = /^(ad|ce|gregory|gregorian|iso8601)$/i;

function losesNothing(key: string, value: unknown, date?: FuzzyDateState): boolean {
  if (!value) return true;
  if (key === 'precision') return !!date && value === precisionOf(date);
  const name = (value as { identifier?: unknown }).identifier ?? value;
  return /^(era$|calendar)/.test(key) && GREGORIAN.test(name as string);
}

/** A key that says something about the date, and that reading the parts would drop. */
export function findStrayPart(
  parts: Record<string, unknown>,
  date?: FuzzyDateState,
): string | undefined {
  // These four are getters on a class as often as fields.
  return [...Object.keys(parts), 'approximate', 'uncertain', 'era', 'calendarId'].find((key) => {
    if (READ.test(key) || losesNothing(key, parts[key], date)) return false;
    const words = key.replace(/(?<=[a-z])(?=[A-Z\d])|_/g, ' ').toLowerCase();
    return PART_WORD.test(words) || PART_KEY.test(words);
  });
}
