// The private points that only `fuzzyDate` needs. prove.ts tries each.
import type { Column, Table } from 'drizzle-orm';
import { type ColumnBuilder, type Columns, tableOf, variantOf } from '../members.js';

const COLUMNS = Symbol.for('drizzle:Columns');
const ORIGINAL_NAME = Symbol.for('drizzle:OriginalName');

/** Drizzle 1 passes a table's casing to its columns. */
export type Place = [key: string, casing?: (key: string) => string];

export interface NamedBuilder extends ColumnBuilder {
  setName(...place: Place): void;
}

/** Calls `listener` once, when Drizzle has built every column of `table`. */
export function whenBuilt(table: Table, listener: (columns: Columns) => Columns): void {
  Object.defineProperty(table, COLUMNS, {
    configurable: true,
    set(columns: Columns) {
      Object.defineProperty(table, COLUMNS, { value: listener(columns), writable: true });
    },
  });
}

/** Drizzle 0 finds a column's cased name in a list for each table name, which lacks the bounds. */
export function hiddenBeside(text: Column, bound: Column, bounds: Columns): Column {
  const table = variantOf(tableOf(text), {
    [COLUMNS]: bounds,
    [ORIGINAL_NAME]: JSON.stringify(Object.values(bounds).map(({ name }) => name)),
  });
  return variantOf(bound, { table });
}

/** With what the columns have that an extra config gets on PostgreSQL. */
export function indexable(bound: Column): object {
  const order = { order: 'asc', nulls: 'last' };
  return variantOf<object>(bound, { indexConfig: order, defaultConfig: order });
}
