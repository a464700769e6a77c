import { invalidOption } from '@fuzzy-date/core/adapter';
import type { ColumnRole, Dialect, FuzzyTextColumn } from '@fuzzy-date/sql';
import type { Column, SQL } from 'drizzle-orm';
import { type CasingCache, COLUMNS, ORIGINAL_NAME, tableOf, variantOf } from './internals.js';

/** What differs between the entries. */
export interface Flavour {
  dialect: Dialect;
  text(name: string, type: TextType): object;
  /** An integer column that is generated as `expression`. */
  bound(name: string, expression: SQL): object;
  check(name: string, test: SQL): unknown;
  /** Makes the CHECK a part of a column, in place of the table. */
  inlineCheck?(date: TableDate): void;
  dialectPrototype: object;
  getTableConfig: { name: string };
}

export interface TextType {
  dataType: () => string;
  toDriver: (input: unknown) => string | null;
  fromDriver: (stored: unknown) => unknown;
}

/** One date of one table. */
export interface TableDate {
  flavour: Flavour;
  storage: FuzzyTextColumn;
  columns: Record<ColumnRole, Column>;
  /** In Drizzle 0.45, the casing that drizzle-kit last wrote the bounds' expressions with. */
  kitCasing?: CasingCache;
}

/** A key and not a WeakMap, so that it shows through aliases and to a second copy of this package. */
export const DATE = Symbol.for('fuzzy-date.drizzle.date');

export const dateOf = (column: unknown) => (column as { [DATE]?: TableDate } | undefined)?.[DATE];

export function requireDate(column: unknown, key: string): TableDate {
  const date = dateOf(column);
  if (!date) throw invalidOption(`column "${key}"`, 'one that fuzzyDate made');
  return date;
}

/** One of the date's columns, under the table name or alias that `text` has. */
export function columnOf(date: TableDate, role: ColumnRole, text = date.columns.flags): Column {
  if (role === 'flags') return text;
  // Drizzle 0.45 finds a column's cased name in a list for each table name, which lacks the bounds.
  const table = variantOf(tableOf(text), {
    [COLUMNS]: date.columns,
    [ORIGINAL_NAME]: JSON.stringify([date.storage.earliest, date.storage.latest]),
  });
  return variantOf(date.columns[role], { table });
}
