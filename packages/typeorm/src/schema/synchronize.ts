// What `synchronize` and `migration:generate` do for a date.
import { addIndexesSql, objectNames, TEXT_LENGTH } from '@fuzzy-date/sql';
import type { EntityMetadata, QueryRunner, Table } from 'typeorm';
import { RdbmsSchemaBuilder } from 'typeorm/schema-builder/RdbmsSchemaBuilder.js';
import { datesOf, type EntityDate } from '../entity-date.js';
import { CAUSES, refusal } from '../errors.js';
import { type Call, dataSourceOf, overlay, wrap } from '../wrap.js';
import {
  boundColumns,
  checkOf,
  keptColumns,
  metadataTableSql,
  sqlTable,
  withWholeFormat,
} from './format.js';

interface Statement {
  up: string;
  down?: string;
}

interface SchemaBuilder {
  queryRunner: QueryRunner & {
    loadedTables: Table[];
    executeQueries(up: { query: string }[], down: { query: string }[]): Promise<void>;
  };
  entityToSyncMetadatas: EntityMetadata[];
  getTablePath(target: EntityMetadata | Table): string;
  dropRemovedColumns(): Promise<void>;
}

const holdsFormat = (table: Table, date: EntityDate) =>
  [date.earliest, date.latest].some((name) => table.findColumnByName(name)?.generatedType);

/** TypeORM changes a column's type or name by dropping it. */
function checkNothingIsLost(whole: EntityMetadata, table: Table): void {
  for (const date of datesOf(whole)) {
    if (holdsFormat(table, date) && table.findColumnByName(date.text)) continue;
    const own = [date.text, date.earliest, date.latest];
    const old = table.columns.find(({ name }) => own.includes(name));
    if (old) throw refusal(CAUSES.oldColumn(date.name, table.name, old.name), 'lossy');
    const dropped = table.columns.find(
      ({ name, type }) => /char|text|date/.test(type) && !whole.findColumnWithDatabaseName(name),
    );
    if (dropped) throw refusal(CAUSES.renamed(date.name, table.name, dropped.name), 'lossy');
  }
}

/** Another tool spells the same format in its own way, which is no reason to replace a column. */
function acceptSpelling(date: EntityDate, table: Table): void {
  const { driver } = date.dataSource;
  for (const bound of boundColumns(date)) {
    const { databaseName, asExpression, generatedType } = bound;
    const found = table.findColumnByName(databaseName);
    const type = driver.normalizeType(bound);
    const spelling = { type, asExpression, generatedType, isNullable: true, default: undefined };
    if (found) Object.assign(found, spelling, { precision: undefined, length: '' });
  }
  const text = table.findColumnByName(date.text);
  if (!text) return;
  text.type = driver.normalizeType(date.column);
  text.length = String(TEXT_LENGTH);
  if (date.dialect === 'postgres') text.collation = undefined;
  // What MariaDB reports to a data source of the type `mysql`.
  if (/^'?NULL'?$/.test(String(text.default).toUpperCase())) text.default = undefined;
}

/** What TypeORM can neither declare nor see: MySQL's CHECK, and PostgreSQL's sort indexes. */
async function missingObjects(runner: QueryRunner, date: EntityDate): Promise<Statement[]> {
  const { entityMetadata } = date.column;
  const { driver } = date.dataSource;
  const table = sqlTable(date.dataSource, entityMetadata.tablePath);
  const { schema, database } = driver.parseTableName(entityMetadata);
  const names = objectNames(table.name, date);
  const namesBy = async (sql: string, place?: string) =>
    ((await runner.query(sql, [table.name, place ?? null])) as { name: string }[]).map(
      ({ name }) => name,
    );

  if (date.dialect === 'mysql') {
    const existing = await namesBy(
      'SELECT constraint_name AS name FROM information_schema.table_constraints WHERE table_name = ? AND table_schema = COALESCE(?, DATABASE())',
      database,
    );
    if (existing.includes(names.check)) return [];
    const [alter, check] = [`ALTER TABLE ${table.quotedName}`, driver.escape(names.check)];
    const up = `${alter} ADD CONSTRAINT ${check} CHECK (${checkOf(date.dataSource, table.name, date).expression})`;
    return [{ up, down: `${alter} DROP CONSTRAINT ${check}` }];
  }
  if (date.dialect !== 'postgres') return [];
  const existing = await namesBy(
    'SELECT indexname AS name FROM pg_indexes WHERE tablename = $1 AND schemaname = COALESCE($2, current_schema())',
    schema,
  );
  return [names.asc, names.desc]
    .filter((name) => !existing.includes(name))
    .map((name) => ({
      up: addIndexesSql(table, date).find((sql) => sql.includes(driver.escape(name)))!,
      down: `DROP INDEX ${schema ? `${driver.escape(schema)}.` : ''}${driver.escape(name)}`,
    }));
}

async function synchronize(
  builder: SchemaBuilder,
  call: Call<Promise<void>, never, SchemaBuilder>,
) {
  const { queryRunner: runner, entityToSyncMetadatas: entities } = builder;
  const dates = entities.flatMap(datesOf);
  if (!dates.length) return call();
  const tableOf = (metadata: EntityMetadata) =>
    runner.loadedTables.find(
      (table) => builder.getTablePath(table) === builder.getTablePath(metadata),
    );
  const run = ({ up, down }: Statement) =>
    runner.executeQueries([{ query: up }], down ? [{ query: down }] : []);

  let wholes = entities.map((metadata) => {
    const table = tableOf(metadata);
    const whole = withWholeFormat(metadata, table && keptColumns(metadata, table));
    if (!table) return whole;
    checkNothingIsLost(whole, table);
    for (const date of datesOf(metadata)) acceptSpelling(date, table);
    return whole;
  });
  const isNew = ({ column, earliest }: (typeof dates)[number]) =>
    !tableOf(column.entityMetadata)?.findColumnByName(earliest);
  if (dates.some(isNew)) await run({ up: metadataTableSql(dataSourceOf(runner)) });

  const view = overlay(builder, {
    // Kept columns have to escape only the renaming and the dropping, which end here.
    async dropRemovedColumns(this: SchemaBuilder) {
      await builder.dropRemovedColumns.call(this);
      wholes = entities.map((metadata) => withWholeFormat(metadata));
    },
  });
  await call(
    undefined,
    Object.defineProperty(view, 'entityToSyncMetadatas', { get: () => wholes }),
  );
  for (const date of dates)
    for (const statement of await missingObjects(runner, date)) await run(statement);
}

export function extendSchemaBuilder(): void {
  wrap(RdbmsSchemaBuilder.prototype, 'executeSchemaSyncOperationsInProperOrder', synchronize);
}
