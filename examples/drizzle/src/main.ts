import { fileURLToPath } from 'node:url';
import { FuzzyDateError } from '@fuzzy-date/core';
import { fuzzyOrder, fuzzyWhere } from '@fuzzy-date/drizzle/sqlite';
import { drizzle } from 'drizzle-orm/libsql';
import { migrate } from 'drizzle-orm/libsql/migrator';
import { painters } from './schema.js';

// 1. Apply what `drizzle-kit generate` wrote during the build.
const db = drizzle(':memory:');
await migrate(db, { migrationsFolder: fileURLToPath(new URL('migrations', import.meta.url)) });

// 2. Write dates in any form.
await db.insert(painters).values([
  { name: 'Dürer', born: '21 May 1471' },
  { name: 'Bosch', born: 'c. 1450' },
  { name: 'Bruegel', born: '1525/1530' },
  { name: 'Memling', born: '143X' },
  { name: 'Master of Flémalle', born: null },
]);
try {
  await db.insert(painters).values({ name: 'Nobody', born: { y: 1500, m: 2, d: 30 } });
} catch (error) {
  if (!FuzzyDateError.is(error)) throw error;
  console.log(`Refused (${error.code}): ${error.message}`);
}

// 3. Query.
const found = await db
  .select()
  .from(painters)
  .where(fuzzyWhere(painters, 'born', { within: '14XX' }))
  .orderBy(...fuzzyOrder(painters, 'born'));
const entries = found.map(({ name, born }) => `${name} ${String(born)}`);
console.log(`Born in the 1400s: ${entries.join(', ')}`);
