import { FuzzyDate } from '@fuzzy-date/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { fuzzyDates } from '../src/index.js';
import { onEachDatabase } from './harness.js';
import { dayField } from './schema.js';

const OTHERS = 'seen DateTime?\n big BigInt?\n price Decimal?\n bytes Bytes?\n data Json?';

function schema(dialect) {
  const models = `
model Shelf {
  id Int @id
  born1 Int?
  born2 Int?
  ${OTHERS}
  books Book[]
  labels Label[]
}
model Book {
  id Int @id
  born1 ${dayField(dialect)}
  born2 ${dayField(dialect)}
  ${OTHERS}
  shelfId Int?
  shelf Shelf? @relation(fields: [shelfId], references: [id])
}
model Label {
  id Int @id
  ${OTHERS}
  shelfId Int?
  shelf Shelf? @relation(fields: [shelfId], references: [id])
}`;
  return { tables: models, models };
}

const VALUES = {
  seen: new Date('2020-01-02T03:04:05Z'),
  big: 2n ** 40n,
  price: '1.5',
  bytes: new Uint8Array([1, 2]),
  // Decoded twice, this would become a Date.
  data: [{ $type: 'DateTime', value: '2020-01-01' }],
};

function suite(context) {
  it('gives every other value of a list as Prisma does, from one copy of its rows', async () => {
    const { plain } = context;
    const db = plain.$extends(fuzzyDates({ shelf: ['born'], book: ['born'] }));
    const others = { ...VALUES, data: undefined };
    await db.shelf.createMany({ data: [{ id: 1, born: '198X', ...others }, { id: 2 }] });
    await db.book.create({ data: { id: 1, born: '1980-04', shelfId: 1, ...others } });
    await db.label.create({ data: { id: 1, shelfId: 1, ...others } });
    const json = JSON.stringify(VALUES.data);
    for (const table of ['Shelf', 'Book', 'Label']) {
      const name = context.dialect === 'mysql' ? table : `"${table}"`;
      await plain.$executeRawUnsafe(`UPDATE ${name} SET data = '${json}' WHERE id = 1`);
    }

    const listOf = (client, omit) =>
      client.shelf.findMany({
        omit,
        orderBy: { id: 'asc' },
        include: { books: { omit, include: { shelf: { omit } } }, labels: true, _count: true },
      });
    const expected = await listOf(plain, { born1: true, born2: true });
    expect(expected[0]).toMatchObject({ seen: VALUES.seen, big: VALUES.big, data: VALUES.data });
    const [first, second] = expected;
    first.born = first.books[0].shelf.born = FuzzyDate.from('198X');
    first.books[0].born = FuzzyDate.from('1980-04');
    second.born = null;

    const unpack = vi.spyOn(plain._requestHandler, 'unpack');
    onTestFinished(() => unpack.mockRestore());
    expect(await listOf(db)).toEqual(expected);
    expect(unpack.mock.results[0].value.decode).toBeTypeOf('function');
    const stacked = plain
      .$extends(fuzzyDates({ shelf: ['born'] }))
      .$extends(fuzzyDates({ book: ['born'] }));
    expect(await listOf(stacked)).toEqual(expected);
    expect(await db.$transaction([listOf(db), listOf(db)])).toEqual([expected, expected]);
  });

  it('reads each stored pair in a list as it does in a single row', async () => {
    const { plain, dialect } = context;
    const db = plain.$extends(fuzzyDates({ book: ['born'] }));
    const odd = {
      sqlite: ['', 'banana'],
      mysql: ['0000-00-00', '1980-00-00'],
      postgres: ['infinity', '0044-03-15 BC', '12000-01-01'],
    };
    const days = ['0079-08-24', '1980-01-01', '1980-12-31', ...odd[dialect]];
    const bounds = ['NULL', ...days.map((day) => `'${day}'`)];
    const pairs = bounds.flatMap((first) => bounds.map((last) => `${first}, ${last}`));
    await context.clear(['Book']);
    await context.sql(
      `INSERT INTO "Book" (id, born1, born2) VALUES ${pairs.map((pair, id) => `(${id}, ${pair})`)}`,
    );
    function outcome(row) {
      try {
        return String(row.born);
      } catch (error) {
        return error.message;
      }
    }
    const list = await db.book.findMany({ orderBy: { id: 'asc' } });
    const singles = await Promise.all(list.map(({ id }) => db.book.findFirst({ where: { id } })));
    expect(list.map(outcome)).toEqual(singles.map(outcome));
    expect(list.map(outcome)).toEqual(expect.arrayContaining(['1980', '0079-08-24/..', 'null']));
  });
}

onEachDatabase(suite, { schema, hasFamily: false });
