// Compiled against the built package by types.test.ts.
import type { FuzzyDate } from '@fuzzy-date/core';
import * as my from '@fuzzy-date/drizzle/mysql';
import { fuzzyColumns, fuzzyIndexes, fuzzyWhere } from '@fuzzy-date/drizzle/pg';
import * as lite from '@fuzzy-date/drizzle/sqlite';
import { asc, eq, gt, lte } from 'drizzle-orm';
import { mysqlTable } from 'drizzle-orm/mysql-core';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { check, index, integer, pgTable } from 'drizzle-orm/pg-core';
import { sqliteTable } from 'drizzle-orm/sqlite-core';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Born = { born: FuzzyDate | null; born1: number | null; born2: number | null };
type Died = { died: FuzzyDate; died1: number | null; died2: number | null };
type Flat<Row> = { [Key in keyof Row]: Row[Key] };

declare const db: NodePgDatabase;
export const heroes = pgTable(
  'heroes',
  { id: integer(), ...fuzzyColumns('born'), ...fuzzyColumns('died', { allowNull: false }) },
  (t) => [
    ...fuzzyIndexes(t),
    index().on(t.born1, t.id),
    check('life', lte(t.born1, t.died2)),
    check('late', fuzzyWhere(t, 'born', { certainlyAfter: 1000 })),
  ],
);
export const inMysql = mysqlTable('heroes', my.fuzzyColumns('born'));
export const inSqlite = sqliteTable('heroes', lite.fuzzyColumns('born'));

export const rows: [
  Same<typeof heroes.$inferSelect, Flat<{ id: number | null } & Born & Died>>,
  Same<typeof inMysql.$inferSelect, Born>,
  Same<typeof inSqlite.$inferSelect, Born>,
] = [true, true, true];

db.insert(heroes).values({ born: '1450~', died: 1516 });
db.update(heroes)
  .set({ born: { y: 1450 } })
  .where(eq(heroes.born, '1450~'));
db.select().from(heroes).where(gt(heroes.born1, 14500101)).orderBy(asc(heroes.born1));
fuzzyWhere(heroes, 'born', { within: undefined });
// @ts-expect-error -- `died` is required
db.insert(heroes).values({ born: '1450~' });
// @ts-expect-error -- the database writes the bounds
db.update(heroes).set({ born: '1450~', born1: 14500101 });
// @ts-expect-error -- a bound is no date
fuzzyWhere(heroes, 'born1', {});
// @ts-expect-error -- it would sort text
db.select().from(heroes).orderBy(asc(heroes.born));
