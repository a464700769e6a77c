import { checkOptions } from '@fuzzy-date/core/adapter';
import {
  boundSql,
  objectNames,
  type ConnectedTable,
  type Format2Options,
  type Format2Result,
  FuzzyTextColumn,
  migrateToFormat2,
  removeColumnsSql,
  type Row,
  type TextColumnOptions,
} from '@fuzzy-date/sql';
import type { QueryRunner } from 'typeorm';
import { dataSourceOf } from '../wrap.js';
import { keptNames, metadataTableSql, sqlTable } from './format.js';
import { findSqliteCheck } from './query-runners.js';

export interface MigrateOptions extends Format2Options, TextColumnOptions {}

const OWN_NAMES = [
  'columns',
  'source',
  'key',
  'after',
  'batchSize',
  'dryRun',
  'onProgress',
  'onUnreadable',
];

const connect = (runner: QueryRunner, path: string): ConnectedTable => ({
  ...sqlTable(dataSourceOf(runner), path),
  select: (sql) => runner.query(sql) as Promise<Row[]>,
  execute: async (sql) => (await runner.query(sql, undefined, true)).affected ?? 0,
});

/** TypeORM rebuilds an SQLite table from these notes, also in a data source with no entities. */
async function noteBounds(runner: QueryRunner, table: string, date: FuzzyTextColumn) {
  const dataSource = dataSourceOf(runner);
  const notes = sqlTable(dataSource, dataSource.metadataTableName).quotedName;
  for (const role of ['earliest', 'latest'] as const) {
    const expression = boundSql(role, dataSource.driver.escape(date.text), 'sqlite');
    await runner.query(`DELETE FROM ${notes} WHERE "table" = ? AND name = ?`, [table, date[role]]);
    await runner.query(
      `INSERT INTO ${notes} (type, "table", name, value) VALUES ('GENERATED_COLUMN', ?, ?, ?)`,
      [table, date[role], expression],
    );
  }
}

/** The entity does not know the old columns, so one that is NOT NULL would refuse every new row. */
async function makeNullable(runner: QueryRunner, path: string, date: FuzzyTextColumn) {
  const table = (await runner.getTable(path))!;
  const kept = keptNames(date);
  const changes = table.columns
    .filter(({ name, isNullable, isPrimary }) => kept.includes(name) && !isNullable && !isPrimary)
    .map((oldColumn) => ({
      oldColumn,
      newColumn: Object.assign(oldColumn.clone(), { isNullable: true }),
    }));
  if (!changes.length) return;
  if (connect(runner, path).dialect === 'sqlite') {
    // Outside a migration foreign keys are on, and the rebuild would delete rows that refer here.
    const [pragma] = (await runner.query('SELECT * FROM pragma_foreign_keys')) as Row[];
    if (Number(pragma?.foreign_keys)) return;
    await findSqliteCheck(runner, date, table);
  }
  await runner.changeColumns(table, changes);
}

/**
 * Adds the date `column` to a table, and fills it from a text column, a DATE column or storage
 * format 1. A column that stands in its way is kept, with `_old` after its name.
 */
export async function migrateFuzzyDate(
  queryRunner: QueryRunner,
  table: string,
  column: string,
  options: MigrateOptions,
): Promise<Format2Result> {
  checkOptions(options, OWN_NAMES);
  const [connected, date] = [connect(queryRunner, table), new FuzzyTextColumn(column, options)];
  const result = await migrateToFormat2(connected, date, options);
  if (options.dryRun) return result;
  await queryRunner.query(metadataTableSql(dataSourceOf(queryRunner)));
  if (connected.dialect === 'sqlite') await noteBounds(queryRunner, table, date);
  await makeNullable(queryRunner, table, date);
  return result;
}

/** Drops a date's three columns, with their CHECK and indexes. */
export async function removeFuzzyDate(
  queryRunner: QueryRunner,
  table: string,
  column: string,
  options?: Pick<TextColumnOptions, 'columns'>,
): Promise<void> {
  const [connected, date] = [connect(queryRunner, table), new FuzzyTextColumn(column, options)];
  if (connected.dialect !== 'sqlite') {
    for (const sql of await removeColumnsSql(connected, date)) await connected.execute(sql);
    return;
  }
  // Only a rebuild drops a table's CHECK there.
  await queryRunner.query(metadataTableSql(dataSourceOf(queryRunner)));
  const found = await queryRunner.getTable(table);
  const { check } = objectNames(connected.name, date);
  if (found) found.checks = found.checks.filter(({ name }) => name !== check);
  await queryRunner.dropColumns(found ?? table, [date.latest, date.earliest, date.text]);
}
