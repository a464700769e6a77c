import { EntitySchema } from 'typeorm';
import { expect } from 'vitest';
import { dialectOf } from '../src/entity-date.js';
import { fuzzyDateSchemaColumn } from '../src/index.js';

export const entity = (name, columns, options = {}) =>
  new EntitySchema({
    name,
    columns: { id: { type: Number, primary: true }, ...columns },
    ...options,
  });
export const dated = (name, columns = {}) =>
  entity(name, { born: fuzzyDateSchemaColumn(), ...columns });
export const note = { type: 'varchar', length: 100, nullable: true };
export const OFF = { synchronize: false };

export async function run(source, statements) {
  for (const statement of statements)
    await source.query(statement.query ?? statement, statement.parameters);
}

export async function withRunner(source, action) {
  const runner = source.createQueryRunner();
  return action(runner).finally(() => runner.release());
}

export const columnsOf = (source, table) =>
  withRunner(source, async (runner) =>
    (await runner.getTable(table))?.columns.map(({ name }) => name).sort(),
  );

const INDEXES = {
  postgres: 'SELECT indexname AS name FROM pg_indexes',
  mysql:
    'SELECT DISTINCT index_name AS name FROM information_schema.statistics WHERE table_schema = DATABASE()',
  sqlite: "SELECT name FROM sqlite_master WHERE type = 'index'",
};

/** The bounds are derived, the CHECK holds and the indexes exist. */
export async function expectFormat(source, table) {
  const dialect = dialectOf(source);
  await source.query(`INSERT INTO ${table} (id, born) VALUES (99, '198X')`);
  expect(await source.query(`SELECT born1, born2 FROM ${table} WHERE id = 99`)).toEqual([
    { born1: 19800101, born2: 19891231 },
  ]);
  await expect(source.query(`UPDATE ${table} SET born = '1980-02-30'`)).rejects.toThrow(
    `${table}_born_check`,
  );
  await source.query(`DELETE FROM ${table} WHERE id = 99`);
  const purposes = (await source.query(INDEXES[dialect]))
    .filter(({ name }) => name.startsWith(`${table}_born_`))
    .map(({ name }) => name.split('_').at(-1));
  const sorts = dialect === 'postgres' ? ['asc', 'desc'] : [];
  expect(purposes.sort()).toEqual([...sorts, 'latest', 'pair']);
}
