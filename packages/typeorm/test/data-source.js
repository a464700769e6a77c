import Libsql from 'libsql';
import { DataSource } from 'typeorm';

/** libsql takes a lone null for an object of named parameters, so these come as an array. */
class Sqlite extends Libsql {
  prepare(sql) {
    const statement = super.prepare(sql);
    const run = statement.run.bind(statement);
    return Object.assign(statement, { run: (...parameters) => run(parameters) });
  }
}

/** TypeORM 0.3.20 calls its driver without `new`. */
function driver(...args) {
  return new Sqlite(...args);
}

/** @param database What `createDatabase` gives. */
export function connectionOptions({ url, options: { dialect, storage } }) {
  if (dialect === 'sqlite') {
    // The file is thrown away, so no write waits for the disk.
    const prepareDatabase = (database) => database.exec('PRAGMA synchronous = OFF');
    return { type: 'better-sqlite3', driver, database: storage, prepareDatabase };
  }
  return { type: dialect === 'mysql' ? 'mariadb' : dialect, url };
}

export const dataSourceFor = (database, options) =>
  new DataSource({ ...connectionOptions(database), ...options });
