import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sqliteDriver } from '@fuzzy-date/example-sqlite-driver';
import { Sequelize } from 'sequelize';
import { mysqlUrl, postgresUrl } from './services.js';

const SERVERS = { postgres: postgresUrl, mysql: mysqlUrl };

// `npm run test:sqlite3` names the folder of the `sqlite3` package.
const SQLITE_DRIVER = process.env.SQLITE3_PATH
  ? { dialectModulePath: process.env.SQLITE3_PATH }
  : { dialectModule: sqliteDriver };

export const DIALECTS = ['sqlite', ...Object.keys(SERVERS).filter((dialect) => SERVERS[dialect])];

/** A new, empty database, so that runs share nothing and leave the server's own data alone. */
export async function createDatabase(dialect) {
  if (dialect === 'sqlite') {
    const folder = mkdtempSync(join(tmpdir(), 'fuzzy-date-'));
    const storage = join(folder, 'test.sqlite');
    return {
      url: `sqlite:${storage}`,
      options: { dialect, storage, ...SQLITE_DRIVER, logging: false },
      drop: async () => rmSync(folder, { recursive: true }),
    };
  }
  const name = `fuzzy_date_${randomBytes(6).toString('hex')}`;
  const server = new Sequelize(SERVERS[dialect], { logging: false });
  await server.query(`CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(SERVERS[dialect]), { pathname: name });
  const [username, password] = [url.username, url.password].map(decodeURIComponent);
  return {
    url: url.href,
    options: {
      dialect,
      host: url.hostname,
      port: url.port,
      username,
      password,
      database: name,
      logging: false,
    },
    async drop() {
      // PostgreSQL waits for connections that are closing, where FORCE would give them an error.
      await server.query(`DROP DATABASE ${name}`).catch((error) => {
        if (dialect !== 'postgres') throw error;
        return server.query(`DROP DATABASE ${name} WITH (FORCE)`);
      });
      await server.close();
    },
  };
}
