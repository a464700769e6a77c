import { FuzzyDateError } from '@fuzzy-date/core';
import { parseText } from '@fuzzy-date/parser';
import { fuzzyDates } from '@fuzzy-date/prisma';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaClient } from '../dist/client/client.js';

const adapter = new PrismaLibSql({ url: 'file::memory:?cache=shared' });
const db = new PrismaClient({ adapter }).$extends(
  fuzzyDates({ painter: ['born'], work: { made: { parse: parseText, notFuture: true } } }),
);

// An application has `prisma migrate` for these.
await db.$executeRaw`CREATE TABLE Painter (
  id INTEGER PRIMARY KEY, name TEXT, born1 TEXT, born2 TEXT, bornFlags TEXT)`;
await db.$executeRaw`CREATE TABLE Work (
  id INTEGER PRIMARY KEY, title TEXT, made1 TEXT, made2 TEXT, madeFlags TEXT, madeSort TEXT,
  painterId INTEGER REFERENCES Painter)`;

await db.painter.create({
  data: {
    name: 'Bosch',
    born: '1450~',
    works: {
      create: [
        { title: 'The Haywain', made: 'c. 1516' },
        { title: 'A lost altarpiece', made: null },
        { title: 'The Garden of Earthly Delights', made: '1490–1510' },
      ],
    },
  },
});
await db.painter.create({ data: { name: 'Vermeer', born: { y: 1632, m: 10 } } });

const painters = await db.painter.findMany({
  where: { born: { within: '14XX' }, works: { some: { made: { possiblyBefore: 1500 } } } },
  include: { works: { select: { title: true, made: true }, orderBy: { made: 'asc' } } },
});
for (const { name, born, works } of painters) {
  console.log(`${name}, born ${born?.toString()}`);
  for (const { title, made } of works) console.log(`  ${made?.toString() ?? 'undated'}: ${title}`);
}

try {
  await db.work.updateMany({ data: { made: '30 February 1500' } });
} catch (error) {
  if (!FuzzyDateError.is(error)) throw error;
  console.log(`Refused (${error.code}): ${error.message}`);
}
await db.$disconnect();
