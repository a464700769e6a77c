import { invalidOption } from '@fuzzy-date/core/adapter';
import { boundSql, checkSql, type ColumnSql, objectNames } from '@fuzzy-date/sql';
import { getTableName, type SQL, type Table } from 'drizzle-orm';
import { type Columns, extendConfig, tableOf, withBareNames } from './internals/members.js';
import { type BoundRole, columnOf, dateOf, requireDate, type TableDate } from './table-date.js';
import { template } from './template.js';

export const namesOf = ({ columns, storage }: TableDate) =>
  objectNames(getTableName(tableOf(columns.flags)), storage);

/** An expression over a date's columns, for an index or a constraint. */
export const expressionOn = (date: TableDate, write: (column: ColumnSql) => string): SQL =>
  withBareNames(template((embed) => write((role) => embed(columnOf(date, role)))));

/** What a bound is generated as. */
export const expressionOf = ({ columns, flavour, kit }: TableDate, role: BoundRole): SQL =>
  withBareNames(
    template((embed) => boundSql(role, embed(columns.flags), flavour.dialect)),
    (casing) => (kit.casing = casing),
  );

/** The date's CHECK, unless one of its columns carries it. */
export function checksOf(date: TableDate): unknown[] {
  const { flavour } = date;
  if (flavour.inlineCheck) return [];
  const test = expressionOn(date, (column) => checkSql(column, flavour.dialect));
  return [flavour.check(namesOf(date).check, test)];
}

/** The CHECK is no option, so it does not wait for the table's extra config to name it. */
export function addChecks(
  table: Table,
  dates: TableDate[],
  checks: (columns: Columns) => unknown[],
): void {
  extendConfig(table, (proceed, columns) => {
    const ours = checks(columns);
    for (const date of dates) date.isBeingDefined = true;
    try {
      return [...proceed(), ...ours];
    } finally {
      for (const date of dates) date.isBeingDefined = false;
    }
  });
}

/** drizzle-kit would keep only one of two columns that have the same name. */
export function checkNames({ storage, columns }: TableDate, all: Columns): void {
  const names = Object.values(all).map(({ name }) => name);
  for (const { name } of [columns.earliest, columns.latest]) {
    if (names.indexOf(name) !== names.lastIndexOf(name))
      throw invalidOption(
        `columns of ${storage.name}`,
        `another name than ${name}, which is taken`,
      );
  }
}

/** The dates that `keys` name among the columns that an extra config gets, or all of them. */
export function datesAmong(given: object, keys: string[]): TableDate[] {
  const dates = keys.length
    ? keys.map((key) => requireDate((given as Columns)[key], key))
    : Object.values(given).flatMap((column) => dateOf(column) ?? []);
  if (!dates.length)
    throw invalidOption('table of fuzzyIndexes', 'one with a fuzzyDate or fuzzyColumns');
  return dates;
}
