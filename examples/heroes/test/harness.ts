import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Sequelize } from 'sequelize';
import { onTestFinished } from 'vitest';
import { createDatabase } from '../../../tests/support/databases.js';

const MAIN = join(import.meta.dirname, '../dist/main.mjs');

export async function newDatabase(dialect = 'sqlite') {
  const database = await createDatabase(dialect);
  onTestFinished(() => database.drop());
  return database;
}

export async function releasedDatabase(dialect = 'sqlite') {
  const database = await newDatabase(dialect);
  const dump = readFileSync(join(import.meta.dirname, `released/${dialect}.sql`), 'utf8');
  const sequelize = new Sequelize(database.options);
  const statements = dump.replace(/^--.*\n/, '').split(';\n');
  for (const statement of statements.filter(Boolean)) await sequelize.query(statement);
  await sequelize.close();
  return database;
}

export const TABLE = [
  ['id', 'name', 'born', 'died'],
  ['1', 'Zoë “Z” Œil, Jr.', 'c. 1750–52', 'Jan 1813'],
  ['2', 'Ann "Nan"; Lee', '1867?', ''],
];
export const toCsv = (delimiter = ',', lineEnd = '\n') =>
  TABLE.map(
    (row) =>
      row
        .map((cell) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
        .join(delimiter) + lineEnd,
  ).join('');

export function csvFile(content) {
  const folder = mkdtempSync(join(tmpdir(), 'fuzzy-date-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'people.csv'), content);
  return join(folder, 'people.csv');
}

/** Runs the built application until it prints `until`, or ends. */
export async function start(database, args = [], until = /Heroes: (\S+)\n/) {
  const child = spawn(process.execPath, [MAIN, ...args], {
    env: { ...process.env, PORT: '0', DATABASE_URL: database.url },
  });
  const closed = once(child, 'close');
  const kill = () => (child.kill('SIGKILL'), closed);
  onTestFinished(kill);
  let output = '';
  const printed = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (data) => until.test((output += data)) && resolve());
  });
  await Promise.race([printed, closed]);
  const url = until.exec(output)?.[1];

  async function call(method, path, body?, headers = {}) {
    const response = await fetch(url + path, {
      method,
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
    return {
      status: response.status,
      body: response.status === 204 ? undefined : await response.json(),
    };
  }
  const list = async (query = '') => (await call('GET', `/heroes?${query}`)).body;
  return { url, output, exitCode: child.exitCode, kill, call, list };
}
