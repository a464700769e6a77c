// The text of a date says which date it is, but not which comes first.
import { FuzzyDate } from '@fuzzy-date/core';
import { sql } from 'drizzle-orm';
import {
  DATE_MARK as DATE,
  type Outline,
  outlineOf,
  VALUE_MARK as VALUE,
} from './internals/outline.js';
import { dateOf } from './table-date.js';

const pattern = (source: string) => new RegExp(source, 'i');

/** `<`, `<=`, `>` and `>=`, and no part of `<>`, `<=>` or `->`. */
const ORDERING = '(?<![-<=>])[<>]=?(?![<=>])';
const AMONG_ARGUMENTS = String.raw`(?:[^()]*,)?\s*${DATE}\s*(?:,[^()]*)?`;

const COMPARISONS = [
  String.raw`${DATE}\s*(?:${ORDERING}|(?:not\s+)?between\b)`,
  String.raw`(?:${ORDERING}|\bbetween(?:\s+\S+\s+and)?)\s*${DATE}`,
  // A row, as in the cursor `(born, id) > (?, ?)`.
  String.raw`(?<!\w)\((?=[^()]*,)${AMONG_ARGUMENTS}\)\s*${ORDERING}`,
].map(pattern);

const EXTREME = pattern(String.raw`\b(?:min|max|least|greatest)\s*\(${AMONG_ARGUMENTS}\)`);

/** Drizzle 1 sorts by a related table's column through a subquery. */
const SORT_TERM = pattern(
  String.raw`^\s*(?:\(select\s+)?${DATE}\s*(?:$|(?:asc|desc|nulls|from)\b)`,
);
const SORT_BREAK =
  /([(),;]|\/\*|\b(?:limit|offset|fetch|for|rows|range|groups|separator|returning)\b)/i;

const EQUALITY = new RegExp(
  String.raw`${DATE}\s*(?:(?:=|<>|!=)\s*${VALUE}|(?:not\s+)?in\s*\([^()]*\))`,
  'gi',
);
const VALUES = new RegExp(VALUE, 'g');

/** The terms of every ORDER BY, those of windows and aggregates included. */
function* sortTermsIn(text: string): Generator<string> {
  for (const { index, 0: keyword } of text.matchAll(/\border\s+by\b/gi)) {
    const parts = text.slice(index + keyword.length).split(SORT_BREAK);
    let [term, depth] = ['', 0];
    for (const [at, part] of parts.entries()) {
      if (depth || at % 2 === 0 || part === '(') {
        depth += Number(part === '(') - Number(part === ')');
        term += part;
      } else if (part === ',') {
        yield term;
        term = '';
      } else break;
    }
    yield term;
  }
}

function refuseOrdering({ text, dates }: Outline): void {
  function refuse(part: string, misuse: RegExp, verb: string, remedy: string) {
    const { storage } = dateOf(dates[Number(misuse.exec(part)?.[1])]) ?? {};
    if (!storage) return;
    throw storage.queryError(
      `This would ${verb} the text of the fuzzy date ${storage.name}. Use ${remedy}.`,
    );
  }
  const bare = text.replace(/'[^']*'/g, '?');
  for (const comparison of COMPARISONS)
    refuse(bare, comparison, 'compare', 'fuzzyWhere with a relation such as certainlyBefore');
  refuse(bare, EXTREME, 'sort', 'fuzzyOrder with a limit of 1');
  for (const term of sortTermsIn(bare)) refuse(term, SORT_TERM, 'sort', 'fuzzyOrder');
}

/** Drizzle would encode what a date is compared with as if it were written, or not at all. */
function convertOperands({ text, dates, values }: Outline): void {
  for (const [comparison, date] of text.matchAll(EQUALITY)) {
    for (const [, value] of comparison.matchAll(VALUES)) {
      const [chunks, at, input] = values[Number(value)] as Outline['values'][number];
      chunks[at] = sql.param(input, dateOf(dates[Number(date)])?.operand);
    }
  }
}

/** Texts, names and comments, whose words say nothing of the statement. */
const QUOTED = /'[^']*'|"[^"]*"|`[^`]*`|-- .*|\/\*[^]*?\*\//g;

/** Not the locks `for update` and `for no key update`, nor the functions `insert` and `replace`. */
const WRITE = /\b(?:delete|(?<!\b(?:for|no\s+key)\s+)update|(?:insert|replace)(?!\s*\())\b/i;

/** False also for a condition alone, as in a CHECK or a policy, since its use is not known. */
export function isRead(statement: string): boolean {
  const words = statement.replace(QUOTED, ' ');
  return /\bselect\b/i.test(words) && !WRITE.test(words);
}

/** Makes the equality of dates in some SQL right, and throws where it orders them by their text. */
export function inspect(chunks: unknown[]): void {
  const outline = outlineOf(chunks);
  // SQLite's drivers ask a value for no text of its own.
  for (const [list, at] of outline.values) if (FuzzyDate.is(list[at])) list[at] = String(list[at]);
  if (!outline.dates.length) return;
  refuseOrdering(outline);
  if (outline.values.length) convertOperands(outline);
}
