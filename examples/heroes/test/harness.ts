import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Sequelize } from 'sequelize';
import { onTestFinished, vi } from 'vitest';
import { createDatabase } from '../../../tests/support/databases.js';
import { run } from '../src/run.js';

export async function newDatabase(dialect = 'sqlite') {
  const database = await createDatabase(dialect);
  onTestFinished(() => database.drop());
  return database;
}

export async function loadRelease(sequelize, folder = 'released') {
  const dump = readFileSync(
    join(import.meta.dirname, folder, `${sequelize.getDialect()}.sql`),
    'utf8',
  );
  const statements = dump.replace(/^--.*\n/, '').split(';\n');
  for (const statement of statements.filter(Boolean)) await sequelize.query(statement);
}

export async function releasedDatabase(dialect = 'sqlite', folder?) {
  const database = await newDatabase(dialect);
  const sequelize = new Sequelize(database.options);
  await loadRelease(sequelize, folder);
  await sequelize.close();
  return database;
}

export function csvFile(content) {
  const folder = mkdtempSync(join(tmpdir(), 'fuzzy-date-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'people.csv'), content);
  return join(folder, 'people.csv');
}

/**
 * Runs a command line in this process, since a new one would spend seconds on loading Nest.
 * The model is one class, so only the latest application of a test works.
 */
export async function start(database, args = []) {
  vi.stubEnv('PORT', '0');
  vi.stubEnv('DATABASE_URL', database.url);
  let output = '';
  const record = (text) => Boolean((output += text));
  const spies = [
    vi.spyOn(console, 'log').mockImplementation((line) => record(`${line}\n`)),
    vi.spyOn(console, 'error').mockImplementation((line) => record(`${line}\n`)),
    vi.spyOn(process.stderr, 'write').mockImplementation(record),
  ];
  try {
    const app = await run(args);
    onTestFinished(async () => {
      app.getHttpServer().closeAllConnections();
      await app.close();
    });
    return { output, ...clientOf(await app.getUrl()) };
  } catch (error) {
    throw Object.assign(error, { output });
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

export function clientOf(url) {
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
  return { url, call, list };
}
