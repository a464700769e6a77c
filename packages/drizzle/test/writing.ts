import { FuzzyDate } from '@fuzzy-date/core';
import { parseText } from '@fuzzy-date/parser';
import { eq, getTableColumns, sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { expectRefusal, texts } from './harness.js';
import { insertsSelects } from './versions.js';

export function writing(on) {
  it('reads text with `parse`, and words its errors with `messages`', async () => {
    const options = { parse: parseText, max: 1900, messages: { too_late: 'Zu spät' } };
    const table = await on.heroes(['c. 1750', ' '], options);
    expect(await on.stored(table)).toEqual(['1750~', null]);
    await expect(async () => on.db.update(table).set({ born: 'May 1950' })).rejects.toThrow(
      'Zu spät',
    );
  });

  it.skipIf(on.showsBounds)(
    'gives rows with the date alone, and takes them back whole',
    async () => {
      const dates = ['1980?', '../1850', '1990/..', null];
      const [table, copy] = [await on.heroes(dates), await on.heroes()];
      const rows = await on.db.select().from(table).orderBy(table.id);
      expect(JSON.stringify(rows[0])).toBe('{"id":1,"name":null,"born":"1980?"}');
      expect(Object.keys(getTableColumns(table))).toEqual(['id', 'name', 'born']);
      for (const row of rows) await on.db.update(table).set(row).where(eq(table.id, row.id));
      expect(await on.stored(table)).toEqual(dates);
      await on.db.insert(copy).values(JSON.parse(JSON.stringify(rows)));
      expect(await on.stored(copy)).toEqual(dates);
      if (!insertsSelects(on.db, copy)) return;
      await on.db.delete(copy);
      await on.db.insert(copy).select(on.db.select().from(table));
      expect(await on.stored(copy)).toEqual(dates);
    },
  );

  it('applies the rules on every path that takes a value', async () => {
    const table = await on.heroes(['1900'], { max: 2000 });
    const [born, row] = ['2001', { id: 1, born: '1901' }];
    const placeholder = { born: sql.placeholder('born') };
    const writes = [
      () => on.db.insert(table).values([{ id: 2 }, { id: 3, born }]),
      () => on.db.update(table).set({ born: FuzzyDate.from(born) }),
      // Drizzle 1 has names like the second for the tables of a relational query.
      ...['other', 'd1'].map(
        (name) => () => on.db.update(on.core.alias(table, name)).set({ born }),
      ),
      () => on.upsert(on.db.insert(table).values(row), table.id, { born }),
      () => on.db.update(table).set(placeholder).prepare('update').execute({ born }),
      () =>
        on.db
          .insert(table)
          .values({ id: 2, ...placeholder })
          .prepare('add')
          .execute({ born }),
      () =>
        on.db.transaction(async (tx) => {
          await tx.update(table).set(row);
          await tx.update(table).set({ born });
        }),
    ];
    if (on.dialect === 'sqlite')
      writes.push(() => on.db.batch([row, { born }].map((set) => on.db.update(table).set(set))));
    for (const write of writes) await expectRefusal(write, 'too_late');
    expect(await on.stored(table)).toEqual(['1900']);
  });

  it('fills a placeholder with any input, and refuses undefined', async () => {
    const table = await on.heroes(['1900']);
    const update = on.db
      .update(table)
      .set({ born: sql.placeholder('born') })
      .prepare('fill');
    for (const [born, expected] of [
      [null, null],
      [1980, '1980'],
      ['', null],
      [{ y: 79, m: 8 }, '0079-08'],
    ]) {
      await update.execute({ born });
      expect(await on.stored(table)).toEqual([expected]);
    }
    await expectRefusal(() => update.execute({ born: undefined }), 'invalid_type');
    expect(await on.stored(table)).toEqual(['0079-08']);
  });

  it('refuses a required date that is blank or left out', async () => {
    const table = await on.heroes([], { allowNull: false });
    await expectRefusal(() => on.db.insert(table).values({ id: 1, born: '' }), 'empty');
    const leaveOut = async () => on.db.insert(table).values({ id: 1 });
    if (on.showsBounds) await expect(leaveOut()).rejects.toThrow();
    else await expectRefusal(leaveOut, 'empty');
  });

  it.skipIf(on.showsBounds)('refuses null for a required date, in every write', async () => {
    const table = await on.heroes([1980], { allowNull: false });
    const insert = (...rows) => on.db.insert(table).values(rows);
    await expectRefusal(() => insert({ id: 2, born: 1990 }, { id: 3, born: null }), 'empty');
    await expectRefusal(() => on.db.update(table).set({ born: null }), 'empty');
    const upsert = () => on.upsert(insert({ id: 1, born: 1990 }), table.id, { born: null });
    await expectRefusal(upsert, 'empty');
    await on.db.update(table).set({ name: null });
    expect(await on.stored(table)).toEqual(['1980']);
  });

  it("takes Drizzle's defaults, `$onUpdate` and `unique`", async () => {
    function date(key, change, options?) {
      // `fuzzyDate` has one column, which can be given any key.
      if (!on.showsBounds) return { [key]: change(on.fuzzyDate('born', options).born) };
      const columns = on.fuzzyDate(key, options);
      return { ...columns, [key]: change(columns[key]) };
    }
    const table = await on.create({
      ...date('born', (it) => it.default(FuzzyDate.from('1980-04')), { allowNull: false }),
      ...date('seen', (it) => it.$defaultFn(() => 1990).unique()),
      ...date('changed', (it) => it.$onUpdate(() => '2000~')),
    });
    await on.db.insert(table).values({ id: 1, changed: null });
    await on.db[on.dialect === 'sqlite' ? 'run' : 'execute'](
      sql`insert into ${table} (id) values (2)`,
    );
    await on.db.update(table).set({ name: 'A' }).where(eq(table.id, 2));
    const rows = await on.db.select().from(table).orderBy(table.id);
    expect(['born', 'seen', 'changed'].map((key) => texts(rows, key))).toEqual([
      ['1980-04', '1980-04'],
      ['1990', null],
      [null, '2000~'],
    ]);
    await expect(on.db.insert(table).values({ id: 3, seen: { y: 1990 } })).rejects.toThrow();
  });

  it.runIf(on.dialect === 'postgres')('refuses an array of dates', () => {
    expect(() => on.fuzzyDate('days').days.array()).toThrow('cannot be an array');
  });

  it('leaves SQL to the CHECK, with `fuzzyIndexes` or without', async () => {
    for (const options of [{}, { extra: null }, { extra: () => ({}) }]) {
      const table = await on.create(on.fuzzyDate('born'), options);
      await on.db.insert(table).values({ id: 1, born: sql`'198X'` });
      for (const text of ['banana', '1980-02-30', '1990/1980']) {
        const error = await on.db
          .update(table)
          .set({ born: sql`${text}` })
          .catch((cause) => cause);
        expect((error.cause ?? error).message).toContain('born_check');
      }
      expect(await on.stored(table)).toEqual(['198X']);
    }
  });
}
