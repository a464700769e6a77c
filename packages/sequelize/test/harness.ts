import { DataTypes, Sequelize, ValidationError } from 'sequelize';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { createDatabase, DIALECTS } from '../../../tests/support/databases.js';
import { fuzzyDateBehavior } from '../src/index.js';

let tables = 0;

/** Runs a suite on each database. `db` is filled before its first test. */
export function onEachDatabase(suite) {
  describe.each(DIALECTS)('%s', (dialect) => {
    const db = {
      dialect,
      /** A model on a new table, without the behavior. */
      plain: (attributes = {}, options = {}) =>
        db.sequelize.define(
          `Model${++tables}`,
          { name: DataTypes.STRING, ...attributes },
          { timestamps: false, ...options },
        ),
      async heroes(behavior = {}, attributes = {}, options = {}) {
        const model = db.plain(attributes, options);
        fuzzyDateBehavior(model, { attributes: ['born'], flags: 'column', ...behavior });
        return model.sync();
      },
    };
    let database;
    beforeAll(async () => {
      database = await createDatabase(dialect);
      Object.assign(db, { options: database.options, sequelize: new Sequelize(database.options) });
    });
    afterAll(async () => {
      await db.sequelize.close();
      await database.drop();
    });
    suite(db);
  });
}

/** What a fresh read finds in each row. */
export async function stored(model, query = {}) {
  const rows = await model.findAll({ order: ['id'], ...query });
  return rows.map((row) => row.born && String(row.born));
}

export async function expectRefusal(write, code) {
  const error = await write.then(
    () => 'stored',
    (cause) => cause,
  );
  expect(error).toBeInstanceOf(ValidationError);
  expect(error.errors.map((item) => [item.path, item.original.code])).toEqual([['born', code]]);
  return error;
}
