import { FuzzyDate, type FuzzyDateResult } from './fuzzy-date.js';
import { createIssue, type FuzzyDateIssue } from './issue.js';
import { type FuzzyDateMessages, type FuzzyDateOptions, translateIssue } from './options.js';

/** `safeFrom` for a field that may be null: a blank gives null. */
export function safeFromNullable(
  input: unknown,
  options?: FuzzyDateOptions,
): FuzzyDateResult<FuzzyDate | null> {
  const result = FuzzyDate.safeFrom(input, options);
  return !result.ok && result.issue.code === 'empty' ? { ok: true, value: null } : result;
}

/** The issue `before_other` where `value` is certainly before the field `otherName`. */
export function checkNotBefore(
  value: unknown,
  other: unknown,
  otherName: string,
  messages?: FuzzyDateMessages,
): FuzzyDateIssue | undefined {
  // A blank or unreadable side is for that field's own validator to report.
  const later = FuzzyDate.safeFrom(value);
  const earlier = FuzzyDate.safeFrom(other);
  if (!later.ok || !earlier.ok || !later.value.certainlyBefore(earlier.value)) return;
  const otherText = `${otherName} (${earlier.value.toString()})`;
  return translateIssue(
    createIssue('before_other', later.value.toString(), otherText),
    value,
    messages,
  );
}
