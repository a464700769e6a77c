import { invalidOption } from '@fuzzy-date/core/adapter';
import { checkSql, type ColumnSql, objectNames } from '@fuzzy-date/sql';
import { type Column, getTableName, is, type SQL, Table } from 'drizzle-orm';
import { columnsOf, tableOf } from './internals.js';
import { columnOf, dateOf, requireDate, type TableDate } from './table-date.js';
import { definition } from './template.js';

export const namesOf = ({ columns, storage }: TableDate) =>
  objectNames(getTableName(tableOf(columns.flags)), storage);

/** An expression over a date's columns, for an index or a constraint. */
export const expressionOn = (date: TableDate, write: (column: ColumnSql) => string): SQL =>
  definition((embed) => write((role) => embed(columnOf(date, role))));

export const checkOf = (date: TableDate): [name: string, test: SQL] => [
  namesOf(date).check,
  expressionOn(date, (column) => checkSql(column, date.flavour.dialect)),
];

/** The dates that `keys` name among the columns that an extra config gets, or all of them. */
export function datesAmong(given: object, keys: string[]): TableDate[] {
  const first = Object.values(given)[0] as Column;
  const columns = columnsOf(is(given, Table) ? given : tableOf(first));
  const dates = keys.length
    ? keys.map((key) => requireDate(columns[key], key))
    : Object.values(columns).flatMap((column) => dateOf(column) ?? []);
  if (!dates.length) throw invalidOption('table of fuzzyIndexes', 'one with a fuzzyDate');
  return dates;
}
