// TypeORM has no extension point that sees a column's operators, order or DDL, so this file wraps
// private methods of 0.3 and 1.x. Each wrapper steps aside where there is no fuzzy date.
import { FuzzyDate } from '@fuzzy-date/core';
import {
  type DataSource,
  EntityManager,
  type EntityMetadata,
  type EntityTarget,
  InsertQueryBuilder,
  IsNull,
  type ObjectLiteral,
  QueryBuilder,
  type QueryRunner,
  SelectQueryBuilder,
  type Table,
  type TableColumn,
  UpdateQueryBuilder,
} from 'typeorm';
import { MysqlQueryRunner } from 'typeorm/driver/mysql/MysqlQueryRunner.js';
import { AbstractSqliteQueryRunner } from 'typeorm/driver/sqlite-abstract/AbstractSqliteQueryRunner.js';
import { EntityMetadataBuilder } from 'typeorm/metadata-builder/EntityMetadataBuilder.js';
import { EntityPersistExecutor } from 'typeorm/persistence/EntityPersistExecutor.js';
import type { Subject } from 'typeorm/persistence/Subject.js';
import { SubjectExecutor } from 'typeorm/persistence/SubjectExecutor.js';
import { SoftDeleteQueryBuilder } from 'typeorm/query-builder/SoftDeleteQueryBuilder.js';
import { BaseQueryRunner } from 'typeorm/query-runner/BaseQueryRunner.js';
import { RdbmsSchemaBuilder } from 'typeorm/schema-builder/RdbmsSchemaBuilder.js';
import { attachDates, type ColumnMetadata, dataSourceOf, dateOf, datesOf } from './entity-date.js';
import { CAUSES, refusal } from './errors.js';
import { metadataTableSql } from './migrations.js';
import { expandOrder, metadataOf } from './order.js';
import * as schema from './schema.js';
import { whereSql } from './where.js';
import * as write from './write.js';

interface Builder {
  expressionMap: QueryBuilder<ObjectLiteral>['expressionMap'];
  /** Those of find options, which reach the expression map only later. */
  joins?: { alias: string; relationMetadata: EntityMetadata['relations'][number] }[];
  createParameter(value: unknown): string;
  createWhereConditionExpression(condition: unknown): string;
  getValueSets(): ObjectLiteral[];
}

const REFUSALS = Symbol('refusals');

interface Executor {
  options?: { chunk?: number; [REFUSALS]?: Error[] };
  allSubjects: Subject[];
  queryRunner: QueryRunner;
}

type Runner = QueryRunner & {
  loadedTables: Table[];
  executeQueries(up: { query: string }[], down: { query: string }[]): Promise<void>;
  getTypeormMetadataTableName(): string;
};

interface SchemaBuilder {
  queryRunner: Runner;
  entityToSyncMetadatas: EntityMetadata[];
  getTablePath(target: EntityMetadata | Table): string;
  dropRemovedColumns(): Promise<void>;
}

/** Puts `wrapper` around a method, once. `call` runs the original, on `self` unless given another. */
function wrap<Self, Args extends unknown[], Result>(
  owner: object,
  name: string,
  wrapper: (self: Self, call: (args?: Args, self?: Self) => Result, ...args: Args) => Result,
): void {
  const methods = owner as Record<string, ((this: Self, ...args: Args) => Result) | undefined>;
  const original = methods[name];
  if (!original) throw refusal(CAUSES.unknownVersion(name));
  const mark = Symbol.for(`fuzzy-date.typeorm.wrapped.${name}`);
  if (Object.hasOwn(owner, mark)) return;
  Object.defineProperty(owner, mark, { value: true });
  methods[name] = function (this: Self, ...given: Args) {
    return wrapper(this, (args = given, self = this) => original.apply(self, args), ...given);
  };
}

type Call<Result, Args = never, Self = never> = (args?: Args, self?: Self) => Result;

const mainOf = (builder: Builder) => metadataOf(builder.expressionMap.mainAlias);

