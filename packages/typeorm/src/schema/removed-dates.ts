// Dates that a table has and its entity no longer declares.
import { boundSql, FuzzyTextColumn, objectNames } from '@fuzzy-date/sql';
import type { EntityMetadata, QueryRunner, Table } from 'typeorm';
import { dialectOf } from '../entity-date.js';
import { CAUSES, refusal } from '../errors.js';
import { dataSourceOf } from '../wrap.js';
import { checkOf, forgetNullDefault } from './format.js';
import { findSqliteCheck } from './query-runners.js';

export interface RemovedDate {
  metadata: EntityMetadata;
  table: Table;
  date: FuzzyTextColumn;
}

/** A date is known by its indexes, whose names hold that of its text column. */
export function removedDates(whole: EntityMetadata, table: Table): RemovedDate[] {
  const undeclared = table.columns.filter(
    ({ name, generatedType }) => generatedType && !whole.findColumnWithDatabaseName(name),
  );
  if (undeclared.length < 2) return [];
  const covered = (index: string) => {
    const { columnNames = [] } = table.indices.find(({ name }) => name === index) ?? {};
    return undeclared.filter(({ name }) => columnNames.includes(name));
  };
  return table.columns.flatMap(({ name: text }) => {
    const names = objectNames(whole.tableName, new FuzzyTextColumn(text));
    const [latest] = covered(names.latest);
    const earliest = covered(names.pair).find((column) => column !== latest);
    if (!earliest || !latest) return [];
    const columns = { earliest: earliest.name, latest: latest.name };
    const date = new FuzzyTextColumn(text, { columns });
    return { metadata: whole, table, date };
  });
}

/** Refuses where the entity seems to want the texts, and TypeORM would drop them. */
export function checkTextsAreUnwanted(runner: QueryRunner, removed: RemovedDate): void {
  const { metadata, table, date } = removed;
  const { driver } = dataSourceOf(runner);
  const kept = metadata.findColumnWithDatabaseName(date.text);
  if (kept) {
    const { type, length } = table.findColumnByName(date.text)!;
    const isSame = driver.normalizeType(kept) === type && driver.getColumnLength(kept) === length;
    if (isSame || dialectOf(dataSourceOf(runner), date.name) === 'sqlite') return;
    throw refusal(CAUSES.retyped(table.name, date.text), 'lossy');
  }
  const added = metadata.columns.find(
    (column) =>
      !column.isVirtualProperty &&
      /char|text/.test(driver.normalizeType(column)) &&
      !table.findColumnByName(column.databaseName),
  );
  if (added) throw refusal(CAUSES.replaced(table.name, date.text, added.databaseName), 'lossy');
}

/** Tells TypeORM what it has not read from the table, and needs for a rebuild and for `down`. */
export async function describeRemoved(runner: QueryRunner, { metadata, table, date }: RemovedDate) {
  const dataSource = dataSourceOf(runner);
  const dialect = dialectOf(dataSource, date.name);
  for (const role of ['earliest', 'latest'] as const) {
    const asExpression = boundSql(role, dataSource.driver.escape(date.text), dialect);
    Object.assign(table.findColumnByName(date[role])!, { asExpression, default: undefined });
  }
  forgetNullDefault(table.findColumnByName(date.text)!);
  if (dialect === 'sqlite') await findSqliteCheck(runner, date, table);
  // On PostgreSQL it misreads a CHECK of several lines.
  const ours = checkOf(dataSource, metadata.tableName, date);
  table.checks = table.checks.map((check) => (check.name === ours.name ? ours : check));
}
