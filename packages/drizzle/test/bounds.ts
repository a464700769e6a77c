// What `fuzzyColumns` has over `fuzzyDate`.
import { and, asc, eq, getTableColumns, gt, lte, or } from 'drizzle-orm';
import { expect, it, onTestFinished } from 'vitest';
import { mend } from '../src/kit/mend.js';
import { IS_1, newName, texts } from './harness.js';
import { generate } from './kit.js';
import { shapeOf } from './shape.js';

export function bounds(on) {
  async function filled(rows, extra?) {
    const table = await on.create(
      { ...on.fuzzyColumns('born'), ...on.fuzzyColumns('died') },
      { extra },
    );
    await on.db.insert(table).values(rows.map(([born, died], id) => ({ id, born, died })));
    return table;
  }

  it.each([undefined, 'snake_case'])(
    'has the storage of fuzzyDate, with casing %s',
    async (casing) => {
      const name = newName();
      const columns = { text: 'd_text', earliest: 'd_from', latest: 'd_to' };
      function schema(first, second) {
        const born = first('birthDate', { allowNull: false });
        born.birthDate.default(1980);
        return { table: on.define(name, { ...born, ...second('died', { columns }) }, { casing }) };
      }
      const { fuzzyDate, fuzzyColumns } = on;
      const created = await on.generate({}, schema(fuzzyDate, fuzzyDate), casing);
      for (const forms of [
        [fuzzyColumns, fuzzyColumns],
        [fuzzyColumns, fuzzyDate],
      ]) {
        expect(await on.generate({}, schema(...forms), casing)).toEqual(created);
        expect(await on.generate(schema(fuzzyDate, fuzzyDate), schema(...forms), casing)).toEqual(
          [],
        );
      }
    },
  );

  it('never reads the call stack', async () => {
    const native = Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit');
    let changes = 0;
    Object.defineProperty(Error, 'stackTraceLimit', { get: () => 0, set: () => changes++ });
    onTestFinished(() => void Object.defineProperty(Error, 'stackTraceLimit', native));
    const table = on.define(newName(), on.fuzzyColumns('born'));
    on.core.getTableConfig(table);
    on.db
      .select()
      .from(table)
      .where(on.fuzzyWhere(table, 'born', { within: 1980 }))
      .toSQL();
    expect(Object.keys(getTableColumns(table))).toEqual(['id', 'name', 'born', 'born1', 'born2']);
    expect(changes).toBe(0);
    getTableColumns(on.define('t', on.fuzzyDate('born')));
    on.core.getTableConfig(on.define('t', on.fuzzyDate('born')));
    expect(changes).toBeGreaterThan(0);
    await on.migrate({}, { table });
    await on.db.insert(table).values({ id: 1, born: '198X' });
    expect(await on.db.select().from(table)).toMatchObject([{ born1: 19800101, born2: 19891231 }]);
  });

  it('pages by a bound', async () => {
    const table = await filled(['1985', '-0043', '198X', '1980', '0079-08'].map((born) => [born]));
    const after = (last) =>
      last &&
      or(gt(table.born1, last.born1), and(eq(table.born1, last.born1), gt(table.id, last.id)));
    const page = (last?) =>
      on.db.select().from(table).where(after(last)).orderBy(asc(table.born1), table.id).limit(3);
    const first = await page();
    expect(texts(first)).toEqual(['-0043', '0079-08', '198X']);
    expect(texts(await page(first.at(-1)))).toEqual(['1980', '1985']);
  });

  it('joins by bounds', async () => {
    const table = await filled([
      ['1450~', '1516'],
      ['1471', '1528'],
      ['1525/1530', '1569'],
    ]);
    const later = on.core.alias(table, 'later');
    const pairs = await on.db
      .select({ elder: table.id, younger: later.id })
      .from(table)
      .innerJoin(later, and(gt(later.born1, table.born2), lte(later.born1, table.died2)))
      .orderBy(table.id);
    expect(pairs).toEqual([
      { elder: 0, younger: 1 },
      { elder: 1, younger: 2 },
    ]);
  });

  it('checks that birth comes before death, also after a rename', async () => {
    const name = newName();
    const schema = (key) => ({
      table: on.define(
        name,
        { ...on.fuzzyColumns(key), ...on.fuzzyColumns('died') },
        {
          extra: (t) => [
            ...on.fuzzyIndexes(t),
            on.core.index(`${name}_page`).on(t[`${key}1`], t.id),
            on.core.check(`${name}_life`, lte(t[`${key}1`], t.died2)),
          ],
        },
      ),
    });
    const insert = async (key, id, date) =>
      on
        .open()
        .insert(schema(key).table)
        .values({ id, [key]: date, died: '1516' });
    await on.migrate({}, schema('born'));
    await insert('born', 1, '151X');
    await expect(insert('born', 2, '1517')).rejects.toThrow();

    const oldName = (kind, column) => kind === 'column' && column.replace('birth', 'born');
    const change = await generate(on.dialect, IS_1, schema('born'), schema('birth'), { oldName });
    for (const statement of mend(change.statements, [change.previous], change.next))
      await on.query(statement);
    await expect(insert('birth', 2, '1517')).rejects.toThrow();
    expect(texts(await on.open().select().from(schema('birth').table), 'birth')).toEqual(['151X']);
    const shape = await shapeOf(on, name);
    await on.query(`drop table ${name}`);
    await on.migrate({}, schema('birth'));
    expect(shape).toEqual(await shapeOf(on, name));
  });

  it('inserts a whole row, and lets the database refuse one in `set`', async () => {
    const table = await filled([['1450~']]);
    const [row] = await on.db.select().from(table);
    await on.db.insert(table).values({ ...row, id: 1, born: '1500' });
    const update = async () =>
      on.db
        .update(table)
        .set({ ...row, born: '1600' })
        .where(eq(table.id, 0));
    await expect(update()).rejects.toThrow();
    expect(await on.db.select({ key: table.born1 }).from(table).orderBy(table.id)).toEqual([
      { key: 14500101 },
      { key: 15000101 },
    ]);
  });

  it('refuses a table that has only some of the columns', async () => {
    for (const left of ['born', 'born1', 'born2']) {
      const columns = on.fuzzyColumns('born');
      delete columns[left];
      const create = async () => on.create(columns, { extra: null });
      await expect(create()).rejects.toThrow("needs all the columns of fuzzyColumns('born')");
    }
  });
}
