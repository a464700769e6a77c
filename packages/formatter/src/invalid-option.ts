import { createIssue, FuzzyDateError } from '@fuzzy-date/core';

export function invalidOption(name: string, expected: string): FuzzyDateError {
  return new FuzzyDateError(createIssue('invalid_option', name, expected));
}
