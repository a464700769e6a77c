// A TypeORM that renames a private member must give one clear error at set-up, never a wrong row.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { expect, it } from 'vitest';
import { connectionOptions } from './data-source.js';
import { HOST_FROM } from './harness.js';

const ADAPTER = fileURLToPath(new URL('../dist/index.cjs', import.meta.url));
const HOST = createRequire(HOST_FROM).resolve('typeorm');

const memoized = (compute, cache = new Map()) => {
  return (key) => (cache.has(key) ? cache : cache.set(key, compute(key))).get(key);
};
const sourceOf = memoized((file) => readFileSync(file, 'utf8'));
const compiled = memoized((source) => compileFunction(source, ['exports', 'require', 'module']));
const requireIn = memoized(createRequire);
const resolverIn = memoized((file) => memoized((id) => requireIn(file).resolve(id)));

/** New copies of TypeORM and the adapter. A process for each would take ten times as long. */
function loadCopies(renamed) {
  const member = new RegExp(`(?<![\\w$/])${renamed}(?![\\w$])`, 'g');
  const modules = new Map();
  function load(file) {
    if (modules.has(file)) return modules.get(file).exports;
    const module = { exports: {} };
    modules.set(file, module);
    const require = (id) => {
      if (id.startsWith('.')) return load(resolverIn(file)(id));
      return /^typeorm($|\/)/.test(id) ? load(resolverIn(HOST)(id)) : requireIn(file)(id);
    };
    const source = sourceOf(file);
    const isChanged = renamed && file !== ADAPTER && source.includes(renamed);
    compiled(isChanged ? source.replace(member, '$&Renamed') : source)(
      module.exports,
      require,
      module,
    );
    return module.exports;
  }
  return { ...load(HOST), ...load(ADAPTER) };
}

async function start({ DataSource, EntitySchema, fuzzyDateSchemaColumn }) {
  const columns = { id: { type: Number, primary: true }, born: fuzzyDateSchemaColumn() };
  const source = await new DataSource({
    ...connectionOptions({ options: { dialect: 'sqlite', storage: ':memory:' } }),
    entities: [new EntitySchema({ name: 'hero', columns })],
    synchronize: true,
    // Only with this option does 0.3 copy the criteria of a write.
    invalidWhereValuesBehavior: { undefined: 'throw' },
  }).initialize();
  await source.destroy();
  return 'started';
}

it('starts where nothing that it relies on is renamed', async () => {
  expect(await start(loadCopies('createLockExpression'))).toBe('started');
});

it('starts where the application puts off or forbids delete', async () => {
  const copies = loadCopies();
  const { prototype } = copies.EntityManager;
  const original = prototype.delete;
  prototype.delete = async function (...args) {
    await Promise.resolve();
    return original.apply(this, args);
  };
  expect(await start(copies)).toBe('started');
  prototype.delete = () => {
    throw new Error('Use softDelete.');
  };
  expect(await start(copies)).toBe('started');
});

const WRAPPED = `build recompute executeInsertOperations updateSpecialColumnsInPersistedEntities
  getQuery getValueSet increment decrement callAggregateFun getWhereCondition setParameter
  getWherePredicateCondition getQueryAndParameters buildWhere buildOrder loadRawResults
  executeEntitiesAndRawResults executeSchemaSyncOperationsInProperOrder loadTables getTables
  selectTypeormMetadataSql buildCreateColumnSql setEntityValue preparePersistentValue execute`;

const READ = `metadataArgsStorage expressionMap joins createWhereConditionExpression
  createPropertyPath queryType mainAlias aliases aliasNamePrefixingEnabled joinAttributes selects
  selectDistinct selectDistinctOn wheres parameters groupBys orderBys allOrderBys hasMetadata
  selection aliasName condition getValueSets getInsertedColumns onUpdate overwrite brackets
  relationMetadata tableType inheritanceTree childEntityMetadatas relationsWithJoinColumns
  beforeInsertListeners beforeUpdateListeners indices uniques checks embeddedMetadata referencedColumn
  isInsert isUpdate isSelect isVirtualProperty getEntityValue entity canBeInserted canBeUpdated
  databaseEntity allSubjects queryRunner entityToSyncMetadatas getTablePath renameColumns
  dropRemovedColumns loadedTables sqlMemoryMode executeQueries`;

// Older versions hand the criteria on as they are.
const COPYING = /normalizeWhereCriteria/.test(sourceOf(resolverIn(HOST)('./util/OrmUtils')))
  ? 'normalizeWhereCriteria'
  : '';

it.each(`${WRAPPED} ${READ} ${COPYING}`.match(/\w+/g))(
  'refuses to start where %s is renamed',
  async (member) => {
    await expect(start(loadCopies(member))).rejects.toThrow(
      new RegExp(`^@fuzzy-date/typeorm relies on (the operator )?${member} of TypeORM`),
    );
  },
);

it('is refused by another copy of TypeORM, which would drop the bounds', async () => {
  const { fuzzyDateSchemaColumn } = loadCopies();
  await expect(start({ ...loadCopies(), fuzzyDateSchemaColumn })).rejects.toThrow(
    /needs the same copy of TypeORM.*hero\.born/,
  );
});
