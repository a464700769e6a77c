import { eq, getTableName, sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { IS_1, newName, texts } from './harness.js';

export function naming(on) {
  /** Writes two dates, and finds one of them through the table and through an alias. */
  async function expectToWork(table, key, db = on.db) {
    await db.insert(table).values([
      { id: 1, [key]: '1980-04' },
      { id: 2, [key]: '1700' },
    ]);
    for (const source of [table, on.core.alias(table, 'other')]) {
      const rows = await db
        .select()
        .from(source)
        .where(on.fuzzyWhere(source, key, { within: '198X' }))
        .orderBy(...on.fuzzyOrder(source, key));
      expect(texts(rows, key)).toEqual(['1980-04']);
    }
    await expect(db.update(table).set({ [key]: sql`'banana'` })).rejects.toThrow();
  }

  const raw = async (table, columns) =>
    Object.values(
      (await on.query(`select ${columns} from ${getTableName(table)} where id = 1`))[0],
    );

  it('follows snake_case, for each of two dates', async () => {
    const casing = 'snake_case';
    const columns = {
      ...on.fuzzyDate('birthDate'),
      ...on.fuzzyDate('deathDate'),
      team: on.integer(),
    };
    const table = await on.create(columns, { casing });
    const config = IS_1 ? {} : { casing };
    const db = on.open(config);
    await expectToWork(table, 'birthDate', db);
    await db.update(table).set({ deathDate: '2020/..' }).where(eq(table.id, 1));
    expect(await raw(table, 'birth_date, birth_date1, birth_date2, death_date1')).toEqual([
      '1980-04',
      19800401,
      19800430,
      20200101,
    ]);
    const sorted = await on.related(await on.heroes(), table, config).heroes.findMany({
      orderBy: (hero) => on.fuzzyOrder(hero, 'deathDate', 'desc'),
    });
    expect(texts(sorted, 'deathDate')).toEqual(['2020/..', null]);
  });

  it("takes the columns' names", async () => {
    const columns = { text: 'b_text', earliest: 'b_from', latest: 'b_to' };
    const table = await on.create({
      ...on.fuzzyDate('born', { columns }),
      ...(!on.showsBounds && { born1: on.text() }),
    });
    await expectToWork(table, 'born');
    expect(await raw(table, 'b_text, b_from, b_to')).toEqual(['1980-04', 19800401, 19800430]);
  });

  it('spreads one definition into tables with a prefix, a long name or a schema', async () => {
    const columns = { id: on.integer().primaryKey(), ...on.fuzzyDate('born') };
    const schema =
      on.dialect === 'postgres' ? { schema: on.core.pgSchema(`archive_${newName()}`) } : {};
    const makers = [
      on.creator((name) => `app_${name}`),
      on.creator((name) => name.padEnd(60, 'x')),
      ...(schema.schema ? [schema.schema.table] : []),
    ];
    const tables = makers.map((make) =>
      make(newName(), columns, (t) => on.fuzzyIndexes(t, 'born')),
    );
    await on.migrate({}, { ...schema, ...tables });
    for (const table of tables) await expectToWork(table, 'born');
  });

  it('refuses a name that is taken, a misspelt option and a column that is no date', () => {
    for (const taken of [{ born2: on.text() }, { other: on.integer('born2') }]) {
      const define = () => on.define('t', { ...on.fuzzyDate('born'), ...taken });
      expect(() => on.core.getTableConfig(define())).toThrow('born2');
    }
    expect(() => on.fuzzyDate('born', { allownull: false })).toThrow('"allowNull"');
    const table = on.define('t', on.fuzzyDate('born'), {
      extra: (t) => on.fuzzyIndexes(t, 'name'),
    });
    expect(() => on.core.getTableConfig(table)).toThrow('"name"');
  });
}
