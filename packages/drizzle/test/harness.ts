import { createClient } from '@libsql/client';
import * as orm from 'drizzle-orm';
import { drizzle as libsql } from 'drizzle-orm/libsql';
import * as mysqlCore from 'drizzle-orm/mysql-core';
import { drizzle as mysql2 } from 'drizzle-orm/mysql2';
import { drizzle as nodePostgres } from 'drizzle-orm/node-postgres';
import * as pgCore from 'drizzle-orm/pg-core';
import * as sqliteCore from 'drizzle-orm/sqlite-core';
import { createPool } from 'mysql2/promise';
import { Pool } from 'pg';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { createDatabase, DIALECTS } from '../../../tests/support/databases.js';
import * as mysql from '../src/mysql.js';
import * as pg from '../src/pg.js';
import * as sqlite from '../src/sqlite.js';
import { generate } from './kit.js';
import { IS_1 } from './versions.js';

export { IS_1 };

const ENTRIES = {
  postgres: {
    ...pg,
    core: pgCore,
    creator: pgCore.pgTableCreator,
    view: pgCore.pgView,
    integer: pgCore.integer,
    text: () => pgCore.varchar({ length: 40 }),
    drizzle: nodePostgres,
    connect: ({ url }) => new Pool({ connectionString: url }),
  },
  mysql: {
    ...mysql,
    core: mysqlCore,
    creator: mysqlCore.mysqlTableCreator,
    view: mysqlCore.mysqlView,
    integer: mysqlCore.int,
    text: () => mysqlCore.varchar({ length: 40 }),
    drizzle: mysql2,
    connect: ({ url }) => createPool(url),
  },
  sqlite: {
    ...sqlite,
    core: sqliteCore,
    creator: sqliteCore.sqliteTableCreator,
    view: sqliteCore.sqliteView,
    integer: sqliteCore.integer,
    text: () => sqliteCore.text(),
    drizzle: libsql,
    connect: ({ options }) => createClient({ url: `file:${options.storage}` }),
  },
};

let tables = 0;
export const newName = () => `t${++tables}`;

/** Runs a suite on each database. `on.db` is there before its first test. */
export function onEachDatabase(suite) {
  describe.each(DIALECTS)('%s', (dialect) => {
    const entry = ENTRIES[dialect];
    let database, client;
    const on = {
      ...entry,
      dialect,
      sql: orm.sql,
      open: (config) =>
        IS_1
          ? entry.drizzle({ client, ...config })
          : // MariaDB has no lateral joins.
            entry.drizzle(client, { mode: 'planetscale', ...config }),
      /** The rows of a statement, past Drizzle. */
      async query(statement) {
        if (dialect === 'sqlite') return (await client.execute(statement)).rows;
        const result = await client.query(statement);
        return dialect === 'mysql' ? result[0] : result.rows;
      },
      /** A table with `id`, `name` and `columns`, and the indexes of its dates. */
      define: (name, columns, { casing, extra = (t) => entry.fuzzyIndexes(t) } = {}) =>
        entry.creator(String, casing)(
          name,
          { id: entry.integer().primaryKey(), name: entry.text(), ...columns },
          extra,
        ),
      /** What drizzle-kit generates from one schema to the next. */
      generate: async (from, to, casing) =>
        (await generate(dialect, IS_1, from, to, { casing })).statements,
      async migrate(from, to, casing) {
        for (const statement of await on.generate(from, to, casing)) await on.query(statement);
      },
      async create(columns, options) {
        const table = on.define(newName(), columns, options);
        await on.migrate({}, { table }, options?.casing);
        return table;
      },
      /** A new table with the date `born`, and a row for each input. */
      async heroes(inputs = [], options = {}) {
        const table = await on.create(this.fuzzyDate('born', options));
        if (inputs.length)
          await on.db.insert(table).values(inputs.map((born, at) => ({ id: at + 1, born })));
        return table;
      },
      stored: async (table) => texts(await on.db.select().from(table).orderBy(table.id)),
      upsert: (insert, target, set) =>
        dialect === 'mysql'
          ? insert.onDuplicateKeyUpdate({ set })
          : insert.onConflictDoUpdate({ target, set }),
      /** A column of the row that an upsert offered. */
      excluded: (name) => orm.sql.raw(dialect === 'mysql' ? `values(${name})` : `excluded.${name}`),
      /** `db.query` over teams and their heroes, in either major's way. */
      related(teams, heroes, config) {
        if (IS_1) {
          const relations = orm.defineRelations({ teams, heroes }, (r) => ({
            teams: { heroes: r.many.heroes({ from: r.teams.id, to: r.heroes.team }) },
            heroes: { ofTeam: r.one.teams({ from: r.heroes.team, to: r.teams.id }) },
          }));
          return on.open({ relations }).query;
        }
        const ofTeams = orm.relations(teams, ({ many }) => ({ heroes: many(heroes) }));
        const ofHeroes = orm.relations(heroes, ({ one }) => ({
          ofTeam: one(teams, { fields: [heroes.team], references: [teams.id] }),
        }));
        return on.open({ schema: { teams, heroes, ofTeams, ofHeroes }, ...config }).query;
      },
    };
    beforeAll(async () => {
      database = await createDatabase(dialect);
      client = entry.connect(database);
      on.db = on.open();
    });
    afterAll(async () => {
      await (client.end ?? client.close).call(client);
      await database.drop();
    });
    suite(on);
  });
}

/** A relational query's `where` from a callback. */
export const whereOf = (callback) => (IS_1 ? { RAW: callback } : callback);

export const texts = (rows, key = 'born') => rows.map((row) => row[key] && row[key].toString());

/** `action` may throw at once or reject. */
export const expectRefusal = (action, code) =>
  expect((async () => action())()).rejects.toMatchObject({ name: 'FuzzyDateError', code });
