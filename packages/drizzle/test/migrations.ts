import { addColumnsSql, FuzzyTextColumn } from '@fuzzy-date/sql';
import { getTableColumns } from 'drizzle-orm';
import { expect, it, onTestFinished } from 'vitest';
import { newName } from './harness.js';
import { shapeOf } from './shape.js';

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

  it("hides the bounds from the application's own `getTableConfig`", () => {
    const getTableConfig = (table) => Object.keys(getTableColumns(table));
    expect(getTableConfig(dated('t').table)).toEqual(['id', 'name', 'born']);
  });

  it('stops drizzle-kit where there is no call stack to know it by', async () => {
    const table = on.define('t', on.fuzzyDate('born'), { extra: null });
    replace(Error, 'stackTraceLimit', { get: () => 0, set() {} });
    await expect(on.generate({}, { table })).rejects.toThrow('cannot see the generated columns');
  });
}
