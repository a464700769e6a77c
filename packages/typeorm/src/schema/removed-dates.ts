// Dates that a table has and its entity no longer declares.
import { boundSql } from '@fuzzy-date/sql';
import type { QueryRunner } from 'typeorm';
import { type ColumnMetadata, datesOf, dialectOf } from '../entity-date.js';
import { CAUSES, refusal } from '../errors.js';
import { dataSourceOf } from '../internals/wrap.js';
import { checkOf, declaredColumn, forgetNullDefault } from './format.js';
import { findSqliteCheck } from './query-runners.js';
import type { StoredDate } from './stored-dates.js';

export function isRemoved({ metadata, table, date }: StoredDate): boolean {
  const declared = datesOf(metadata).find(({ text }) => text === date.text);
  if (!declared) return !metadata.findColumnWithDatabaseName(date.latest)?.generatedType;
  if (declared.earliest === date.earliest && declared.latest === date.latest) return false;
  throw refusal(CAUSES.otherBounds(declared.name, table.name, date.earliest, date.latest));
}

/** Refuses where TypeORM would drop or change texts that the application seems to want. */
export function checkTextsAreUnwanted(runner: QueryRunner, removed: StoredDate): void {
  const { metadata, table, date } = removed;
  const { driver } = dataSourceOf(runner);
  const isText = (column: ColumnMetadata) => /char|text/.test(driver.normalizeType(column));

  const kept = declaredColumn(metadata, date.text);
  if (kept) {
    const { type, length } = table.findColumnByName(date.text)!;
    const isSame = driver.normalizeType(kept) === type && driver.getColumnLength(kept) === length;
    // SQLite's rebuild copies the values.
    const isCopied = dialectOf(dataSourceOf(runner), date.name) === 'sqlite' && isText(kept);
    if (isSame || isCopied) return;
    throw refusal(CAUSES.retyped(table.name, date.text), 'lossy');
  }
  const added = metadata.columns.find(
    (column) =>
      !column.isVirtualProperty &&
      !column.relationMetadata &&
      !column.generatedType &&
      !table.findColumnByName(column.databaseName),
  );
  if (added) throw refusal(CAUSES.replaced(table.name, date.text, added.databaseName), 'lossy');
}

/** Tells TypeORM what it has not read from the table, and needs for a rebuild and for `down`. */
export async function describeRemoved(runner: QueryRunner, { table, date, namedFor }: StoredDate) {
  const dataSource = dataSourceOf(runner);
  const dialect = dialectOf(dataSource, date.name);
  for (const role of ['earliest', 'latest'] as const) {
    const asExpression = boundSql(role, dataSource.driver.escape(date.text), dialect);
    Object.assign(table.findColumnByName(date[role])!, { asExpression, default: undefined });
  }
  forgetNullDefault(table.findColumnByName(date.text)!);
  if (dialect === 'sqlite') await findSqliteCheck(runner, date, table, namedFor);
}

/** On PostgreSQL, TypeORM misreads a CHECK of several lines, and `down` could not restore it. */
export function describeCheck(runner: QueryRunner, { table, date, namedFor }: StoredDate): void {
  const ours = checkOf(dataSourceOf(runner), namedFor, date);
  const found = table.checks.find(({ name }) => name === ours.name);
  if (found) found.expression = ours.expression;
}

/** Last first, where TypeORM would go by the order of the table. */
export const droppedColumns = ({ metadata, date }: StoredDate): string[] => [
  date.latest,
  date.earliest,
  ...(declaredColumn(metadata, date.text) ? [] : [date.text]),
];
