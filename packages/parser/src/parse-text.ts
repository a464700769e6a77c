import type { FuzzyDate, FuzzyDateResult } from '@fuzzy-date/core';
import { readExpression } from './read-expression.js';
import { type ParseOptions, readText, valueOrThrow } from './read-text.js';
import { CAUSES, refuse } from './refusal.js';
import type { Attempt } from './term.js';

function readAll(attempt: Attempt): FuzzyDate {
  const { tokens } = attempt;
  const value = readExpression(attempt);
  if (!tokens.isDone) tokens.at += tokens.past(['dot', 'close', 'comma']);
  if (tokens.isDone) return value;
  return refuse({
    code: 'invalid_format',
    message: CAUSES.unused(tokens.source.slice(tokens.peek().start)),
  });
}

/** As `parseText`, but never throws for any `text`. */
export function safeParseText(text: unknown, options: ParseOptions = {}): FuzzyDateResult {
  return readText(text, options, readAll);
}

/**
 * Reads a date as people write it, using all of the text.
 * @throws FuzzyDateError, with the code `empty` for a blank such as "n.d."
 */
export function parseText(text: string, options?: ParseOptions): FuzzyDate {
  return valueOrThrow(safeParseText(text, options));
}