function extendMetadata() {
  wrap(EntityMetadataBuilder.prototype, 'build', (self: object, call: Call<EntityMetadata[]>) => {
    const dataSource = dataSourceOf(self);
    const entities = call();
    for (const metadata of entities) attachDates(metadata, dataSource);
    if (entities.some((metadata) => datesOf(metadata).length)) extendDriver(dataSource);
    return entities;
  });
}

function extendDriver({ driver }: DataSource) {
  wrap(
    driver,
    'preparePersistentValue',
    (_, call: Call<unknown>, value: unknown, column: ColumnMetadata) => {
      const date = dateOf(column);
      return date ? write.textToWrite(date, value) : call();
    },
  );
}

const datedIn = ({ allSubjects }: Executor) =>
  allSubjects.filter(
    (subject): subject is Subject & write.SavedEntity =>
      datesOf(subject.metadata).length > 0 && subject.entity !== undefined,
  );

const savedBy = (executor: Executor) =>
  datedIn(executor).filter((subject) =>
    subject.databaseEntity ? subject.canBeUpdated : subject.canBeInserted,
  );

function extendWrites() {
  const executor = SubjectExecutor.prototype;
  // Chunks load their rows side by side, and one that threw meanwhile would leak the connection.
  // So they share a list of refusals, which the first to execute throws.
  wrap(EntityPersistExecutor.prototype, 'execute', (self: Executor, call: Call<unknown>) => {
    if (self.options?.chunk) self.options = { ...self.options, [REFUSALS]: [] };
    return call();
  });
  wrap(executor, 'execute', (self: Executor, call: Call<unknown>) => {
    const [first] = self.options?.[REFUSALS] ?? [];
    return first ? Promise.reject(first) : call();
  });
  // It runs for every chunk before the first statement, and again after the listeners.
  wrap(executor, 'recompute', (self: Executor, call: Call<void>) => {
    const { subscribers } = dataSourceOf(self.queryRunner);
    try {
      for (const saved of savedBy(self)) {
        const { beforeInsertListeners, beforeUpdateListeners } = saved.metadata;
        const listeners = beforeInsertListeners.length + beforeUpdateListeners.length;
        write.settleDates(saved, listeners + subscribers.length > 0);
      }
    } catch (error) {
      if (!self.options?.[REFUSALS]) throw error;
      self.options[REFUSALS].push(error as Error);
    }
    call();
  });
  wrap(executor, 'executeInsertOperations', (self: Executor, call: Call<unknown>) => {
    for (const saved of savedBy(self)) write.settleDates(saved, false);
    return call();
  });
  wrap(executor, 'updateSpecialColumnsInPersistedEntities', (self: Executor, call: Call<void>) => {
    const leftOut = datedIn(self).map(
      (saved) => [saved.entity, write.datesLeftOut(saved)] as const,
    );
    call();
    for (const [entity, dates] of leftOut) {
      for (const { column } of dates)
        if (column.getEntityValue(entity) === null) column.setEntityValue(entity, undefined);
    }
  });

  wrap(UpdateQueryBuilder.prototype, 'getValueSet', (self: Builder, call: Call<ObjectLiteral>) =>
    write.withoutUndefinedDates(mainOf(self), call()),
  );
  wrap(InsertQueryBuilder.prototype, 'getQuery', (self: Builder, call: Call<string>) => {
    const overwritten = self.expressionMap.onUpdate?.overwrite;
    if (Array.isArray(overwritten))
      write.checkUpsert(mainOf(self), overwritten, self.getValueSets());
    return call();
  });

  const pathAt = { increment: 1, decrement: 1, sum: 0, average: 0, minimum: 0, maximum: 0 };
  for (const [method, at] of Object.entries(pathAt)) {
    type Args = [EntityTarget<ObjectLiteral>, ...unknown[]];
    wrap(EntityManager.prototype, method, (self: object, call: Call<unknown>, ...args: Args) => {
      const [[target, ...rest], dataSource] = [args, dataSourceOf(self)];
      const metadata = dataSource.hasMetadata(target) ? dataSource.getMetadata(target) : undefined;
      const date = datesOf(metadata).find(({ column }) => column.propertyPath === rest[at]);
      return date ? Promise.reject(refusal(CAUSES.arithmetic(date.name, method))) : call();
    });
  }
}

