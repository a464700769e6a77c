import { FuzzyDate } from '@fuzzy-date/core';
import * as adapter from '@fuzzy-date/typeorm';
import { EntitySchema } from 'typeorm';
import { dataSourceFor } from '../packages/typeorm/test/data-source.js';
import { unservedQueries } from '../packages/typeorm/test/plans.js';
import { createDatabase, DIALECTS } from '../tests/support/databases.js';
import { atMost, raceReads } from './measure.js';
import { reportPlans } from './plans.js';
import { isoStrings } from './samples.js';

const ROWS = 50_000;
const BATCH = 2_000;

const define = (name, born) =>
  new EntitySchema({
    name,
    columns: { id: { type: Number, primary: true }, name: { type: String }, born },
  });

async function compareOn(dialect, database) {
  const Fuzzy = define('fuzzy', adapter.fuzzyDateSchemaColumn());
  const Plain = define('plain', { type: 'date', nullable: true });
  const source = dataSourceFor(database, { entities: [Fuzzy, Plain], synchronize: true });
  const { manager } = await source.initialize();
  try {
    const rows = isoStrings(ROWS, { mixed: true }).map((born, id) => ({
      id,
      name: 'Someone',
      born,
    }));
    for (let start = 0; start < ROWS; start += BATCH) {
      const batch = rows.slice(start, start + BATCH);
      await manager.insert(Fuzzy, batch);
      await manager.insert(
        Plain,
        batch.map((row) => ({ ...row, born: FuzzyDate.from(row.born).earliest })),
      );
    }
    const readAll = async (entity) => (await manager.find(entity)).map((row) => row.born).length;
    const read = await raceReads({ ours: () => readAll(Fuzzy), plain: () => readAll(Plain) });
    atMost(
      `TypeORM: \`find\` of 50,000 against a date column, ${dialect}`,
      read.ours,
      read.plain,
      1.15,
      'ms',
    );
  } finally {
    await source.destroy();
  }
}

export async function run() {
  for (const dialect of DIALECTS) {
    const database = await createDatabase(dialect);
    await compareOn(dialect, database).finally(database.drop);
  }
  await reportPlans('TypeORM', (database, rows) => unservedQueries(adapter, database, rows));
}
