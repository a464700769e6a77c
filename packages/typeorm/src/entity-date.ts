import { safeFromNullable } from '@fuzzy-date/core/adapter';
import {
  boundSql,
  type ColumnSql,
  type Dialect,
  FuzzyTextColumn,
  type TextColumnOptions,
} from '@fuzzy-date/sql';
import type { DataSource, EntityMetadata, ObjectLiteral, ValueTransformer } from 'typeorm';
import { CAUSES, refusal } from './errors.js';

export type ColumnMetadata = EntityMetadata['columns'][number];

// Registered symbols, since the ESM and the CommonJS build can both be loaded.
const OPTIONS = Symbol.for('fuzzy-date.typeorm.options');
export const DATE = Symbol.for('fuzzy-date.typeorm.date');
export const DATES = Symbol.for('fuzzy-date.typeorm.dates');

type Marked = { [OPTIONS]?: TextColumnOptions; [DATE]?: EntityDate; [DATES]?: EntityDate[] };

export const DIALECTS: Record<string, Dialect> = {
  postgres: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  'better-sqlite3': 'sqlite',
  sqlite: 'sqlite',
  sqljs: 'sqlite',
};

export function dialectOf({ options }: DataSource, name: string): Dialect {
  const dialect = DIALECTS[options.type];
  if (!dialect) throw refusal(CAUSES.driver(name, options.type));
  return dialect;
}

/**
 * A date's type until its data source is set up. Another copy of TypeORM, which would drop the
 * bounds, refuses it as unsupported and prints it.
 */
export const PENDING_TYPE =
  'fuzzy date, which needs the same copy of TypeORM as @fuzzy-date/typeorm has loaded';

/** Carries the options to each data source, which puts a transformer of its own in its place. */
export function placeholderFor(options: TextColumnOptions): ValueTransformer {
  const fail = () => {
    throw refusal(CAUSES.otherCopy());
  };
  return Object.assign({ to: fail, from: fail }, { [OPTIONS]: options });
}

export const optionsIn = (transformer: unknown) => (transformer as Marked | undefined)?.[OPTIONS];

export const dateOf = (column: ColumnMetadata | undefined) =>
  (column?.transformer as Marked | undefined)?.[DATE];

export const datesOf = (metadata: EntityMetadata | undefined): readonly EntityDate[] =>
  (metadata as Marked | undefined)?.[DATES] ?? [];

export type FindArgs = [ObjectLiteral, EntityMetadata, alias: string, embedded?: string];

/** The dates among the keys of one level of a `where` or an `order`. */
export const datesIn = (...[options, metadata, , embedded]: FindArgs) =>
  datesOf(metadata)
    .filter(({ column }) => column.embeddedMetadata?.propertyPath === embedded)
    .map(({ name, column: { propertyName: key } }) => ({
      name,
      key,
      value: options?.[key] as unknown,
    }));

/** Each default follows the naming strategy and an embedded entity's prefix, as a column's does. */
function columnNames(column: ColumnMetadata, options: TextColumnOptions, dataSource: DataSource) {
  const prefixes = column.embeddedMetadata?.parentPrefixes ?? [];
  const nameOf = (suffix: number, given?: string) =>
    dataSource.namingStrategy.columnName(`${column.propertyName}${suffix}`, given, prefixes);
  return {
    text: column.databaseName,
    earliest: nameOf(1, options.columns?.earliest),
    latest: nameOf(2, options.columns?.latest),
  };
}

/**
 * One date of one entity in one data source. The entity's metadata has only the text column, so
 * the generated ones can reach no entity and no write.
 */
export class EntityDate extends FuzzyTextColumn {
  readonly dialect: Dialect;

  constructor(
    readonly column: ColumnMetadata,
    readonly declared: TextColumnOptions,
    readonly dataSource: DataSource,
  ) {
    const name = `${column.entityMetadata.name}.${column.propertyPath}`;
    super(name, { ...declared, columns: columnNames(column, declared, dataSource) });
    this.dialect = dialectOf(dataSource, name);
  }

  /** Whether a new row must give it. A table's root entity also has the columns of its children. */
  isRequiredIn({ childEntityMetadatas: children }: EntityMetadata): boolean {
    const { column, options } = this;
    if (options.allowNull || !column.isInsert || column.default !== undefined) return false;
    return !children.some(({ target }) => target === column.target);
  }

  /** As `accept`, but without the rules. */
  read(input: unknown) {
    const { parse, messages } = this.options;
    return safeFromNullable(input, { parse, messages });
  }

  /** @param fromText Computes the bounds, for a query that cannot name their columns. */
  columnSql(alias?: string, fromText = this.column.entityMetadata.tableType === 'view'): ColumnSql {
    const { driver } = this.dataSource;
    const quote = (name: string) => (alias ? `${driver.escape(alias)}.` : '') + driver.escape(name);
    return (role) =>
      fromText && role !== 'flags'
        ? `(${boundSql(role, quote(this.text), this.dialect)})`
        : quote(this[role]);
  }
}