/** The date that TypeORM means by `alias.property`, or in an UPDATE or DELETE by `property`. */
function dateAtPath(builder: Builder, path: string) {
  const { aliasNamePrefixingEnabled, mainAlias, aliases, joinAttributes } = builder.expressionMap;
  const find = (metadata: EntityMetadata | undefined, alias?: string) => {
    const date = datesOf(metadata).find(
      ({ column }) => path === (alias ? `${alias}.` : '') + column.propertyPath,
    );
    return date && { date, column: date.columnSql(alias) };
  };
  if (!aliasNamePrefixingEnabled) return find(mainOf(builder));
  // Within Brackets, a builder has the main alias and the joins, and no list of aliases.
  for (const alias of [mainAlias, ...aliases, ...joinAttributes.map((join) => join.alias)]) {
    const found = find(metadataOf(alias), alias?.name);
    if (found) return found;
  }
  for (const { alias, relationMetadata } of builder.joins ?? []) {
    const found = find(relationMetadata.inverseEntityMetadata, alias);
    if (found) return found;
  }
}

type FindArgs = [ObjectLiteral, EntityMetadata, alias: string, embedded?: string];

/** The dates among the keys of one level of a `where` or an `order`. */
const datesIn = (...[options, metadata, , embedded]: FindArgs) =>
  datesOf(metadata)
    .filter(({ column }) => column.embeddedMetadata?.propertyPath === embedded)
    .map(({ name, column: { propertyName: key } }) => ({
      name,
      key,
      value: options?.[key] as unknown,
    }));

function extendQueries() {
  type Predicate = [path: string, value: unknown];
  wrap(
    QueryBuilder.prototype,
    'getWherePredicateCondition',
    (self: Builder, call: Call<unknown, Predicate>, ...[path, value]: Predicate) => {
      const found = dateAtPath(self, path);
      if (!found) return call();
      const parameter = (operand: unknown) => self.createParameter(operand);
      const native = (raw: unknown) => self.createWhereConditionExpression(call([path, raw]));
      return whereSql({ ...found, parameter, native }, value);
    },
  );
  // Each driver would make something else of the object.
  const asText = (value: unknown) => (FuzzyDate.is(value) ? value.toString() : value);
  wrap(
    QueryBuilder.prototype,
    'setParameter',
    (_, call: Call<unknown, Predicate>, ...[key, value]: Predicate) =>
      call([
        key,
        Array.isArray(value) && value.some(FuzzyDate.is) ? value.map(asText) : asText(value),
      ]),
  );

  const select = SelectQueryBuilder.prototype;
  // By default, 0.3 drops a condition whose value is null.
  wrap(select, 'buildWhere', (self: Builder, call: Call<string, FindArgs>, ...args: FindArgs) => {
    const [where, ...rest] = args;
    const nulls = datesIn(...args).filter(({ value }) => value === null);
    if (!nulls.length || dataSourceOf(self).options.invalidWhereValuesBehavior?.null) return call();
    return call([
      { ...where, ...Object.fromEntries(nulls.map(({ key }) => [key, IsNull()])) },
      ...rest,
    ]);
  });
  // The types allow `{ born: { year: 'DESC' } }`, which would sort upwards.
  wrap(select, 'buildOrder', (_, call: Call<void>, ...args: FindArgs) => {
    for (const { name, value } of datesIn(...args)) {
      const keys = typeof value === 'object' ? Object.keys(value ?? {}) : [];
      if (keys.some((key) => key !== 'direction' && key !== 'nulls'))
        throw refusal(CAUSES.orderByPart(name));
    }
    call();
  });

  function sorted(builder: Builder, mustSelect: boolean): Builder {
    const order = expandOrder(builder.expressionMap, mustSelect);
    if (!order) return builder;
    return schema.overlay(builder, { expressionMap: schema.overlay(builder.expressionMap, order) });
  }
  type OnBuilder = Call<unknown, never, Builder>;
  for (const owner of [select, UpdateQueryBuilder.prototype, SoftDeleteQueryBuilder.prototype]) {
    wrap(owner, 'getQuery', (self: Builder, call: OnBuilder) =>
      call(undefined, sorted(self, self.expressionMap.selectDistinct)),
    );
  }
  // With joins, a page is found by a SELECT DISTINCT around the query.
  wrap(select, 'executeEntitiesAndRawResults', (self: Builder, call: OnBuilder) => {
    const { skip, take, joinAttributes } = self.expressionMap;
    return (skip || take) && joinAttributes.length ? call(undefined, sorted(self, true)) : call();
  });
}

