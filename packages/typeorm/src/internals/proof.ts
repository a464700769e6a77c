// The members of TypeORM that the wrappers read, each tried on a sample. A missing one would read as
// undefined, and a wrapper would take that for "nothing to do". No statement is sent.
import { type DataSource, EntityManager, EntityMetadata, Equal, type ObjectLiteral } from 'typeorm';
import { DIALECTS } from '../entity-date.js';
import { CAUSES, refusal } from '../errors.js';
import { spreadable, withSpreadFilters } from '../query/spread.js';
import { dateCondition } from '../query/write-guard.js';
import {
  BaseQueryRunner,
  ColumnMetadata,
  EntityPersistExecutor,
  RdbmsSchemaBuilder,
  Subject,
  SubjectExecutor,
} from './classes.js';
import { dataSourceOf, overlay } from './wrap.js';

function prove(member: string, holds: () => unknown) {
  let cause: unknown;
  try {
    if (holds()) return;
  } catch (error) {
    cause = error;
  }
  throw Object.assign(refusal(CAUSES.changedHost(member)), cause && { cause });
}

/** @param members Their names, between spaces. */
function proveMembers(sample: () => object | undefined, members: string) {
  let made: object | undefined;
  for (const member of members.split(/\s+/)) prove(member, () => member in (made ??= sample())!);
}

const construct = (type: unknown, ...args: unknown[]) =>
  Reflect.construct(type as new () => object, args) as ObjectLiteral;

function proveQueries(dataSource: DataSource) {
  const select = () => dataSource.createQueryBuilder().select('t.a', 'a').from('sample table', 't');
  const insert = () => dataSource.createQueryBuilder().insert().orUpdate(['a']);
  const query = () => select().skip(1).take(1).where('1=1').expressionMap;
  proveMembers(select, 'expressionMap joins createWhereConditionExpression createPropertyPath');
  proveMembers(
    query,
    `queryType mainAlias aliases aliasNamePrefixingEnabled joinAttributes selects selectDistinct
    selectDistinctOn wheres parameters groupBys orderBys allOrderBys skip take`,
  );
  proveMembers(() => query().mainAlias, 'hasMetadata metadata');
  proveMembers(() => query().selects[0], 'selection aliasName');
  proveMembers(() => query().wheres[0], 'condition');
  proveMembers(insert, 'getValueSets getInsertedColumns');
  proveMembers(() => insert().expressionMap, 'onUpdate');
  proveMembers(() => insert().expressionMap.onUpdate, 'overwrite');
  prove('the operator brackets', () => {
    const builder = select() as unknown as { createWhereConditionExpression(of: unknown): string };
    return builder.createWhereConditionExpression(dateCondition('', 'a = 1')) === 'a = 1';
  });
  prove('relationMetadata', () => {
    const relation = { propertyPath: 'r', inverseEntityMetadata: {} };
    const metadata = overlay(sampleEntity(dataSource), {
      findRelationWithPropertyPath: () => relation as never,
    });
    const builder = select() as unknown as {
      buildOrder(...args: unknown[]): void;
      joins: ObjectLiteral[];
    };
    builder.buildOrder({ r: {} }, metadata, 't');
    return builder.joins[0]?.relationMetadata === relation;
  });
}

/** Two spread filters have to get from `delete` to its query builder. */
function proveCriteria({ manager }: DataSource) {
  let criteria: { a?: object } | undefined;
  const recorder: object = {
    delete: () => recorder,
    from: () => recorder,
    where: (given: object) => ((criteria = given), recorder),
    execute: () => Promise.resolve(),
  };
  prove('normalizeWhereCriteria', () => {
    const [first, second] = ['b', 'c'].map((key) => spreadable('a', spreadable(key, Equal(1))));
    const recording = overlay(manager, { createQueryBuilder: () => recorder as never });
    new Promise((resolve) =>
      resolve(EntityManager.prototype.delete.call(recording, 't', { ...first, ...second })),
    ).catch(() => {});
    // An application's own wrapper of `delete` can put it off or forbid it.
    return !criteria || Object.keys(withSpreadFilters(criteria).a ?? {}).length === 2;
  });
}

const sampleEntity = (dataSource: DataSource) =>
  construct(EntityMetadata, {
    dataSource,
    connection: dataSource,
    args: { target: 'sample', type: 'regular' },
  }) as EntityMetadata;

function proveMetadata(dataSource: DataSource) {
  const entityMetadata = sampleEntity(dataSource);
  const column = () =>
    construct(ColumnMetadata, {
      dataSource,
      connection: dataSource,
      entityMetadata,
      args: { propertyName: 'a', mode: 'regular', options: {} },
    });
  proveMembers(
    () => entityMetadata,
    `tableType inheritanceTree childEntityMetadatas relationsWithJoinColumns beforeInsertListeners
    beforeUpdateListeners indices uniques checks findColumnWithDatabaseName
    findColumnWithPropertyPathStrict`,
  );
  proveMembers(
    column,
    `entityMetadata embeddedMetadata referencedColumn propertyName isInsert isUpdate isSelect
    isVirtualProperty getEntityValue`,
  );
}

function proveSave(dataSource: DataSource) {
  const metadata = sampleEntity(dataSource);
  const subject = () => construct(Subject, { metadata, canBeInserted: true });
  proveMembers(subject, 'metadata entity canBeInserted canBeUpdated');
  prove('databaseEntity', () => {
    const stored = Object.assign(subject(), { databaseEntity: {} }) as Subject;
    return subject().mustBeInserted && !stored.mustBeInserted;
  });
  proveMembers(() => construct(SubjectExecutor, {}, [], {}), 'allSubjects queryRunner options');
  proveMembers(() => construct(EntityPersistExecutor, dataSource), 'options');
}

function proveSchema() {
  proveMembers(
    () => RdbmsSchemaBuilder.prototype,
    'entityToSyncMetadatas getTablePath renameColumns dropRemovedColumns',
  );
  proveMembers(() => construct(BaseQueryRunner), 'loadedTables sqlMemoryMode executeQueries');
}

/** @param builder What builds a data source's metadata. */
export function proveHost(builder: object): void {
  proveMembers(() => builder, 'metadataArgsStorage');
  prove('dataSource', () => dataSourceOf(builder));
  const dataSource = dataSourceOf(builder);
  if (!DIALECTS[dataSource.options.type]) return;
  proveMetadata(dataSource);
  proveQueries(dataSource);
  proveCriteria(dataSource);
  proveSave(dataSource);
  proveSchema();
}
