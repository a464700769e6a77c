// Random changes to a table with dates, and to its twin with plain text columns. Where the twin's
// migration works, ours must. DIFFERENTIAL_RUNS and DIFFERENTIAL_SEED search further.
import { inspect, isDeepStrictEqual } from 'node:util';
import { expect, it } from 'vitest';
import { fc } from '../../../tests/support/arbitraries.js';
import { mend } from '../src/kit/mend.js';
import { IS_1, newName } from './harness.js';
import { generate } from './kit.js';
import { shapeOf } from './shape.js';

const {
  WIDE_MATRIX,
  DIFFERENTIAL_RUNS = WIDE_MATRIX ? 12 : 3,
  DIFFERENTIAL_SEED = 19800403,
} = process.env;

/** A column's key is what it was first called. `bounds` is what their names begin with. */
const START = {
  table: 'a',
  columns: {
    born: { name: 'born', bounds: 'born', isIndexed: true, value: '-0043-03-15' },
    note: { name: 'note', value: 'kept' },
    died: { name: 'died', bounds: 'died', isIndexed: true, value: '198X' },
    rank: { name: 'rank', value: '1900' },
  },
};

const setting = (key, changes) => (model) => {
  if (model.columns[key]) Object.assign(model.columns[key], changes);
};
const adding = (key, column) => (model) => (model.columns[key] = { name: key, ...column });
const removing = (key) => (model) => delete model.columns[key];

const CHANGES = {
  renameTable: (model) => (model.table = 'b'),
  addCheck: (model) => (model.hasCheck = true),
  addDate: adding('wed', { bounds: 'wed', isIndexed: true, value: null }),
  removeDate: removing('born'),
  removeOtherDate: removing('died'),
  renameDate: setting('born', { name: 'birth', bounds: 'birth' }),
  renameText: setting('died', { name: 'death' }),
  renameBounds: setting('died', { bounds: 'end' }),
  requireDate: setting('born', { isRequired: true }),
  defaultDate: setting('died', { default: '1900~' }),
  uniqueDate: setting('died', { isUnique: true }),
  dropIndexes: setting('born', { isIndexed: false }),
  dateToText: setting('born', { bounds: undefined }),
  dateToLongText: setting('died', { bounds: undefined, type: 'varchar(50)' }),
  textToDate: setting('rank', { bounds: 'rank', isIndexed: true }),
  addColumn: adding('extra', { value: null }),
  addReference: adding('boss', { type: 'integer', refersTo: true, value: null }),
  removeColumn: removing('note'),
  renameColumn: setting('note', { name: 'remark' }),
  requireColumn: setting('note', { isRequired: true }),
};

const COMBINED = [
  ['renameDate', 'addReference'],
  ['renameDate', 'renameTable', 'addColumn', 'removeColumn'],
  ['renameDate', 'addDate', 'requireColumn', 'removeOtherDate'],
];

const scenarios = fc.record({
  changes: fc.uniqueArray(fc.constantFrom(...Object.keys(CHANGES)), { minLength: 2, maxLength: 4 }),
  // People may call these renamed or new.
  renamed: fc.subarray(['bound', 'index', 'check']),
});

