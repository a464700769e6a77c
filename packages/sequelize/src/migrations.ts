// Plain SQL throughout: on SQLite, Sequelize's own addConstraint and removeColumn rebuild the table,
// which loses its other indexes and constraints.
import type { QueryInterface, TableName } from 'sequelize';
import { sortKey } from './fuzzy-order.js';
import { type MigrationOptions, Table } from './table.js';

/** What each index covers, by its purpose. */
function indexesOf(table: Table): Record<string, string> {
  const earliest = table.quote(table.attribute.earliest);
  const latest = table.quote(table.attribute.latest);
  const key = `(${sortKey(earliest, latest)})`;
  const filters = { pair: `${earliest}, ${latest}`, latest };
  // On SQLite an expression index breaks Sequelize's describeTable, and MariaDB has none.
  return table.dialect === 'postgres'
    ? { ...filters, asc: key, desc: `${key} DESC NULLS LAST` }
    : filters;
}

const createIndexes = (table: Table) =>
  Object.entries(indexesOf(table)).map(
    ([purpose, covers]) =>
      `CREATE INDEX ${table.objectName(purpose)} ON ${table.quotedName} (${covers})`,
  );

/** SQLite takes one change at a time. MySQL cannot roll back, so its changes are one statement. */
function alter(table: Table, changes: string[]): string[] {
  const statements = table.dialect === 'sqlite' ? changes : [changes.join(', ')];
  return statements.map((change) => `ALTER TABLE ${table.quotedName} ${change}`);
}

/** Adds an attribute's columns with their indexes, and a CHECK that earliest ≤ latest. */
export async function addFuzzyDateColumns(
  queryInterface: QueryInterface,
  tableName: TableName,
  attribute: string,
  options: MigrationOptions = {},
): Promise<void> {
  const table = new Table(queryInterface, tableName, attribute, options);
  const { codec, flags } = table.attribute;
  const earliest = table.quote(table.attribute.earliest);
  const latest = table.quote(table.attribute.latest);
  const check = `CONSTRAINT ${table.objectName('check')} CHECK (${earliest} <= ${latest})`;
  // SQLite can add a constraint only as part of a new column.
  const checkClause = !codec.sorts
    ? ''
    : table.dialect === 'sqlite'
      ? ` ${check}`
      : `, ADD ${check}`;
  const changes = [
    `ADD COLUMN ${earliest} ${codec.sqlType}`,
    `ADD COLUMN ${latest} ${codec.sqlType}${checkClause}`,
  ];
  if (flags) changes.push(`ADD COLUMN ${table.quote(flags)} VARCHAR(1)`);
  await table.run([...alter(table, changes), ...createIndexes(table)]);
}

/** The indexes alone, for columns that `sync()` or yii2-fuzzydate made. */
export async function addFuzzyDateIndexes(
  queryInterface: QueryInterface,
  tableName: TableName,
  attribute: string,
  options: MigrationOptions = {},
): Promise<void> {
  const table = new Table(queryInterface, tableName, attribute, options);
  await table.run(createIndexes(table));
}

async function dropCheckOnMysql(table: Table): Promise<string[]> {
  const [definition] = await table.select<Record<string, string>>(
    `SHOW CREATE TABLE ${table.quotedName}`,
  );
  const constraint = `CONSTRAINT ${table.objectName('check')}`;
  return definition?.['Create Table']?.includes(constraint) ? [`DROP ${constraint}`] : [];
}

/** Undoes `addFuzzyDateColumns`, given the same options. The dates in the columns are deleted. */
export async function removeFuzzyDateColumns(
  queryInterface: QueryInterface,
  tableName: TableName,
  attribute: string,
  options: MigrationOptions = {},
): Promise<void> {
  const table = new Table(queryInterface, tableName, attribute, options);
  // Last first, since on SQLite the second column's CHECK names the first.
  const drops = table.attribute.columns
    .toReversed()
    .map((column) => `DROP COLUMN ${table.quote(column)}`);
  if (table.dialect === 'postgres') return table.run(alter(table, drops));
  if (table.dialect !== 'sqlite')
    return table.run(alter(table, [...(await dropCheckOnMysql(table)), ...drops]));
  const indexes = Object.keys(indexesOf(table)).map(
    (purpose) => `DROP INDEX IF EXISTS ${table.objectName(purpose)}`,
  );
  await table.run([...indexes, ...alter(table, drops)]);
}
