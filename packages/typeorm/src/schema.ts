// What `synchronize` and `migration:generate` need to know of storage format 2.
import { addIndexesSql, boundSql, checkSql, objectNames, TEXT_LENGTH } from '@fuzzy-date/sql';
import { type EntityMetadata, type QueryRunner, type Table, TableCheck } from 'typeorm';
import { type ColumnMetadata, datesOf, type EntityDate } from './entity-date.js';
import { CAUSES, refusal } from './errors.js';
import { sqlTable } from './migrations.js';

export interface Statement {
  up: string;
  down?: string;
}

/** `object` with some of its properties replaced. It stays as it is. */
export const overlay = <Base extends object>(object: Base, changes: Partial<Base>): Base =>
  Object.assign(Object.create(object) as Base, changes);

const namesOf = (date: EntityDate) => objectNames(date.column.entityMetadata.tableName, date);

export const checkOf = (date: EntityDate) =>
  new TableCheck({
    name: namesOf(date).check,
    expression: checkSql(date.columnSql(), date.dialect),
  });

const bareColumn = (date: EntityDate, definition: Partial<ColumnMetadata>) =>
  overlay(date.column, {
    length: '',
    isNullable: true,
    default: undefined,
    comment: undefined,
    ...definition,
  });

export const boundColumns = (date: EntityDate): ColumnMetadata[] =>
  (['earliest', 'latest'] as const).map((role) =>
    bareColumn(date, {
      databaseName: date[role],
      type: Number,
      asExpression: boundSql(role, date.columnSql()('flags'), date.dialect),
      generatedType: date.dialect === 'sqlite' ? 'VIRTUAL' : 'STORED',
    }),
  );

/** The columns that `migrateFuzzyDate` set aside. They may hold dates that it could not read. */
export const keptColumns = (metadata: EntityMetadata, table: Table): ColumnMetadata[] =>
  datesOf(metadata).flatMap((date) =>
    [date.text, date.earliest, date.latest].flatMap((name) => {
      const kept = table.findColumnByName(`${name}_old`);
      if (!kept || metadata.findColumnWithDatabaseName(kept.name)) return [];
      const type = kept.type as ColumnMetadata['type'];
      return bareColumn(date, { databaseName: kept.name, type, isNullable: kept.isNullable });
    }),
  );

/** An entity as the schema builder has to see it. */
export function withWholeFormat(metadata: EntityMetadata, kept: ColumnMetadata[] = []) {
  const dates = datesOf(metadata);
  if (!dates.length) return metadata;
  const index = (name: string, columns: ColumnMetadata[]) => {
    const kind = { isUnique: false, isSpatial: false, isFulltext: false, synchronize: true };
    return { name, columns, ...kind } as EntityMetadata['indices'][number];
  };
  const whole = overlay(metadata, {
    columns: [...metadata.columns, ...kept],
    indices: [...metadata.indices],
    checks: [...metadata.checks],
  });
  for (const date of dates) {
    const bounds = boundColumns(date);
    const { pair, latest } = namesOf(date);
    whole.columns.push(...bounds);
    whole.indices.push(index(pair, bounds), index(latest, bounds.slice(1)));
    if (date.dialect !== 'mysql')
      whole.checks.push(checkOf(date) as unknown as EntityMetadata['checks'][number]);
  }
  return whole;
}

const holdsFormat = (table: Table, date: EntityDate) =>
  [date.earliest, date.latest].some((name) => table.findColumnByName(name)?.generatedType);

/** TypeORM changes a column's type or name by dropping it. */
export function checkNothingIsLost(whole: EntityMetadata, table: Table): void {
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
export function acceptSpelling(date: EntityDate, table: Table): void {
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

/** On SQLite, TypeORM finds only a CHECK in its own spelling, and rebuilds tables without the rest. */
export async function findSqliteCheck(runner: QueryRunner, date: EntityDate, table: Table) {
  const check = checkOf(date);
  const sql = `SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ? AND instr(sql, ?)`;
  const rows = (await runner.query(sql, [table.name, check.name])) as unknown[];
  if (rows.length)
    table.checks = [...table.checks.filter(({ name }) => name !== check.name), check];
}

/** What TypeORM can neither declare nor see: MySQL's CHECK, and PostgreSQL's sort indexes. */
export async function missingObjects(runner: QueryRunner, date: EntityDate): Promise<Statement[]> {
  const { entityMetadata } = date.column;
  const { driver } = date.dataSource;
  const table = sqlTable(date.dataSource, entityMetadata.tablePath);
  const { schema, database } = driver.parseTableName(entityMetadata);
  const names = namesOf(date);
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
    const up = `${alter} ADD CONSTRAINT ${check} CHECK (${checkOf(date).expression})`;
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
