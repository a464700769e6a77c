// Where TypeORM would misread or miswrite a table that holds a date.
import { boundSql, type FuzzyTextColumn } from '@fuzzy-date/sql';
import type { QueryRunner, Table, TableColumn } from 'typeorm';
import { datesOf, DIALECTS } from '../entity-date.js';
import { type Call, dataSourceOf } from '../internals/wrap.js';
import { boundColumns, checkOf } from './format.js';
import { storedDates } from './stored-dates.js';

const entitiesOf = (runner: QueryRunner, path = '') =>
  dataSourceOf(runner).entityMetadatas.filter(
    ({ tableName }) => tableName === path.split('.').at(-1),
  );

const datesInTable = (runner: QueryRunner, path?: string) =>
  entitiesOf(runner, path).flatMap(datesOf);

/** On SQLite, TypeORM finds only a CHECK in its own spelling, and rebuilds tables without the rest. */
export async function findSqliteCheck(
  runner: QueryRunner,
  date: FuzzyTextColumn,
  table: Table,
  namedFor = table.name,
) {
  const check = checkOf(dataSourceOf(runner), namedFor, date);
  // Drizzle leaves the table's name out.
  const inDrizzle = `${date.text}_check`;
  const sql = `SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ? AND (instr(sql, ?) OR instr(sql, ?))`;
  const rows = (await runner.query(sql, [table.name, check.name, `\`${inDrizzle}\``])) as unknown[];
  if (rows.length)
    table.checks = [...table.checks.filter(({ name }) => name !== check.name), check];
}

export async function withSqliteChecks(runner: QueryRunner, call: Call<Promise<Table[]>>) {
  const tables = await call();
  for (const table of tables)
    for (const date of datesInTable(runner, table.name)) await findSqliteCheck(runner, date, table);
  return tables;
}

const withoutNotes = new WeakSet<QueryRunner>();

function hasOtherGeneratedColumn(table: Table) {
  const bounds = storedDates(table).flatMap(({ date }) => [date.earliest, date.latest]);
  return table.columns.some(({ name, generatedType }) => generatedType && !bounds.includes(name));
}

/** `getTables`, as the schema builder calls it. */
export async function noticingNotes(
  runner: QueryRunner,
  call: Call<Promise<Table[]>>,
  paths?: string[],
) {
  const { metadataTableName, options } = dataSourceOf(runner);
  if (!paths?.length || !DIALECTS[options.type]) return call();
  if (await runner.hasTable(metadataTableName)) return call();
  withoutNotes.add(runner);
  const tables = await call().finally(() => withoutNotes.delete(runner));
  // Any other generated column is TypeORM's business, which stops for want of its notes.
  return tables.some(hasOtherGeneratedColumn) ? call() : tables;
}

/** A table from another tool has no rows in typeorm_metadata, if there is such a table at all. */
export function expressionSql(
  runner: QueryRunner,
  call: Call<object>,
  column: { table?: string; name: string },
) {
  const bound = datesInTable(runner, column.table)
    .flatMap(boundColumns)
    .find(({ databaseName }) => databaseName === column.name);
  const isDeclared = entitiesOf(runner, column.table).some(
    (metadata) => metadata.findColumnWithDatabaseName(column.name)?.generatedType,
  );
  // What no entity declares may be the bound of a date that is being removed.
  if (!bound && (isDeclared || !withoutNotes.has(runner))) return call();
  const placeholder = dataSourceOf(runner).driver.createParameter('value', 0);
  return { query: `SELECT ${placeholder} AS value`, parameters: [bound?.asExpression ?? ''] };
}

/** MariaDB refuses the NULL that a data source of the type `mysql` puts after a generated column. */
export function mysqlColumnSql(_: QueryRunner, call: Call<string>, { asExpression }: TableColumn) {
  if (!asExpression) return call();
  const [text = ''] = /`[^`]+`/.exec(asExpression) ?? [];
  const isOurs = (['earliest', 'latest'] as const).some(
    (role) => boundSql(role, text, 'mysql') === asExpression,
  );
  return isOurs ? call().replace(/ NULL$/, '') : call();
}
