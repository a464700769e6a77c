// Storage format 2 in TypeORM's terms.
import {
  boundSql,
  checkSql,
  type ColumnSql,
  type FuzzyTextColumn,
  objectNames,
} from '@fuzzy-date/sql';
import { type DataSource, type EntityMetadata, TableCheck, type TableColumn } from 'typeorm';
import { type ColumnMetadata, datesOf, dialectOf, type EntityDate } from '../entity-date.js';
import { overlay } from '../internals/wrap.js';

/** @param path A table's name, after its schema or database if that is not the data source's. */
export function sqlTable(dataSource: DataSource, path: string) {
  const { driver, options } = dataSource;
  const parts = path.split('.');
  if (options.type === 'postgres' && options.schema && parts.length === 1)
    parts.unshift(options.schema);
  const quotedName = parts.map((part) => driver.escape(part)).join('.');
  return { dialect: dialectOf(dataSource, `in ${path}`), name: parts.at(-1)!, quotedName };
}

export function checkOf(dataSource: DataSource, table: string, date: FuzzyTextColumn) {
  const column: ColumnSql = (role) => dataSource.driver.escape(date[role]);
  const expression = checkSql(column, dialectOf(dataSource, date.name));
  return new TableCheck({ name: objectNames(table, date).check, expression });
}

/** TypeORM notes each generated column there, and makes the table only for those it declares. */
export function metadataTableSql(dataSource: DataSource) {
  const column = (name: string, type: string) => `${dataSource.driver.escape(name)} ${type}`;
  const columns = [
    column('type', 'varchar(255) NOT NULL'),
    ...['database', 'schema', 'table', 'name'].map((name) => column(name, 'varchar(255)')),
    column('value', 'text'),
  ];
  const { quotedName } = sqlTable(dataSource, dataSource.metadataTableName);
  return `CREATE TABLE IF NOT EXISTS ${quotedName} (${columns.join(', ')})`;
}

/** MariaDB reports no default as this text to a data source of the type `mysql`. */
export function forgetNullDefault(column: TableColumn): void {
  if (/^'?NULL'?$/i.test(String(column.default))) column.default = undefined;
}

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

/**
 * A column that the entity does not declare, described so that the schema builder leaves it. If the
 * two differed at all, TypeORM would miss the rename of another column, and drop that one.
 */
export function keptColumn(date: EntityDate, found: TableColumn) {
  const { name: databaseName, type, isNullable, isUnique } = found;
  const kept = bareColumn(date, { databaseName, type: type as ColumnMetadata['type'], isNullable });
  const uniques = (isUnique ? [{ columns: [kept] }] : []) as EntityMetadata['uniques'];
  kept.entityMetadata = overlay(kept.entityMetadata, { uniques });
  found.type = date.dataSource.driver.normalizeType(kept);
  return kept;
}

/** The entity's column of that name. A virtual one has no place in the table. */
export const declaredColumn = ({ columns }: EntityMetadata, name: string) =>
  columns.find((column) => column.databaseName === name && !column.isVirtualProperty);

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
    const { pair, latest } = objectNames(metadata.tableName, date);
    whole.columns.push(...bounds);
    whole.indices.push(index(pair, bounds), index(latest, bounds.slice(1)));
    const check = checkOf(date.dataSource, metadata.tableName, date);
    if (date.dialect !== 'mysql')
      whole.checks.push(check as unknown as EntityMetadata['checks'][number]);
  }
  return whole;
}
