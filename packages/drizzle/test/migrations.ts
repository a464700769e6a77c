import { addColumnsSql, FuzzyTextColumn } from '@fuzzy-date/sql';
import { expect, it, onTestFinished } from 'vitest';
import { IS_1, newName, texts } from './harness.js';

/** A table's columns, indexes and CHECKs as the database has them, with its name taken out. */
async function shapeOf(on, name) {
  const statements = {
    postgres: [
      `select column_name, data_type, character_maximum_length, generation_expression from information_schema.columns where table_name = '${name}' and column_name like 'born%'`,
      `select indexdef from pg_indexes where tablename = '${name}'`,
      `select conname, pg_get_constraintdef(oid) from pg_constraint where conrelid = '${name}'::regclass`,
    ],
    mysql: [
      `select column_name, column_type, extra, generation_expression from information_schema.columns where table_schema = database() and table_name = '${name}' and column_name like 'born%'`,
      `select index_name, column_name, seq_in_index from information_schema.statistics where table_schema = database() and table_name = '${name}'`,
      `select constraint_name, check_clause from information_schema.check_constraints where constraint_schema = database() and table_name = '${name}'`,
    ],
    sqlite: [
      `select name, lower(type), hidden from pragma_table_xinfo('${name}') where name like 'born%'`,
      `select list.name, info.name as covered, seqno from pragma_index_list('${name}') list, pragma_index_info(list.name) info`,
      `select instr(sql, '${name}_born_check') > 0 as has_check from sqlite_master where name = '${name}'`,
    ],
  }[on.dialect];
  const rows = (await Promise.all(statements.map(on.query))).flat();
  return rows.map((row) => JSON.stringify(row).replaceAll(name, '')).sort();
}

export function migrations(on) {
  const plain = (name) => ({ table: on.define(name, {}, { extra: null }) });
  const dated = (name, columns = {}) => ({
    table: on.define(name, { ...on.fuzzyDate('born'), ...columns }),
  });
  const run = async (statements) => {
    for (const statement of statements) await on.query(statement);
  };

  async function madeBySql() {
    const name = newName();
    await on.migrate({}, plain(name));
    await run(addColumnsSql({ dialect: on.dialect, name }, new FuzzyTextColumn('born')));
    return shapeOf(on, name);
  }

  async function filled() {
    const name = newName();
    await on.migrate({}, dated(name));
    await on.db.insert(dated(name).table).values({ id: 1, name: 'A', born: '1980~' });
    return name;
  }

  it("creates the table that sql's migration does, and then finds nothing to do", async () => {
    const name = await filled();
    expect(await shapeOf(on, name)).toEqual(await madeBySql());
    expect(await on.generate(dated(name), dated(name))).toEqual([]);
  });

  it('adds a date to a filled table, without rebuilding it', async () => {
    const name = newName();
    await on.migrate({}, plain(name));
    await on.db.insert(plain(name).table).values({ id: 1, name: 'A' });
    const statements = await on.generate(plain(name), dated(name));
    expect(statements.join()).not.toContain('DROP');
    await run(statements);
    expect(await shapeOf(on, name)).toEqual(await madeBySql());
    expect(await on.open().select().from(dated(name).table)).toEqual([
      { id: 1, name: 'A', born: null },
    ]);
  });

  it('renames the key of a date without a migration, given its columns', async () => {
    const columns = { text: 'born', earliest: 'born1', latest: 'born2' };
    const renamed = { table: on.define('t', on.fuzzyDate('birth', { columns })) };
    expect(await on.generate(dated('t'), renamed)).toEqual([]);
  });

  function replace(target, key, descriptor) {
    const native = Object.getOwnPropertyDescriptor(target, key);
    Object.defineProperty(target, key, descriptor);
    onTestFinished(() => void Object.defineProperty(target, key, native));
  }

  it('shows the bounds to a `getTableConfig` that a bundler renamed', () => {
    const settings = () => [Error.stackTraceLimit, Error.prepareStackTrace];
    const before = settings();
    replace(on.core.getTableConfig, 'name', { value: '$e' });
    const { columns } = on.core.getTableConfig(dated('t').table);
    expect(columns.map(({ name }) => name)).toEqual(['id', 'name', 'born', 'born1', 'born2']);
    expect(settings()).toEqual(before);
  });

  it('stops drizzle-kit where there is no call stack to know it by', async () => {
    const table = on.define('t', on.fuzzyDate('born'), { extra: null });
    replace(Error, 'stackTraceLimit', { get: () => 0, set() {} });
    await expect(on.generate({}, { table })).rejects.toThrow('cannot see the generated columns');
  });

  it('keeps all through a change to another column', async () => {
    const name = await filled();
    const changed = dated(name, { name: on.text().notNull() });
    let statements = await on.generate(dated(name), changed);
    if (on.dialect === 'sqlite' && !IS_1) {
      // drizzle-kit 0.31 copies generated columns. The README has this remedy.
      await expect(run(statements)).rejects.toThrow('cannot INSERT into generated column');
      await on.query(`drop table __new_${name}`);
      statements = statements.map((statement) =>
        statement.startsWith('INSERT') ? statement.replaceAll(', "born1", "born2"', '') : statement,
      );
    }
    await run(statements);
    expect(await shapeOf(on, name)).toEqual(await madeBySql());
    const where = on.fuzzyWhere(changed.table, 'born', { within: 1980 });
    expect(texts(await on.db.select().from(changed.table).where(where))).toEqual(['1980~']);
  });

  it('removes a date once its DROP COLUMN statements are reversed, as the README says', async () => {
    const name = await filled();
    const statements = await on.generate(dated(name), plain(name));
    const drops = statements.filter((statement) => statement.includes('DROP COLUMN'));
    await run(statements.filter((statement) => !drops.includes(statement)));
    await expect(run(drops)).rejects.toThrow();
    expect(await on.stored(dated(name).table)).toEqual(['1980~']);
    await run(drops.toReversed());
    expect(await on.query(`select * from ${name}`)).toEqual([{ id: 1, name: 'A' }]);
  });
}
