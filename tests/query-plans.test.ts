import { Sequelize } from 'sequelize';
import { expect, it, onTestFinished } from 'vitest';
import { createDatabase, DIALECTS } from './support/databases.js';
import { queriesWithoutIndex } from './support/query-plans.js';

it.runIf(DIALECTS.includes('postgres'))(
  'an index serves selective filters and the first sorted page',
  async () => {
    const database = await createDatabase('postgres');
    const sequelize = new Sequelize(database.options);
    onTestFinished(() => sequelize.close().then(database.drop));
    expect(await queriesWithoutIndex(sequelize, 100_000)).toEqual([]);
  },
);
