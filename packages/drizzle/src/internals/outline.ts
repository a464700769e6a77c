import { FuzzyDate } from '@fuzzy-date/core';
import { type Column, entityKind } from 'drizzle-orm';
import { dateOf } from '../table-date.js';

/** Patterns for what stands in an outline for a date and for an unconverted value. Each has an index. */
export const DATE_MARK = String.raw`⟨(\d+)⟩`;
export const VALUE_MARK = String.raw`⟪(\d+)⟫`;

export interface Outline {
  text: string;
  dates: Column[];
  /** Each value, and where it lies, so that it can be replaced. */
  values: [chunks: unknown[], at: number, value: unknown][];
}

/** What chunks have. This runs for every statement, and Drizzle's `is` would slow that. */
interface Chunk {
  constructor?: { [entityKind]?: string };
  /** Of raw SQL: a list in 0.45, and one text in 1. */
  value: string[] | string;
  queryChunks?: unknown[];
  decoder?: unknown;
  /** Of a parameter. */
  encoder?: unknown;
  /** Of an expression with an alias. */
  sql: Chunk;
}

/** SQL as text, with marks for its dates, and `?` for other columns, values and subqueries. */
export function outlineOf(root: unknown[]): Outline {
  const dates: Outline['dates'] = [];
  const values: Outline['values'] = [];
  let asides = '';
  const markOf = (column: unknown) => dateOf(column) && `⟨${dates.push(column as Column) - 1}⟩`;

  function write(chunks: unknown[], separator = ''): string {
    let text = '';
    for (let at = 0; at < chunks.length; at++) text += (at ? separator : '') + writeOne(chunks, at);
    return text;
  }

  function writeOne(chunks: unknown[], at: number): string {
    const chunk = chunks[at] as Chunk | null | undefined;
    if (chunk === undefined || chunk === null) return '';
    const kind = chunk.constructor?.[entityKind];
    if (kind === 'StringChunk')
      return typeof chunk.value === 'string' ? chunk.value : chunk.value.join('');
    if (kind === 'SQL.Aliased') return markOf(chunk.sql.decoder) ?? '?';
    if (Array.isArray(chunk)) {
      // Its dates are going to be replaced, and the list is the application's.
      if (chunk.some((item) => FuzzyDate.is(item))) chunks[at] = chunk.slice();
      return `(${write(chunks[at] as unknown[], ', ')})`;
    }
    if (Array.isArray(chunk.queryChunks)) {
      const inner = write(chunk.queryChunks);
      // An expression that is read as a date counts as one.
      const mark = markOf(chunk.decoder);
      if (mark) asides += `;${inner}`;
      return mark ?? inner;
    }
    if (kind === 'Placeholder' || FuzzyDate.is(chunk))
      return `⟪${values.push([chunks, at, chunk]) - 1}⟫`;
    // One that precedes every date, as in an insert, is compared with none.
    if (kind === 'Param')
      return dates.length && dateOf(chunk.encoder)
        ? `⟪${values.push([chunks, at, chunk.value]) - 1}⟫`
        : '?';
    return markOf(chunk) ?? '?';
  }
  const text = write(root);
  return { text: text + asides, dates, values };
}
