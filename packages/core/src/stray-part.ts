import { type FuzzyDateState, precisionOf } from './window.js';
import { writeString } from './write-string.js';

/**
 * Matched against a key's words. The first group counts anywhere (`dayofmonth`), and the second as
 * a word (`isApprox`). The third is too common for that (`assignedTo`), and counts alone or as the
 * end of a range (`toY`).
 */
const PART =
  /(year|month)(?!ly)|\b(day|date|week|quarter|season|decade|century|(bce?)?era|bce?|calendar|precision|flag|approx\w*|circa|uncertain\w*|estimated?|qualifier|modifier|earliest|latest|hour|minute)s?\b|^(start ?|end ?|from |to )?(y+|m+|d+|day|date|yr|mon?|mth|ca|about|time|start|end|from|to|until|before|after|range)( ?\d| end)?$/;

const QUALIFIER = /^(abt|aft|bef|bet|cal|est|c|~|\?)\.?$|about|after|before|between|range|julian/i;

/** @param date Undefined where the parts are blank or wrong. */
function isLost(words: string, value: unknown, date?: FuzzyDateState): unknown {
  // Here it is false that says something.
  if (/^(is )?(exact|certain)$/.test(words)) return !/^(true)?$/.test((value ?? '') as string);
  // These only sound like parts.
  if (/^(created|updated|date id$|day of week)/.test(words) || !PART.test(words)) return false;
  if (!value) return value === 0 && /index/.test(words);
  // `dateType: 'birth'` says what is dated, but `dateType: 'circa'` qualifies the date.
  if (/^date (type|kind|role)$/.test(words))
    return (
      typeof value !== 'string' ||
      QUALIFIER.test(value) ||
      PART.test(wordsOf(value).replace(/\bdate\b/, ''))
    );
  if (words === 'precision') return date && value !== precisionOf(date);
  // These repeat the parts, unless the parts say less.
  if (words === 'month name') return !date || precisionOf(date) === 'year';
  if (words === 'date string')
    return !date || (date.earliestKey !== date.latestKey && value !== writeString(date));
  // What date libraries write beside Gregorian parts.
  const name = (value as { identifier?: unknown }).identifier ?? value;
  return (
    !/^(era$|calendar)/.test(words) || !/^(ad|ce|gregory|gregorian|iso8601)$/i.test(name as string)
  );
}

const wordsOf = (key: string) => key.replace(/(?<=[a-z])(?=[A-Z\d])|_/g, ' ').toLowerCase();

/** A key that says something about the date, and that reading the parts would drop. */
export function findStrayPart(
  parts: Record<string, unknown>,
  date?: FuzzyDateState,
): string | undefined {
  // These four are getters on a class as often as fields.
  return [...Object.keys(parts), 'approximate', 'uncertain', 'era', 'calendarId'].find(
    (key) => !/^([ymd]|year|month|day)$/.test(key) && isLost(wordsOf(key), parts[key], date),
  );
}
