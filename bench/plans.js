import { Sequelize } from 'sequelize';
import { createDatabase, DIALECTS } from '../tests/support/databases.js';
import { queriesWithoutIndex, QUERY_COUNT } from '../tests/support/query-plans.js';
import { report } from './measure.js';

export async function run() {
  if (!DIALECTS.includes('postgres'))
    return console.error('Skipped: query plans (set POSTGRES_URL)');
  const database = await createDatabase('postgres');
  const sequelize = new Sequelize(database.options);
  try {
    for (const rows of [100_000, 1_000_000]) {
      const unserved = await queriesWithoutIndex(sequelize, rows);
      const figure =
        `${QUERY_COUNT - unserved.length} of ${QUERY_COUNT} ${unserved.join(', ')}`.trim();
      report(
        `queries that an index serves, ${rows.toLocaleString('en')} rows`,
        figure,
        'all',
        !unserved.length,
      );
    }
  } finally {
    await sequelize.close();
    await database.drop();
  }
}
