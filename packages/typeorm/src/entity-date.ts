import { FuzzyDate } from '@fuzzy-date/core';
import { safeFromNullable } from '@fuzzy-date/core/adapter';
import {
  boundSql,
  type ColumnSql,
  type Dialect,
  FuzzyTextColumn,
  type TextColumnOptions,
} from '@fuzzy-date/sql';
import type { DataSource, EntityMetadata, ValueTransformer } from 'typeorm';
import { CAUSES, refusal } from './errors.js';

export type ColumnMetadata = EntityMetadata['columns'][number];

// Registered symbols, since the ESM and the CommonJS build can both be loaded.
const OPTIONS = Symbol.for('fuzzy-date.typeorm.options');
const DATE = Symbol.for('fuzzy-date.typeorm.date');
const DATES = Symbol.for('fuzzy-date.typeorm.dates');

type Marked = { [OPTIONS]?: TextColumnOptions; [DATE]?: EntityDate; [DATES]?: EntityDate[] };

const DIALECTS: Record<string, Dialect> = {
  postgres: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  'better-sqlite3': 'sqlite',
  sqlite: 'sqlite',
  sqljs: 'sqlite',
};

/** Of a builder, a manager or a query runner. TypeORM 0.3 calls it `connection`. */
export const dataSourceOf = (holder: object): DataSource =>
  (holder as { dataSource?: DataSource }).dataSource ??
  (holder as { connection: DataSource }).connection;

export function dialectOf({ options }: DataSource, name: string): Dialect {
  const dialect = DIALECTS[options.type];
  if (!dialect) throw refusal(CAUSES.driver(name, options.type));
  return dialect;
}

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
    options: TextColumnOptions,
    readonly dataSource: DataSource,
  ) {
    const name = `${column.entityMetadata.name}.${column.propertyPath}`;
    super(name, { ...options, columns: columnNames(column, options, dataSource) });
    this.dialect = dialectOf(dataSource, name);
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

function attach(column: ColumnMetadata, options: TextColumnOptions, dataSource: DataSource) {
  const date = new EntityDate(column, options, dataSource);
  const transformer: ValueTransformer = {
    // TypeORM also calls this for operands and stored values, to which no rule applies.
    to: (value: unknown) => value,
    from(stored: unknown) {
      if (typeof stored !== 'string') return FuzzyDate.is(stored) ? stored : date.fromText(stored);
      // A quarter faster than `fromText`, which has the better message.
      try {
        return FuzzyDate.from(stored);
      } catch {
        return date.fromText(stored);
      }
    },
  };
  column.transformer = Object.assign(transformer, { [DATE]: date });

  // What create, merge and preload cannot read stays, for a validator or the write to refuse.
  const set = column.setEntityValue.bind(column);
  column.setEntityValue = (entity, value: unknown) => {
    if (value === undefined || value === null || FuzzyDate.is(value)) return set(entity, value);
    const result = date.read(value);
    set(entity, result.ok ? result.value : value);
  };
}

export function attachDates(metadata: EntityMetadata, dataSource: DataSource): void {
  for (const column of metadata.columns) {
    const options = optionsIn(column.transformer);
    if (options) attach(column, options, dataSource);
  }
  const dates = metadata.columns.flatMap((column) => dateOf(column) ?? []);
  const taken = new Set(metadata.columns.map((column) => column.databaseName));
  for (const date of dates) {
    for (const name of [date.earliest, date.latest]) {
      if (taken.has(name)) throw refusal(CAUSES.nameTaken(date.name, name));
      taken.add(name);
    }
  }
  if (dates.length) (metadata as Marked)[DATES] = dates;
}
