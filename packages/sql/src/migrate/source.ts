import type { FuzzyDate, FuzzyDateResult } from '@fuzzy-date/core';
import type { FuzzyColumns } from '../columns/fuzzy-columns.js';
import { type Dialect, DIALECTS } from '../dialects.js';

/** The columns that a backfill reads, as one text for each row. */
export interface Source {
  columns: readonly string[];
  textSql: (quotedColumns: string[], dialect: Dialect) => string;
  read: (text: string) => FuzzyDateResult<FuzzyDate | null>;
}

/** A text or DATE column, read as an input of `date`. */
export const textSource = (column: string, date: FuzzyColumns): Source => ({
  columns: [column],
  textSql: ([quoted = ''], dialect) => DIALECTS[dialect].text(quoted),
  read: (text) => date.accept(text.trim()),
});

/** Between a row's cells, also in the report of a corrupt pair. */
const SEPARATOR = ' | ';

/** A date in format 1. It is stored data, so no rule applies. */
export const pairSource = (pair: FuzzyColumns): Source => ({
  columns: pair.columns,
  textSql(quotedColumns, dialect) {
    const { text, concat } = DIALECTS[dialect];
    const parts = quotedColumns.map((column) => `COALESCE(${text(column)}, '')`);
    return `(${concat(parts.flatMap((part, at) => (at ? [`'${SEPARATOR}'`, part] : part)))})`;
  },
  read(text) {
    const cells = text.split(SEPARATOR);
    return pair.fromColumns(
      Object.fromEntries(pair.columns.map((column, at) => [column, cells[at] || null])),
    );
  },
});
