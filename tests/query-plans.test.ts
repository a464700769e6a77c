import { expect, it, onTestFinished } from 'vitest';
import { createDatabase, DIALECTS } from './support/databases.js';
import { unservedQueries } from './support/sequelize-plans.js';

it.runIf(DIALECTS.includes('postgres'))(
  'an index serves selective filters and the first sorted page',
  async () => {
    const database = await createDatabase('postgres');
    onTestFinished(database.drop);
    expect(await unservedQueries(database, 50_000)).toEqual([]);
  },
);
