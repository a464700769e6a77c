// Format 2 belongs to no ORM: a table that one makes, the other reads, writes, filters and sorts.
import 'reflect-metadata';
import { FuzzyDate } from '@fuzzy-date/core';
import * as mysql from '@fuzzy-date/drizzle/mysql';
import * as pg from '@fuzzy-date/drizzle/pg';
import * as sqlite from '@fuzzy-date/drizzle/sqlite';
import { fuzzyDateSchemaColumn, fuzzyWhere } from '@fuzzy-date/typeorm';
import { int, mysqlTable } from 'drizzle-orm/mysql-core';
import { drizzle as mysql2 } from 'drizzle-orm/mysql2';
import { drizzle as libsql } from 'drizzle-orm/libsql';
import { drizzle as nodePostgres } from 'drizzle-orm/node-postgres';
import { integer as pgInteger, pgTable } from 'drizzle-orm/pg-core';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { EntitySchema } from 'typeorm';
import { describe, expect, it, onTestFinished } from 'vitest';
import { generate } from '../packages/drizzle/test/kit.js';
import { dataSourceFor } from '../packages/typeorm/test/data-source.js';
import { createDatabase, DIALECTS } from './support/databases.js';
import { format2Fixture } from './support/fixtures.js';

const DRIZZLE = {
  sqlite: [sqlite, sqliteTable, integer, ({ options }) => libsql(`file:${options.storage}`)],
  postgres: [pg, pgTable, pgInteger, ({ url }) => nodePostgres(url)],
  mysql: [mysql, mysqlTable, int, ({ url }) => mysql2(url)],
};

const NUMBERS = ['earliest', 'latest'];
const ADDED = ['-0099-07~', '1980-04/1981', '../1980?', '1980', null];
const FILTER = { overlaps: '198X' };

/** Both ORMs on the fixture's table, which does not exist yet. */
async function open(dialect) {
  const database = await createDatabase(dialect);
  const [adapter, defineTable, number, connect] = DRIZZLE[dialect];
  const table = defineTable(
    'by_text',
    {
      id: number().primaryKey(),
      ...Object.fromEntries(NUMBERS.map((name) => [name, number()])),
      ...adapter.fuzzyDate('born'),
    },
    (t) => adapter.fuzzyIndexes(t),
  );
  const entity = new EntitySchema({
    name: 'by_text',
    columns: {
      id: { type: Number, primary: true },
      ...Object.fromEntries(NUMBERS.map((name) => [name, { type: Number, nullable: true }])),
      born: fuzzyDateSchemaColumn(),
    },
  });
  const db = connect(database);
  const source = await dataSourceFor(database, { entities: [entity] }).initialize();
  onTestFinished(async () => {
    await source.destroy();
    await (db.$client.promise?.() ?? db.$client)[dialect === 'sqlite' ? 'close' : 'end']();
    await database.drop();
  });
  const runAll = async (statements) => {
    for (const statement of statements) await source.query(statement);
  };
  const repository = source.getRepository(entity);
  return {
    source,
    make: {
      TypeORM: () => source.synchronize(),
      Drizzle: async () => runAll((await generate(dialect, false, {}, { table })).statements),
      'the fixture': () => runAll(format2Fixture(dialect)),
    },
    orms: [
      {
        add: (rows) => repository.insert(rows),
        sorted: (filter) =>
          repository.find({
            where: filter && fuzzyWhere(entity, 'born', filter),
            order: { born: 'ASC' },
          }),
      },
      {
        add: (rows) => db.insert(table).values(rows),
        sorted: (filter) =>
          db
            .select()
            .from(table)
            .where(filter && adapter.fuzzyWhere(table, 'born', filter))
            .orderBy(...adapter.fuzzyOrder(table, 'born')),
      },
    ],
  };
}

const texts = (dates) => dates.map((date) => date && date.toString());

describe.each(DIALECTS)('on %s', (dialect) => {
  it.each(['TypeORM', 'Drizzle', 'the fixture'])('both use the table of %s', async (maker) => {
    const { source, make, orms } = await open(dialect);
    await make[maker]();
    const before = (await source.query('SELECT born FROM by_text')).map(({ born }) => born);
    expect(before).toHaveLength(maker === 'the fixture' ? 18 : 0);
    for (const [at, orm] of orms.entries())
      await orm.add(ADDED.map((born, index) => ({ id: 100 * (at + 1) + index, born })));

    const all = [...before, ...ADDED, ...ADDED];
    const dates = all
      .filter(Boolean)
      .map((text) => FuzzyDate.from(text))
      .sort(FuzzyDate.compare);
    for (const orm of orms) {
      const found = async (filter) => texts((await orm.sorted(filter)).map(({ born }) => born));
      expect(await found()).toEqual([...texts(dates), ...all.filter((text) => !text)]);
      expect(await found(FILTER)).toEqual(
        texts(dates.filter((date) => date.overlaps(FILTER.overlaps))),
      );
    }

    await expect(source.query("UPDATE by_text SET born = '1980-02-30'")).rejects.toThrow(
      /born_check/,
    );
    expect((await source.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
  });
});
