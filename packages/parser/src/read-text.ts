import {
  createIssue,
  FuzzyDate,
  FuzzyDateError,
  type FuzzyDateResult,
  invalidOption,
  MAX_LENGTH,
} from '@fuzzy-date/core';
import { readEveryWay } from './choices.js';
import { type DateOrder, getLexicon, ORDERS } from './lexicon.js';
import { CAUSES } from './refusal.js';
import type { Attempt } from './term.js';
import { is, Tokens } from './tokens.js';

export interface ParseOptions {
  /** Its words are read beside English ones. With a region, "en" gets an order too. @default 'en' */
  locale?: string;
  /** The order of numeric dates such as 03/04/1980. @default the locale's */
  order?: DateOrder;
  /** The first year of the century that two-digit years lie in, such as 1900. */
  century?: number;
}

export function valueOrThrow(result: FuzzyDateResult): FuzzyDate {
  if (!result.ok) throw new FuzzyDateError(result.issue);
  return result.value;
}

function checkOptions({ order, century }: ParseOptions): void {
  if (order !== undefined && !ORDERS.includes(order))
    throw invalidOption('order', ORDERS.join(', '));
  if (
    century !== undefined &&
    !(Number.isInteger(century / 100) && century >= 0 && century < 10_000)
  ) {
    throw invalidOption('century', 'its first year, such as 1900');
  }
}

function isBlank(tokens: Tokens): boolean {
  const ahead = tokens.past(['blank', 'dot', 'open', 'close', 'uncertainAfter', 'dash']);
  return ahead === tokens.list.length;
}

/** The steps that `parseText` and `extractDate` share; `read` makes one attempt. */
export function readText(
  text: unknown,
  options: ParseOptions,
  read: (attempt: Attempt) => FuzzyDate,
): FuzzyDateResult {
  checkOptions(options);
  const lexicon = getLexicon(options.locale ?? 'en');
  if (typeof text !== 'string') {
    return {
      ok: false,
      issue: createIssue(text === null || text === undefined ? 'empty' : 'invalid_type'),
    };
  }
  const strict = readStrictly(text);
  if (strict) return strict;

  const tokens = new Tokens(text.trim(), lexicon);
  if (isBlank(tokens)) return { ok: false, issue: createIssue('empty') };
  const order = options.order ?? lexicon.order;
  return readEveryWay(tokens.source, (choose) => {
    tokens.at = 0;
    // A calendar's name before the first number holds for the date, whatever stands between.
    const first = tokens.list.find(
      (token) => token.digits > 0 || (is(token, 'calendar') && !token.meaning.month),
    );
    if (first && !first.digits) tokens.refuseUnsupported(CAUSES.calendar);
    return read({
      tokens,
      choose,
      order,
      century: options.century,
      approximate: false,
      uncertain: false,
    });
  });
}

/** Core's answer, where it is final: a canonical string, a zero date, a timestamp, too much text. */
function readStrictly(text: string): FuzzyDateResult | undefined {
  if (text.length > MAX_LENGTH) return { ok: false, issue: createIssue('too_long') };
  if (!/^\s*(?:[-\dXx./~?%]+\s*$|\d{4}-\d\d-\d\d[T ]\d\d:)/.test(text)) return;
  const result = FuzzyDate.safeFrom(text.trim().toUpperCase());
  return result.ok || ['empty', 'has_time'].includes(result.issue.code) ? result : undefined;
}
