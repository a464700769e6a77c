import 'reflect-metadata';
import { FuzzyDateError } from '@fuzzy-date/core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { createDatabase, DIALECTS } from '../../../tests/support/databases.js';
import { dataSourceFor } from './data-source.js';

/** The package.json from which this run's TypeORM resolves, for what Vitest does not load. */
export const HOST_FROM = new URL(
  process.env.TYPEORM_MAJOR === '0' ? '../../../tests/typeorm-0/package.json' : '../package.json',
  import.meta.url,
);

/** Runs a suite on each database. `db.open` gives a data source that ends with the test. */
export function onEachDatabase(suite) {
  describe.each(DIALECTS)('on %s', (dialect) => {
    const db = {
      dialect,
      async open(entities, options = {}, database = db.database) {
        const source = dataSourceFor(database, { entities, synchronize: true, ...options });
        onTestFinished(() => (source.isInitialized ? source.destroy().then(() => {}) : undefined));
        return source.initialize();
      },
    };
    beforeAll(async () => {
      db.database = await createDatabase(dialect);
      return () => db.database.drop();
    });
    suite(db);
  });
}

/** A data source that all tests of a suite share. */
export function share(db, entities) {
  const shared = {};
  beforeAll(async () => {
    shared.source = dataSourceFor(db.database, { entities, synchronize: true });
    await shared.source.initialize();
  });
  afterAll(() => shared.source.destroy());
  return shared;
}

export const codeOf = (error) => (FuzzyDateError.is(error) ? error.code : undefined);

export async function refuses(action, code, message = /./) {
  const error = await (async () => action())().then(
    () => new Error('It succeeded'),
    (thrown) => thrown,
  );
  expect([codeOf(error), error.message]).toEqual([code, expect.stringMatching(message)]);
}

export const texts = (rows, key = 'born') => rows.map((row) => row[key] && row[key].toString());

/** The statements that `migration:generate` would write. */
export async function pending(source) {
  const { upQueries, downQueries } = await source.driver.createSchemaBuilder().log();
  return { up: upQueries, down: downQueries.toReversed() };
}
