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
import type { DataSource, QueryRunner } from 'typeorm';
import { dataSourceOf, dialectOf } from './entity-date.js';

export interface MigrateOptions extends Format2Options, TextColumnOptions {}

/** @param path A table's name, after its schema or database if it needs one. */
export function sqlTable(dataSource: DataSource, path: string) {
  const parts = path.split('.');
  const quotedName = parts.map((part) => dataSource.driver.escape(part)).join('.');
  return { dialect: dialectOf(dataSource, `in ${path}`), name: parts.at(-1)!, quotedName };
}

const connect = (runner: QueryRunner, path: string): ConnectedTable => ({
  ...sqlTable(dataSourceOf(runner), path),
  select: (sql) => runner.query(sql) as Promise<Row[]>,
  execute: async (sql) => (await runner.query(sql, undefined, true)).affected ?? 0,
});

/** TypeORM notes each generated column there, and makes the table only for those it declares. */
export function metadataTableSql(dataSource: DataSource, path = dataSource.metadataTableName) {
  const column = (name: string, type: string) => `${dataSource.driver.escape(name)} ${type}`;
  const columns = [
    column('type', 'varchar(255) NOT NULL'),
    ...['database', 'schema', 'table', 'name'].map((name) => column(name, 'varchar(255)')),
    column('value', 'text'),
  ];
  return `CREATE TABLE IF NOT EXISTS ${sqlTable(dataSource, path).quotedName} (${columns.join(', ')})`;
}

/** TypeORM rebuilds an SQLite table from these notes, also in a data source with no entities. */
async function noteBounds(runner: QueryRunner, table: string, date: FuzzyTextColumn) {
  const dataSource = dataSourceOf(runner);
  const notes = sqlTable(dataSource, dataSource.metadataTableName).quotedName;
  await runner.query(metadataTableSql(dataSource));
  for (const role of ['earliest', 'latest'] as const) {
    const expression = boundSql(role, dataSource.driver.escape(date.text), 'sqlite');
    await runner.query(`DELETE FROM ${notes} WHERE "table" = ? AND name = ?`, [table, date[role]]);
    await runner.query(
      `INSERT INTO ${notes} (type, "table", name, value) VALUES ('GENERATED_COLUMN', ?, ?, ?)`,
      [table, date[role], expression],
    );
  }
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
  const [connected, date] = [connect(queryRunner, table), new FuzzyTextColumn(column, options)];
  const result = await migrateToFormat2(connected, date, options);
  if (connected.dialect === 'sqlite' && !options.dryRun) await noteBounds(queryRunner, table, date);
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
