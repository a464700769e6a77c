// The bare drivers, since this package knows no ORM.
import Libsql from 'libsql';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { afterAll, beforeAll, describe } from 'vitest';
import { createDatabase, DIALECTS } from '../../../tests/support/databases.js';
import { addColumnsSql, FuzzyColumns, FuzzyTextColumn } from '../src/index.js';

const DRIVERS = {
  sqlite({ options }) {
    const database = new Libsql(options.storage);
    return {
      select: async (sql) => database.prepare(sql).all(),
      execute: async (sql) => database.prepare(sql).run().changes,
      close: () => database.close(),
    };
  },
  async postgres({ url }) {
    const getTypeParser = (oid) =>
      oid === pg.types.builtins.DATE ? String : pg.types.getTypeParser(oid);
    const client = new pg.Client({ connectionString: url, types: { getTypeParser } });
    await client.connect();
    return {
      select: async (sql) => (await client.query(sql)).rows,
      execute: async (sql) => (await client.query(sql)).rowCount,
      close: () => client.end(),
    };
  },
  async mysql({ url }) {
    const connection = await mysql.createConnection({ uri: url, dateStrings: true });
    return {
      select: async (sql) => (await connection.query(sql))[0],
      execute: async (sql) => (await connection.query(sql))[0].affectedRows,
      close: () => connection.end(),
    };
  },
};

let tables = 0;

export function onEachDriver(suite) {
  describe.each(DIALECTS)('%s', (dialect) => {
    let database, driver;
    beforeAll(async () => {
      database = await createDatabase(dialect);
      driver = await DRIVERS[dialect](database);
    });
    afterAll(async () => {
      await driver.close();
      await database.drop();
    });

    /** A new table with `columns` and `rows`, to which the date `born` is then added. */
    async function createTable(columns, rows, options, format = 1) {
      const table = { dialect, name: `table${++tables}`, ...driver };
      const Columns = format === 1 ? FuzzyColumns : FuzzyTextColumn;
      const date = new Columns('born', options, (column) => column.toLowerCase());
      await table.execute(`CREATE TABLE ${table.name} (${columns})`);
      if (rows) await table.execute(`INSERT INTO ${table.name} VALUES ${rows}`);
      for (const sql of addColumnsSql(table, date)) await table.execute(sql);
      const read = async (clauses) => {
        const found = await table.select(`SELECT * FROM ${table.name} ${clauses}`);
        return found.map((row) => date.fromColumns(row).value);
      };
      return { table, date, read };
    }
    suite({ dialect, createTable, connect: (name) => ({ dialect, name, ...driver }) });
  });
}
