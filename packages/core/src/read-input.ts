import { createIssue, FuzzyDateError, isIssue } from './issue.js';
import { DATE_EXAMPLES } from './messages.js';
import { type Reading, readObject, readYearMonthDay } from './read-parts.js';
import { readString } from './read-string.js';
import type { FuzzyDateState } from './window.js';

type Member = number | string | null | undefined;

export type FuzzyDateInput =
  | FuzzyDateState
  | string
  | number
  | { y?: Member; m?: Member; d?: Member }
  | { year?: Member; month?: Member; day?: Member };

/** Reads text. It returns null for a blank, and throws where it cannot read. */
export type ParseFunction = (text: string) => FuzzyDateInput | null | undefined;

export function readInput(input: unknown): Reading {
  if (typeof input === 'string') return readString(input);
  if (input === null || input === undefined) return createIssue('empty');
  if (Number.isInteger(input)) return readYearMonthDay(input as number);
  try {
    if (typeof input === 'object') return readObject(input);
  } catch {
    // A getter or a proxy threw, which makes the object unreadable like any other.
  }
  return createIssue('invalid_type');
}

/** Canonical strings never reach `parse`, so what we write always reads back the same. */
export function readWithParse(text: string, parse: ParseFunction): Reading {
  const strict = readString(text);
  if (!isIssue(strict) || ['empty', 'too_long', 'has_time'].includes(strict.code)) return strict;
  try {
    return readInput(parse(text));
  } catch (error) {
    if (FuzzyDateError.is(error)) return error.issue;
    if (strict.code !== 'invalid_format' || !(error instanceof Error)) return strict;
    return createIssue('invalid_format', text, `${DATE_EXAMPLES} (${error.message})`);
  }
}
