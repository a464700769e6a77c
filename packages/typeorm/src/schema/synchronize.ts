// What `synchronize` and `migration:generate` do for a date.
import { TEXT_LENGTH } from '@fuzzy-date/sql';
import type { EntityMetadata, QueryRunner, Table } from 'typeorm';
import { RdbmsSchemaBuilder } from 'typeorm/schema-builder/RdbmsSchemaBuilder.js';
import { datesOf, type EntityDate } from '../entity-date.js';
import { CAUSES, refusal } from '../errors.js';
import { type Call, dataSourceOf, overlay, wrap } from '../wrap.js';
import {
  boundColumns,
  forgetNullDefault,
  keptColumns,
  metadataTableSql,
  withWholeFormat,
} from './format.js';
import { hiddenObjects } from './hidden-objects.js';
import {
  checkTextsAreUnwanted,
  describeCheck,
  describeRemoved,
  droppedColumns,
  isRemoved,
} from './removed-dates.js';
import { storedDates } from './stored-dates.js';

interface SchemaBuilder {
  queryRunner: QueryRunner & {
    loadedTables: Table[];
    executeQueries(up: { query: string }[], down: { query: string }[]): Promise<void>;
  };
  entityToSyncMetadatas: EntityMetadata[];
  getTablePath(target: EntityMetadata | Table): string;
  renameColumns(): Promise<void>;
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
  forgetNullDefault(text);
}

async function synchronize(
  builder: SchemaBuilder,
  call: Call<Promise<void>, never, SchemaBuilder>,
) {
  const { queryRunner: runner, entityToSyncMetadatas: entities } = builder;
  const tableOf = (metadata: EntityMetadata) =>
    runner.loadedTables.find(
      (table) => builder.getTablePath(table) === builder.getTablePath(metadata),
    );
  const run = (up: string, down?: string) =>
    runner.executeQueries([{ query: up }], down ? [{ query: down }] : []);

  const dates = entities.flatMap(datesOf);
  const stored = entities.flatMap((metadata) => {
    const table = tableOf(metadata);
    return table ? storedDates(metadata, table) : [];
  });
  if (!dates.length && !stored.length) return call();
  const removed = stored.filter(isRemoved);

  let wholes = entities.map((metadata) => {
    const table = tableOf(metadata);
    const whole = withWholeFormat(metadata, table && keptColumns(metadata, table));
    if (!table) return whole;
    checkNothingIsLost(whole, table);
    for (const date of datesOf(metadata)) acceptSpelling(date, table);
    return whole;
  });
  for (const date of removed) checkTextsAreUnwanted(runner, date);
  for (const date of removed) await describeRemoved(runner, date);
  for (const date of stored) describeCheck(runner, date);

  const isNew = ({ column, earliest }: (typeof dates)[number]) =>
    !tableOf(column.entityMetadata)?.findColumnByName(earliest);
  if (removed.length || dates.some(isNew)) await run(metadataTableSql(dataSourceOf(runner)));

  const view = overlay(builder, {
    // TypeORM knows a renamed column only where the table and the entity differ in nothing else.
    async renameColumns(this: SchemaBuilder) {
      for (const each of stored) {
        const { metadata, table, date, namedFor } = each;
        if (!removed.includes(each) && namedFor === metadata.tableName) continue;
        const objects = await hiddenObjects(runner, metadata.tablePath, date, namedFor);
        for (const { exists, create, drop } of objects) if (exists) await run(drop, create);
        if (removed.includes(each)) await runner.dropColumns(table, droppedColumns(each));
      }
      await builder.renameColumns.call(this);
    },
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
  for (const date of dates) {
    const objects = await hiddenObjects(runner, date.column.entityMetadata.tablePath, date);
    for (const { exists, create, drop } of objects) if (!exists) await run(create, drop);
  }
}

export function extendSchemaBuilder(): void {
  wrap(RdbmsSchemaBuilder.prototype, 'executeSchemaSyncOperationsInProperOrder', synchronize);
}
