import { createDatabase, DIALECTS } from '../tests/support/databases.js';
import { QUERY_COUNT } from '../tests/support/plans.js';
import { report } from './measure.js';

/** @param unservedQueries Takes an empty PostgreSQL database and a number of rows to fill it with. */
export async function reportPlans(orm, unservedQueries) {
  if (!DIALECTS.includes('postgres'))
    return console.error('Skipped: query plans (set POSTGRES_URL)');
  const database = await createDatabase('postgres');
  try {
    const unserved = await unservedQueries(database, 1_000_000);
    const figure = `${QUERY_COUNT - unserved.length} of ${QUERY_COUNT} ${unserved.join(', ')}`;
    report(
      `${orm}: queries that an index serves, 1,000,000 rows`,
      figure.trim(),
      'all',
      !unserved.length,
    );
  } finally {
    await database.drop();
  }
}
