import { FuzzyDate } from '@fuzzy-date/core';
import { fuzzyDates } from '@fuzzy-date/prisma';
import { ADAPTERS } from '../packages/prisma/test/adapters.js';
import { createDatabase, DIALECTS } from '../tests/support/databases.js';
import { unservedQueries } from '../tests/support/prisma-plans.js';
import { generateClient, tablesSql } from '../tests/support/prisma.js';
import { atMost, raceReads } from './measure.js';
import { reportPlans } from './plans.js';
import { isoStrings } from './samples.js';

const ROWS = 50_000;

const model = (name, type, fields = ['born1', 'born2']) => `
model ${name} {
  id Int @id @default(autoincrement())
  name String
  ${fields.map((field) => `${field} ${type}`).join('\n')}
}`;

async function compareOn(dialect, database) {
  const day = dialect === 'sqlite' ? 'DateTime?' : 'DateTime? @db.Date';
  const other = dialect === 'sqlite' ? 'String' : 'DateTime';
  const models = [
    model('Whole', 'Int?'),
    model('Other', dialect === 'sqlite' ? 'String?' : day),
    model('Plain', day, ['born']),
  ].join('');
  const { PrismaClient } = await import(`${generateClient(dialect, models)}/client.mjs`);
  const prisma = new PrismaClient({ adapter: ADAPTERS[dialect](database) });
  const db = prisma.$extends(fuzzyDates({ whole: ['born'], other: ['born'] }));
  try {
    for (const sql of tablesSql(dialect, models)) await prisma.$executeRawUnsafe(sql);
    const dates = isoStrings(ROWS, { mixed: true });
    const fill = async (table, toValue) => {
      for (let at = 0; at < ROWS; at += 1000) {
        const batch = dates.slice(at, at + 1000);
        await table.createMany({
          data: batch.map((born) => ({ name: 'Someone', born: toValue(born) })),
        });
      }
    };
    await fill(db.whole, String);
    await fill(db.other, String);
    await fill(prisma.plain, (born) => new Date(FuzzyDate.from(born).earliest));

    const read = (table) => async () => (await table.findMany()).map((row) => row.born).length;
    const times = await raceReads({
      whole: read(db.whole),
      other: read(db.other),
      pair: read(prisma.other),
      plain: read(prisma.plain),
    });
    const work = (type) =>
      `Prisma: \`findMany\` of 50,000, ${type} fields against one DateTime, ${dialect}`;
    atMost(work('Int'), times.whole, times.plain, 1.15, 'ms');
    atMost(work(other), times.other, times.plain, undefined, 'ms');
    const same = `Prisma: \`findMany\` of 50,000, ${other} fields against the same unextended, ${dialect}`;
    atMost(same, times.other, times.pair, 1.15, 'ms');
  } finally {
    await prisma.$disconnect();
  }
}

export async function run() {
  for (const dialect of DIALECTS) {
    const database = await createDatabase(dialect);
    try {
      await compareOn(dialect, database);
    } finally {
      await database.drop();
    }
  }
  await reportPlans('Prisma', unservedQueries);
}
