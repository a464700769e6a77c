import { invalidOption } from '@fuzzy-date/core/adapter';
import type { ColumnRole, Dialect, FuzzyTextColumn } from '@fuzzy-date/sql';
import type { Column, DriverValueEncoder, SQL } from 'drizzle-orm';
import type { CasingCache } from './internals/members.js';

export type BoundRole = 'earliest' | 'latest';

/** What differs between the entries. */
export interface Flavour {
  dialect: Dialect;
  text(name: string, type: TextType): object;
  /** An integer column that is generated as `expression`. */
  bound(name: string, expression: () => SQL): object;
  check(name: string, test: SQL): unknown;
  /** Makes the CHECK a part of a column, in place of the table. */
  inlineCheck?(date: TableDate): void;
  /** Their types differ between dialects and majors, so each user says what it needs of them. */
  host: Record<'Dialect' | 'QueryBuilder' | 'table' | 'getTableConfig', { name: string }>;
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
  /** For the values that the date is compared with. */
  operand: DriverValueEncoder<unknown, string | null>;
  /** A bound, under the table name or alias that `text` has. */
  boundBeside(role: BoundRole, text: Column): Column;
  /** A bound as PostgreSQL's `index().on()` takes it. `given` is what the extra config got. */
  boundForIndex(role: BoundRole, given: object): object;
  /** In Drizzle 0, the casing that drizzle-kit last wrote the bounds' expressions with. */
  kit: { casing?: CasingCache };
  /** True for `fuzzyDate`, whose bounds only drizzle-kit sees. */
  hidesBounds?: boolean;
  /** True while the table's extra config runs. */
  isBeingDefined?: boolean;
}

/** A key and not a WeakMap, so that it shows through aliases and to a second copy of this package. */
export const DATE = Symbol.for('fuzzy-date.drizzle.date');

export const dateOf = (column: unknown) => (column as { [DATE]?: TableDate } | undefined)?.[DATE];

export function requireDate(column: unknown, key: string): TableDate {
  const date = dateOf(column);
  if (!date) throw invalidOption(`column "${key}"`, 'one that fuzzyColumns or fuzzyDate made');
  return date;
}

/** One of the date's columns, under the table name or alias that `text` has. */
export const columnOf = (date: TableDate, role: ColumnRole, text = date.columns.flags): Column =>
  role === 'flags' ? text : date.boundBeside(role, text);
