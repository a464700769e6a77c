// Formats that say exactly what they mean, and so need no grammar.
import { FuzzyDate, type FuzzyDateResult } from '@fuzzy-date/core';
import { createIssue, MAX_LENGTH } from '@fuzzy-date/core/adapter';
import { safeParseEdtf } from '../edtf/parse-edtf.js';

/** Clinical data (CDISC) and vCard put a hyphen in the place of an unknown field. */
function readHyphened(text: string): FuzzyDateResult | undefined {
  if (/^--(?:0[1-9]|1[0-2])[0-3]\d$/.test(text))
    return { ok: false, issue: createIssue('missing_year') };
  const known = /^(\d{4})----$|^(\d{4}-(?:0[1-9]|1[0-2]))--$/.exec(text);
  return known ? FuzzyDate.safeFrom(known[1] ?? known[2]) : undefined;
}

/** "2013-21/2014-22" has EDTF's seasons: as years, its first end would run past the start of the second. */
function readSeasons(text: string): FuzzyDateResult | undefined {
  const [, first, season, second] = (/^(\d{4})-(2[1-4])\/(\d{4})-2[1-4]$/.exec(text) ?? []).map(
    Number,
  );
  if (!first || !season || !second) return;
  const end = first - (first % 100) + season;
  return end > second || end <= first ? safeParseEdtf(text) : undefined;
}

/** "1535-5+10" is from five years before to ten after. ISO's "1980-04+02" has zeros, and a time zone. */
function readUnevenMargin(text: string): FuzzyDateResult | undefined {
  const [, year, less, more] = (/^(\d{4})-([1-9]\d?)\/?\+([1-9]\d?)$/.exec(text) ?? []).map(Number);
  if (!year || !less || !more || year <= less) return;
  return FuzzyDate.safeFrom(
    [year - less, year + more].map((end) => String(end).padStart(4, '0')).join('/'),
  );
}

/** The answer, where it is final: a canonical string, a zero date, a timestamp, too much text. */
export function readStrictly(text: string, isGregorian: boolean): FuzzyDateResult | undefined {
  if (text.length > MAX_LENGTH) return { ok: false, issue: createIssue('too_long') };
  if (!/^\s*(?:[-\dXx./~?%]+\s*$|\d{4}-\d\d?\/?\+\d\d?\s*$|\d{4}-\d\d-\d\d[T ]\d\d:)/.test(text))
    return;
  const trimmed = text.trim().toUpperCase();
  const result = FuzzyDate.safeFrom(trimmed);
  if (result.ok || ['empty', 'has_time'].includes(result.issue.code)) return result;
  const other = readHyphened(trimmed) ?? readSeasons(trimmed) ?? readUnevenMargin(trimmed);
  return other?.ok && !isGregorian ? { ok: false, issue: result.issue } : other;
}
