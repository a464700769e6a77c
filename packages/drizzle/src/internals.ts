// With watch-queries.ts, what this package uses beyond Drizzle's documented API. Both majors have it.
import type { Column, SQL, Table } from 'drizzle-orm';

export const COLUMNS = Symbol.for('drizzle:Columns');
export const EXTRA_CONFIG = Symbol.for('drizzle:ExtraConfigBuilder');
export const ORIGINAL_NAME = Symbol.for('drizzle:OriginalName');

export type Columns = Record<string, Column>;

/** Drizzle 1 passes a table's casing to its columns. 0.45 applies it when it writes SQL. */
export type Casing = (key: string) => string;

export interface ColumnBuilder {
  notNull(): unknown;
  setName(key: string, casing?: Casing): void;
  build(table: Table): Column;
  buildExtraConfigColumn(table: Table): Column;
}

export const tableOf = (column: Column) => (column as unknown as { table: Table }).table;

export const columnsOf = (table: Table) => Reflect.get(table, COLUMNS) as Columns;

/** Calls `listener` once, when Drizzle has built every column of `table`. */
export function whenBuilt(table: Table, listener: (columns: Columns) => Columns): void {
  Object.defineProperty(table, COLUMNS, {
    configurable: true,
    set(columns: Columns) {
      Object.defineProperty(table, COLUMNS, { value: listener(columns), writable: true });
    },
  });
}

/** `target` with some properties replaced. It keeps the class, and so Drizzle's `is` holds. */
export const variantOf = <Target extends object>(target: Target, changes: object): Target =>
  Object.create(target, Object.getOwnPropertyDescriptors(changes)) as Target;

export type QueryConfig = Parameters<SQL['toQuery']>[0];

/** What Drizzle 0.45 has in a `QueryConfig`. */
export interface CasingCache {
  getColumnCasing(column: Column): string;
}
