import type { FuzzyDate } from '@fuzzy-date/core';
import * as my from '@fuzzy-date/drizzle/mysql';
import { fuzzyDate, fuzzyIndexes, fuzzyOrder, fuzzyWhere } from '@fuzzy-date/drizzle/pg';
import * as lite from '@fuzzy-date/drizzle/sqlite';
import { asc, desc, eq, gt, inArray, max, type SQL, sql } from 'drizzle-orm';
import type { LibSQLDatabase } from 'drizzle-orm/libsql';
import { int, mysqlTable } from 'drizzle-orm/mysql-core';
import type { MySql2Database } from 'drizzle-orm/mysql2';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import {
  alias,
  integer,
  type PgInsertValue,
  type PgTable,
  pgTable,
  text,
} from 'drizzle-orm/pg-core';
import { integer as liteInteger, sqliteTable } from 'drizzle-orm/sqlite-core';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function isExactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

type Row = { id: number; born: FuzzyDate | null; listed: FuzzyDate };

export async function postgres(db: NodePgDatabase) {
  const heroes = pgTable(
    'heroes',
    {
      id: integer().primaryKey(),
      ...fuzzyDate('born', { notFuture: true }),
      ...fuzzyDate('listed', { allowNull: false }),
    },
    (t) => [...fuzzyIndexes(t)],
  );
  const rows = await db
    .select()
    .from(heroes)
    .where(fuzzyWhere(heroes, 'born', { within: '198X' }))
    .orderBy(...fuzzyOrder(heroes, 'born', 'desc'), asc(heroes.id));
  isExactly<Row[]>()(rows);
  isExactly<Row[]>()(await db.insert(heroes).values({ id: 1, listed: 1980 }).returning());
  isExactly<Row[]>()(
    await db
      .update(heroes)
      .set({ born: { y: 1980, m: 4 } })
      .returning(),
  );
  await db.insert(heroes).values([...rows, { id: 2, born: null, listed: sql.placeholder('a') }]);
  await db.insert(heroes).values([{ id: 2, born: '1980', listed: sql`'1980'` }]);
  await db.update(heroes).set(rows[0]);
  isExactly<Row[]>()(
    await db
      .insert(heroes)
      .values({ id: 1, listed: '1980' })
      .onConflictDoUpdate({ target: heroes.id, set: { born: '1980?' } })
      .returning(),
  );

  // @ts-expect-error -- `listed` is required
  db.insert(heroes).values({ id: 1, born: '1980' });
  // @ts-expect-error -- and is never null
  db.update(heroes).set({ listed: null });
  // @ts-expect-error -- a Date is an instant
  db.update(heroes).set({ born: new Date() });
  // @ts-expect-error -- other columns keep their types
  db.update(heroes).set({ id: '1', born: '1980' });
  // @ts-expect-error -- the database writes the bounds
  db.update(heroes).set({ born: '1980', born1: 19800101 });
  // @ts-expect-error -- no such option
  fuzzyDate('born', { flags: 'column' });
  // @ts-expect-error -- no date
  fuzzyWhere(heroes, 'id', {});

  fuzzyWhere(alias(heroes, 'other'), 'born', { overlaps: 1980 });
  fuzzyOrder(db.select({ date: heroes.born }).from(heroes).as('inner'), 'date');
  db.select().from(heroes).where(eq(heroes.born, '1980'));
  db.select()
    .from(heroes)
    .where(inArray(heroes.born, [1980, '1981?']));
  // @ts-expect-error -- it would sort text
  db.select().from(heroes).orderBy(asc(heroes.born));
  // @ts-expect-error -- it would sort text
  db.select().from(heroes).orderBy(desc(heroes.born));
  // @ts-expect-error -- it would sort text
  db.select({ last: max(heroes.born) }).from(heroes);
}

/** The overloads leave other tables as they were. */
export async function withoutDates(db: NodePgDatabase, isUp: boolean) {
  const teams = pgTable('teams', { id: integer().primaryKey(), name: text() });
  isExactly<{ id: number }[]>()(
    await db.insert(teams).values({ id: 1 }).returning({ id: teams.id }),
  );
  isExactly<{ last: number | null }[]>()(await db.select({ last: max(teams.id) }).from(teams));
  isExactly<SQL[]>()([teams.id, teams.name].map(asc));
  isExactly<SQL>()((isUp ? asc : desc)(teams.id));
  // @ts-expect-error -- a number
  db.update(teams).set({ id: '1' });
  // @ts-expect-error -- a number
  gt(teams.id, '1');
  // @ts-expect-error -- numbers
  inArray(teams.id, ['1']);
  return <Table extends PgTable>(table: Table, row: PgInsertValue<Table>) =>
    db.insert(table).values(row);
}

export async function mysql(db: MySql2Database) {
  const heroes = mysqlTable(
    'heroes',
    {
      id: int().primaryKey(),
      ...my.fuzzyDate('born'),
      ...my.fuzzyDate('listed', { allowNull: false }),
    },
    (t) => [...my.fuzzyIndexes(t, 'born')],
  );
  isExactly<Row[]>()(
    await db
      .select()
      .from(heroes)
      .orderBy(...my.fuzzyOrder(heroes, 'born')),
  );
  await db
    .update(heroes)
    .set({ born: 1980 })
    .where(my.fuzzyWhere(heroes, 'listed', { within: 1980 }));
  await db
    .insert(heroes)
    .values([{ id: 1, listed: '1980' }])
    .onDuplicateKeyUpdate({ set: { born: '1980?' } });
  // @ts-expect-error -- `listed` is required
  db.insert(heroes).values({ id: 1, born: '1980' });
}

export async function sqlite(db: LibSQLDatabase) {
  const heroes = sqliteTable(
    'heroes',
    {
      id: liteInteger().primaryKey(),
      ...lite.fuzzyDate('born'),
      ...lite.fuzzyDate('listed', { allowNull: false }),
    },
    (t) => [...lite.fuzzyIndexes(t, 'born')],
  );
  isExactly<Row[]>()(
    await db
      .select()
      .from(heroes)
      .orderBy(...lite.fuzzyOrder(heroes, 'born')),
  );
  await db
    .update(heroes)
    .set({ born: 1980 })
    .where(lite.fuzzyWhere(heroes, 'listed', { within: 1980 }));
  await db
    .insert(heroes)
    .values([{ id: 1, listed: '1980' }])
    .onConflictDoUpdate({ target: heroes.id, set: { born: '1980?' } });
  // @ts-expect-error -- `listed` is required
  db.insert(heroes).values({ id: 1, born: '1980' });
}