export function schemaChanges(on) {
  function schemaOf(prefix, model, withDates) {
    const columns = { id: on.integer().primaryKey() };
    const indexed = [];
    for (const [key, { name, bounds, ...column }] of Object.entries(model.columns)) {
      const isDate = withDates && bounds;
      const names = { text: name, earliest: `${bounds}1`, latest: `${bounds}2` };
      const builder = isDate
        ? on.fuzzyDate(key, { columns: names })[key]
        : on.core.customType({ dataType: () => column.type ?? 'varchar(32)' })(name);
      if (column.refersTo) builder.references(() => table.id);
      if (column.isRequired) builder.notNull();
      if (column.default) builder.default(column.default);
      if (column.isUnique) builder.unique();
      if (isDate && column.isIndexed) indexed.push(key);
      columns[key] = builder;
    }
    const name = `${prefix}${model.table}`;
    const extra = (t) => [
      ...(indexed.length ? on.fuzzyIndexes(t, ...indexed) : []),
      on.core.index(`${prefix}_own`).on(on.dialect === 'sqlite' ? on.sql`abs(id)` : t.id),
      ...(model.hasCheck ? [on.core.check(`${prefix}_positive`, on.sql`id > 0`)] : []),
    ];
    const table = on.creator(String)(name, columns, extra);
    return { table };
  }

  /** What each name of the changed model was before. */
  function oldNames(prefix, model, renamed) {
    const [oldTable, table] = [`${prefix}a`, `${prefix}${model.table}`];
    const pairs = [[table, oldTable]];
    for (const [key, now] of Object.entries(model.columns)) {
      const old = START.columns[key];
      if (!old) continue;
      pairs.push([now.name, old.name]);
      if (!old.bounds) continue;
      const object = (purpose) => [
        `${table}_${now.name}_${purpose}`,
        `${oldTable}_${key}_${purpose}`,
      ];
      if (renamed.includes('bound')) pairs.push(...[1, 2].map((n) => [now.bounds + n, key + n]));
      if (renamed.includes('check')) pairs.push(object('check'));
      if (renamed.includes('index') && now.isIndexed)
        pairs.push(...['pair', 'latest', 'asc', 'desc'].map(object));
    }
    return (kind, name) => new Map(pairs).get(name);
  }

  const valuesOf = ({ columns }) =>
    Object.fromEntries(Object.values(columns).map(({ name, value }) => [name, value]));

  async function migrate(model, renamed, withDates) {
    const prefix = newName();
    const [from, to] = [START, model].map((each) => schemaOf(prefix, each, withDates));
    await on.migrate({}, from);
    await on.db.insert(from.table).values({ id: 1, ...valuesOf(START) });
    const oldName = oldNames(prefix, model, renamed);
    const { statements, previous, next, failure } = await generate(on.dialect, IS_1, from, to, {
      oldName,
    }).catch((error) => ({ failure: error.message }));
    if (failure) return { run: [], failure };
    const run = withDates ? mend(statements, [previous], next) : statements;
    const name = `${prefix}${model.table}`;
    try {
      for (const statement of run) await on.query(statement);
    } catch (error) {
      return { run, failure: error.message };
    }
    const list = Object.keys(valuesOf(model)).map((column) => `${name}.${column}`);
    const [row] = await on.query(`select ${list} from ${name}`);
    return { run, name, prefix, row: { ...row }, rebuilds: run.join().includes('__new_') };
  }

  /** The shape of a migrated table, and that of one that is created as it now should be. */
  async function shapeAndFresh({ name, prefix }, model, withDates) {
    const shape = await shapeOf(on, name);
    await on.query(`drop table ${name}`);
    await on.migrate({}, schemaOf(prefix, model, withDates));
    return [shape, await shapeOf(on, name)];
  }

  async function check({ changes, renamed }) {
    const model = structuredClone(START);
    for (const change of changes) CHANGES[change](model);
    // Kit 1 overlooks a MySQL CHECK that changes and keeps its name, so it must hear of this rename.
    if (IS_1 && on.dialect === 'mysql' && changes.includes('renameBounds'))
      renamed = [...renamed, 'bound'];
    const twin = await migrate(model, renamed, false);
    const ours = await migrate(model, renamed, true);
    const about = inspect({ changes, renamed, run: ours.run.map((sql) => sql.slice(0, 120)) });
    if (twin.failure && ours.failure) return;
    // Kit 0.31 crashes, and writes nothing, if a renamed PostgreSQL table has an altered column.
    const mayCrash = !IS_1 && on.dialect === 'postgres' && changes.includes('renameTable');
    if (
      mayCrash &&
      changes.some((change) => /rename(Text|Date)/.test(change)) &&
      ours.failure &&
      !ours.run.length
    )
      return;
    expect(ours.failure, about).toBeUndefined();
    expect(ours.row, about).toEqual(valuesOf(model));
    // A rebuild can delete the rows that refer to the table.
    if (!twin.failure && !twin.rebuilds) expect(ours.rebuilds, about).toBe(false);
    const [shape, fresh] = await shapeAndFresh(ours, model, true);
    // Kit 0.31 overlooks some changes to a renamed table, for any column.
    if (!isDeepStrictEqual(shape, fresh) && !twin.failure)
      if (!isDeepStrictEqual(...(await shapeAndFresh(twin, model, false)))) return;
    expect(shape, about).toEqual(fresh);
  }

  const singles = WIDE_MATRIX || on.dialect === 'sqlite' ? Object.keys(CHANGES) : [];
  it.each([...singles.map((change) => [change]), ...COMBINED].map((changes) => [changes]))(
    'applies %j',
    async (changes) => {
      const answers =
        WIDE_MATRIX && changes.some((change) => /rename(?!Column)/.test(change))
          ? [[], ['bound'], ['bound', 'index', 'check']]
          : [['bound']];
      for (const renamed of answers) await check({ changes, renamed });
    },
  );

  it('applies random changes', () =>
    fc.assert(fc.asyncProperty(scenarios, check), {
      numRuns: Number(DIFFERENTIAL_RUNS),
      seed: Number(DIFFERENTIAL_SEED),
    }));
}
