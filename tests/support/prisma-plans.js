import { fuzzyDates } from '@fuzzy-date/prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { queriesWithoutIndex, sampleRowsSql } from './plans.js';
import { generateClient, tablesSql } from './prisma.js';

const MODELS = `
model Person {
  id Int @id @default(autoincrement())
  name String
  born1 DateTime? @db.Date
  born2 DateTime? @db.Date
  bornFlags String?
  bornSort String?
  bornSortDesc String?
  @@index([born1, born2])
  @@index([born2])
  @@index([bornSort, born1, born2])
  @@index([bornSortDesc, born1, born2])
}`;

/** Fills an empty PostgreSQL database, and names the calls of which any statement lacks an index. */
export async function unservedQueries({ url }, rows, major) {
  const { PrismaClient } = await import(`${generateClient('postgres', MODELS, major)}/client.mjs`);
  const pool = new pg.Pool({ connectionString: url });
  const run = pool.query.bind(pool);
  const statements = [];
  // Prisma's log has the parameters only as text.
  pool.query = (statement) => {
    statements.push([statement.text, statement.values]);
    return run(statement);
  };
  const db = new PrismaClient({ adapter: new PrismaPg(pool) }).$extends(
    fuzzyDates({ person: ['born'] }),
  );
  try {
    const [table, ...indexes] = tablesSql('postgres', MODELS);
    await run(table);
    await run(
      `INSERT INTO "Person" (name, born1, born2) SELECT name, earliest, latest FROM (${sampleRowsSql(rows)}) sample`,
    );
    await db.$fillSortFields();
    for (const sql of [...indexes, 'VACUUM ANALYZE "Person"']) await run(sql);

    return await queriesWithoutIndex(async ({ filter, direction, limit }) => {
      statements.length = 0;
      await db.person.findMany(
        filter
          ? { where: { born: filter } }
          : { orderBy: { born: direction.toLowerCase() }, take: limit },
      );
      const plans = [];
      for (const [text, values] of statements)
        plans.push((await run(`EXPLAIN ${text}`, values)).rows);
      return plans;
    });
  } finally {
    await db.$disconnect();
    await pool.end();
  }
}
