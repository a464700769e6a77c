// From a column that an application has to a date. No step may lose one of its values.
import { inspect } from 'node:util';
import { backfill, FuzzyColumns, FuzzyTextColumn, migrateToFormat2 } from '@fuzzy-date/sql';
import { getTableName, sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { fc } from '../../../tests/support/arbitraries.js';
import { mend } from '../src/kit/mend.js';
import { IS_1, newName } from './harness.js';
import { generate } from './kit.js';

const {
  WIDE_MATRIX,
  DIFFERENTIAL_RUNS = WIDE_MATRIX ? 10 : 4,
  DIFFERENTIAL_SEED = 19800403,
} = process.env;

/** Each row has the old columns' values, and then its date, or null if it is unreadable. */
const SOURCES = {
  text: {
    type: 'varchar(40)',
    rows: [
      ['1750~', '1750~'],
      ['03/04/1850', null],
    ],
  },
  canonicalText: { type: 'varchar(40)', rows: [['-0043', '-0043']] },
  date: { type: 'date', rows: [['1750-01-02', '1750-01-02']] },
  timestamp: {
    // MySQL's TIMESTAMP has a zone, and its DATETIME has none.
    type: 'timestamp',
    mysqlType: 'datetime',
    rows: [
      ['1980-04-03 00:00:00', '1980-04-03'],
      ['1980-04-03 23:00:00', null],
    ],
  },
  integer: {
    type: 'integer',
    rows: [
      ['1750', '1750'],
      ['-43', '-0043'],
      ['123456', null],
    ],
  },
  pair: {
    type: 'date',
    names: ['born1', 'born2'],
    rows: [
      ['1750-01-01', '1750-12-31', '1750'],
      ['1761-03-04', '1760-05-06', null],
    ],
  },
};

/** A model has `old`, the old columns' names where the schema declares them, and `date`, its key. */
const STEPS = {
  setAside: ({ old }) =>
    old && !old[0].endsWith('_old') && { old: old.map((name) => `${name}_old`) },
  // SQLite rebuilds the table for this, as it does where the old column's NOT NULL is lifted.
  setAsideAndRequireName: (model) =>
    STEPS.setAside(model) && { ...STEPS.setAside(model), ...STEPS.requireName(model) },
  // It takes the place of old columns that have its names.
  addDate: ({ old, date }) =>
    !date && { date: 'born', old: old?.[0].endsWith('_old') ? old : null },
  addDateByHand: ({ old, date }) =>
    !date && old && !old[0].endsWith('_old') && { date: 'born', old: null },
  fill: ({ old, date }) => old && date && {},
  renameDate: ({ date }) => date === 'born' && { date: 'birth' },
  // A date that was turned in place is the only copy, and its removal is the user's own drop.
  removeDate: ({ date, isOnlyCopy }) => date && !isOnlyCopy && { date: null },
  renameTable: ({ table }) => ({ table: `${table}x` }),
  requireName: ({ isRequired }) => ({ isRequired: !isRequired }),
  addColumn: ({ extras }) => ({ extras: extras + 1 }),
};

export const connected = (on, name) => ({
  dialect: on.dialect,
  name,
  // As the manual has it.
  ...{
    postgres: {
      select: async (text) => (await on.db.execute(sql.raw(text))).rows,
      execute: async (text) => (await on.db.execute(sql.raw(text))).rowCount ?? 0,
    },
    mysql: {
      select: async (text) => (await on.db.execute(sql.raw(text)))[0],
      execute: async (text) => (await on.db.execute(sql.raw(text)))[0].affectedRows,
    },
    sqlite: {
      select: (text) => on.db.all(sql.raw(text)),
      execute: async (text) => (await on.db.run(sql.raw(text))).rowsAffected,
    },
  }[on.dialect],
});

export function oldValues(on) {
  function schemaOf({ table, old, date, isRequired, extras }, type) {
    const plain = (dataType) => on.core.customType({ dataType: () => dataType })();
    const columns = { name: isRequired ? on.text().notNull() : on.text() };
    for (const name of old ?? []) columns[name] = plain(type);
    if (date) Object.assign(columns, on.fuzzyColumns(date));
    for (let at = 0; at < extras; at++) columns[`extra${at}`] = on.integer();
    return { table: on.define(table, columns, date ? {} : { extra: null }) };
  }

  /** A filled table, and the way to change it as a project with `withFuzzyDates` would. */
  async function start(kind) {
    const { rows, names = ['born'] } = SOURCES[kind];
    const type = SOURCES[kind][`${on.dialect}Type`] ?? SOURCES[kind].type;
    let model = { table: newName(), old: names, extras: 0 };
    const history = [];
    await on.migrate({}, schemaOf(model, type));
    for (const [id, row] of rows.entries()) {
      const values = row.slice(0, -1).map((value) => `'${value}'`);
      await on.query(
        `insert into ${model.table} (id, name, ${names}) values (${id}, 'A', ${values})`,
      );
    }
    const source = names[1] ? new FuzzyColumns('born') : 'born';

    async function step(name) {
      const changes = STEPS[name](model);
      if (!changes) return;
      const to = { ...model, ...changes };
      if (name === 'fill') {
        const date = new FuzzyTextColumn(to.date);
        if (!names[1]) return backfill(connected(on, to.table), date, { source: 'born_old' });
        const [earliest, latest] = to.old;
        const pair = new FuzzyColumns('born', { columns: { earliest, latest } });
        return migrateToFormat2(connected(on, to.table), date, { source: pair });
      }
      if (name === 'addDate' && model.old && !to.old) to.isOnlyCopy = true;
      const oldName = (what, now) => {
        if (what === 'table') return model.table;
        if (what !== 'column' || !/setAside|renameDate/.test(name)) return undefined;
        return now.replace('_old', '').replace('birth', 'born');
      };
      const [from, schema] = [model, to].map((each) => schemaOf(each, type));
      const { statements, previous, next } = await generate(on.dialect, IS_1, from, schema, {
        oldName,
      });
      history.push(previous);
      if (name === 'addDateByHand')
        await migrateToFormat2(connected(on, to.table), new FuzzyTextColumn('born'), { source });
      else for (const statement of mend(statements, history, next)) await on.query(statement);
      history.push(next);
      model = to;
    }

    /** The old values that are neither in the row's date nor in a column that is not generated. */
    async function lost() {
      const asText = (column) =>
        on.dialect === 'mysql' ? `concat(${column})` : `cast(${column} as text)`;
      const [first] = await on.query(`select * from ${model.table}`);
      const list = Object.keys(first).map((column) => `${asText(column)} as ${column}`);
      const stored = await on.query(`select ${list} from ${model.table} order by id`);
      return rows.filter((row, id) => {
        const cells = Object.values(stored[id]);
        const isDate = row.at(-1) && [stored[id].born, stored[id].birth].includes(row.at(-1));
        return !isDate && !row.slice(0, -1).every((value) => cells.includes(value));
      });
    }
    async function steps(...names) {
      for (const name of names) await step(name);
    }
    return { step, steps, lost, table: () => schemaOf(model, type).table };
  }

  it.each(['text', 'date', 'timestamp', 'integer', 'pair'])(
    'turns a column of the kind %s into a date, and keeps what is unreadable',
    async (kind) => {
      const { step, steps, lost, table } = await start(kind);
      const dates = SOURCES[kind].rows.map((row) => row.at(-1));
      await steps('setAside', 'addDate');
      const { unreadableRows } = await step('fill');
      expect(unreadableRows.map(({ key }) => dates[key])).toEqual(dates.filter((date) => !date));
      await step('requireName');
      expect(await on.stored(table())).toEqual(dates);
      expect(await lost()).toEqual([]);
    },
  );

  it('keeps a column that is set aside while its table is changed, before any date', async () => {
    const { steps, lost, table } = await start('text');
    await steps('setAsideAndRequireName', 'addDate', 'fill');
    expect(await on.stored(table())).toEqual(['1750~', null]);
    expect(await lost()).toEqual([]);
  });

  it('refuses to put bounds in the place of a pair, unless that is empty', async () => {
    const { step, lost, table } = await start('pair');
    await expect(step('addDate')).rejects.toThrow(/would.erase.*born1/);
    expect(await lost()).toEqual([]);
    // On the servers, the kit's own statements for this change fail.
    if (on.dialect !== 'sqlite') return;
    await on.query(`update ${getTableName(table())} set born1 = null, born2 = null`);
    await step('addDate');
    await on.db.update(table()).set({ born: 1750 });
    expect(await on.db.select().from(table())).toMatchObject([{ born2: 17501231 }, {}]);
  });

  it('refuses a column that is renamed to a bound, in a table that is renamed', async () => {
    const from = { table: on.define(newName(), { year: on.integer() }, { extra: null }) };
    const to = { table: on.define(newName(), on.fuzzyColumns('born')) };
    await on.migrate({}, from);
    await on.db.insert(from.table).values({ id: 1, year: 1750 });
    const oldName = (kind, name) =>
      kind === 'table' ? getTableName(from.table) : name === 'born1' && 'year';
    // Kit 0 crashes here on PostgreSQL if the table is renamed too.
    if (!IS_1 && on.dialect === 'postgres')
      to.table = on.define(getTableName(from.table), on.fuzzyColumns('born'));
    const { statements, previous, next } = await generate(on.dialect, IS_1, from, to, { oldName });
    const [first] = mend(statements, [previous], next);
    await expect(on.query(first)).rejects.toThrow(/would.erase.*year/);
  });

  it.runIf(on.dialect === 'sqlite').each([[[]], [['removeDate', 'renameTable']]])(
    'refuses a rebuild until the column that migrateToFormat2 kept is dropped, after %j',
    async (between) => {
      const { step, steps, lost, table } = await start('text');
      await steps('addDateByHand', ...between);
      await expect(step('requireName')).rejects.toThrow('declare or drop born_old');
      expect(await lost()).toEqual([]);
      await on.query(`alter table ${getTableName(table())} drop column born_old`);
      await step('requireName');
    },
  );

  it(
    'keeps each old value through random changes, or refuses the change',
    { timeout: 1_800_000 },
    async () => {
      const anyStep = fc.constantFrom(...Object.keys(STEPS));
      const sequences = fc
        .tuple(
          fc.array(anyStep, { maxLength: 2 }),
          fc.constantFrom(['addDate'], ['addDateByHand'], ['setAside', 'addDate', 'fill']),
          fc.array(anyStep, { minLength: 2, maxLength: 5 }),
        )
        .map((parts) => parts.flat());
      let finished = 0;
      await fc.assert(
        fc.asyncProperty(
          fc.constantFrom(...Object.keys(SOURCES)),
          sequences,
          async (kind, names) => {
            const { step, lost } = await start(kind);
            for (const name of names) {
              const refusal = await step(name).then(
                () => undefined,
                (error) => error,
              );
              expect(await lost(), inspect({ name, refusal })).toEqual([]);
              if (refusal) return;
            }
            finished++;
          },
        ),
        {
          examples: [
            ['text', ['setAside', 'addDate', 'fill', 'renameDate', 'requireName', 'removeDate']],
          ],
          numRuns: Number(DIFFERENTIAL_RUNS),
          seed: Number(DIFFERENTIAL_SEED),
        },
      );
      // A run in which every change is refused proves little.
      expect(finished).toBeGreaterThan(0);
    },
  );
}