/** The dates of the tables with this name. */
const datesInTable = (runner: object, path: string) =>
  dataSourceOf(runner)
    .entityMetadatas.filter(({ tableName }) => tableName === path.split('.').at(-1))
    .flatMap(datesOf);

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
  const run = ({ up, down }: schema.Statement) =>
    runner.executeQueries([{ query: up }], down ? [{ query: down }] : []);

  let wholes = entities.map((metadata) => {
    const table = tableOf(metadata);
    const whole = schema.withWholeFormat(metadata, table && schema.keptColumns(metadata, table));
    if (!table) return whole;
    schema.checkNothingIsLost(whole, table);
    for (const date of datesOf(metadata)) schema.acceptSpelling(date, table);
    return whole;
  });
  const isNew = ({ column, earliest }: (typeof dates)[number]) =>
    !tableOf(column.entityMetadata)?.findColumnByName(earliest);
  if (dates.some(isNew)) {
    await run({ up: metadataTableSql(dataSourceOf(runner), runner.getTypeormMetadataTableName()) });
  }

  const view = schema.overlay(builder, {
    // Kept columns have to escape only the renaming and the dropping, which end here.
    async dropRemovedColumns(this: SchemaBuilder) {
      await builder.dropRemovedColumns.call(this);
      wholes = entities.map((metadata) => schema.withWholeFormat(metadata));
    },
  });
  await call(
    undefined,
    Object.defineProperty(view, 'entityToSyncMetadatas', { get: () => wholes }),
  );
  for (const date of dates)
    for (const statement of await schema.missingObjects(runner, date)) await run(statement);
}

function extendSchema() {
  wrap(RdbmsSchemaBuilder.prototype, 'executeSchemaSyncOperationsInProperOrder', synchronize);
  // A table from another tool has no rows in typeorm_metadata, if there is such a table at all.
  wrap(
    BaseQueryRunner.prototype,
    'selectTypeormMetadataSql',
    (self: Runner, call: Call<object>, { table = '', name }: { table?: string; name: string }) => {
      const bound = datesInTable(self, table)
        .flatMap(schema.boundColumns)
        .find(({ databaseName }) => databaseName === name);
      if (!bound) return call();
      const placeholder = dataSourceOf(self).driver.createParameter('value', 0);
      return { query: `SELECT ${placeholder} AS value`, parameters: [bound.asExpression] };
    },
  );
  wrap(
    AbstractSqliteQueryRunner.prototype,
    'loadTables',
    async (self: Runner, call: Call<Promise<Table[]>>) => {
      const tables = await call();
      for (const table of tables)
        for (const date of datesInTable(self, table.name))
          await schema.findSqliteCheck(self, date, table);
      return tables;
    },
  );
  // MariaDB refuses the NULL that a data source of the type `mysql` puts after a generated column.
  wrap(
    MysqlQueryRunner.prototype,
    'buildCreateColumnSql',
    (self: Runner, call: Call<string>, { asExpression }: TableColumn) => {
      const bounds = dataSourceOf(self)
        .entityMetadatas.flatMap(datesOf)
        .flatMap(schema.boundColumns);
      const isOurs = bounds.some((bound) => bound.asExpression === asExpression);
      return isOurs ? call().replace(/ NULL$/, '') : call();
    },
  );
}

/** Called for each declared date, so that importing the package changes nothing. */
export function extendTypeorm(): void {
  extendMetadata();
  extendWrites();
  extendQueries();
  extendSchema();
}
