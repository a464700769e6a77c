// What `synchronize` and `migration:generate` do for a date.
import { type FuzzyTextColumn, TEXT_LENGTH } from '@fuzzy-date/sql';
import type { EntityMetadata, QueryRunner, Table } from 'typeorm';
import { type ColumnMetadata, datesOf, type EntityDate } from '../entity-date.js';
import { CAUSES, refusal } from '../errors.js';
import { type Call, dataSourceOf, overlay } from '../internals/wrap.js';
import {
  boundColumns,
  declaredColumn,
  forgetNullDefault,
  keptColumn,
  metadataTableSql,
  withWholeFormat,
} from './format.js';
import { hiddenObjects } from './hidden-objects.js';
import { declaresAsItIs, keptColumns, makeNullable, readSources } from './kept-columns.js';
import {
  checkTextsAreUnwanted,
  describeCheck,
  describeRemoved,
  droppedColumns,
  isRemoved,
} from './removed-dates.js';
import { type StoredDate, storedDates } from './stored-dates.js';

interface SchemaBuilder {
  queryRunner: QueryRunner & {
    loadedTables: Table[];
    /** True while a migration is generated. */
    sqlMemoryMode: boolean;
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
    // A column of any type can be where the dates are now.
    const dropped = table.columns.find(
      ({ name, generatedType }) => !generatedType && !declaredColumn(whole, name),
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

/** On MySQL, TypeORM writes the name of the author's database into its notes on the bounds. */
function unqualifyNotes(runner: QueryRunner, dates: Pick<StoredDate, 'metadata' | 'date'>[]) {
  const { driver, metadataTableName } = dataSourceOf(runner);
  const notes = driver.escape(metadataTableName);
  const qualified = `${driver.escape(driver.database ?? '')}.${notes}`;
  const { upQueries, downQueries } = runner.getMemorySql();
  for (const statement of [...upQueries, ...downQueries]) {
    const names = (name: string) =>
      Object.values<unknown>(statement.parameters ?? []).includes(name);
    const isOurs = dates.some(
      ({ metadata, date }) => names(metadata.tableName) && [date.earliest, date.latest].some(names),
    );
    if (isOurs) statement.query = statement.query.replace(qualified, () => notes);
  }
}

export async function synchronize(
  builder: SchemaBuilder,
  call: Call<Promise<void>, never, SchemaBuilder>,
) {
  const { queryRunner: runner, entityToSyncMetadatas: entities } = builder;
  // TypeORM sets it only here, so the proof at set-up cannot see it.
  if (!runner) throw refusal(CAUSES.changedHost('queryRunner'));
  const tableOf = (metadata: EntityMetadata) =>
    runner.loadedTables.find(
      (table) => builder.getTablePath(table) === builder.getTablePath(metadata),
    );
  const run = (up: string, down?: string) =>
    runner.executeQueries([{ query: up }], down ? [{ query: down }] : []);

  const dates = entities.flatMap(datesOf);
  const stored = entities.flatMap((metadata) => {
    const table = tableOf(metadata);
    return table ? storedDates(table).map((date) => ({ ...date, metadata })) : [];
  });
  if (!dates.length && !stored.length) return call();
  const removed = stored.filter(isRemoved);

  const sources = await readSources(runner);
  const keptBy = (table: Table, date: FuzzyTextColumn) =>
    keptColumns(runner, table, date, sources, runner.sqlMemoryMode);
  const kept = new Map<EntityMetadata, Map<string, ColumnMetadata>>();
  for (const metadata of entities) {
    const table = tableOf(metadata);
    if (!table) continue;
    const columns = new Map<string, ColumnMetadata>();
    kept.set(metadata, columns);
    for (const date of datesOf(metadata)) {
      for (const column of await keptBy(table, date))
        if (!declaresAsItIs(runner, metadata, table, column))
          columns.set(column.name, keptColumn(date, column));
    }
  }
  for (const { metadata, table, date } of removed) {
    for (const column of await keptBy(table, date))
      if (!declaresAsItIs(runner, metadata, table, column))
        throw refusal(CAUSES.keptColumn(table.name, column.name), 'lossy');
  }

  let wholes = entities.map((metadata) => {
    const table = tableOf(metadata);
    const whole = withWholeFormat(metadata, [...(kept.get(metadata)?.values() ?? [])]);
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
        if (!removed.includes(each)) continue;
        // Its text can be the source of another date.
        const dropped = droppedColumns(each).filter((name) => !kept.get(metadata)?.has(name));
        await runner.dropColumns(table, dropped);
      }
      await builder.renameColumns.call(this);
    },
    // Kept columns have to escape only the renaming and the dropping, which end here.
    async dropRemovedColumns(this: SchemaBuilder) {
      await builder.dropRemovedColumns.call(this);
      wholes = entities.map((metadata) => withWholeFormat(metadata));
      for (const [metadata, columns] of kept)
        await makeNullable(runner, tableOf(metadata)!, [...columns.keys()]);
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
  const declared = dates.map((date) => ({ metadata: date.column.entityMetadata, date }));
  unqualifyNotes(runner, [...declared, ...removed]);
}
