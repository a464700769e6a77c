import type { FuzzyDate, FuzzyDateFilter } from '@fuzzy-date/core';
import * as forDrizzle from '@fuzzy-date/drizzle/sqlite';
import { FuzzyDateColumn, fuzzyWhere } from '@fuzzy-date/typeorm';
import { gt } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/libsql';
import { getTableConfig, integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import Libsql from 'libsql';
import assert from 'node:assert/strict';
import { DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity()
class Hero {
  @PrimaryGeneratedColumn() id!: number;
  @FuzzyDateColumn() born!: FuzzyDate | null;
}

const heroes = sqliteTable('hero', { id: integer().primaryKey(), ...forDrizzle.fuzzyDate('born') });

/** TypeORM makes the table, and each ORM finds the date that the other wrote. */
export async function throughFormat2(file: string, date: FuzzyDate, filter: FuzzyDateFilter) {
  const source = await new DataSource({
    type: 'better-sqlite3',
    driver: Libsql,
    database: file,
    entities: [Hero],
    synchronize: true,
  }).initialize();
  const repository = source.getRepository(Hero);
  await repository.clear();
  await repository.save([{ born: 1750 }, { born: date }]);

  const db = drizzle(`file:${file}`);
  const [row] = await db
    .delete(heroes)
    .where(forDrizzle.fuzzyWhere(heroes, 'born', filter))
    .returning();
  // @ts-expect-error -- fails to fail where the types did not resolve
  void row.born?.nonsense;
  await db.insert(heroes).values([{ born: '1750~' }, { born: row.born }]);

  assert.throws(() => db.select().from(heroes).where(gt(heroes.born, date)).toSQL(), /fuzzyWhere/);
  // This rests on the names in the call stack, which each runtime gives in its own way.
  assert.ok(getTableConfig(heroes).columns.some(({ name }) => name === 'born1'));

  const hero = await repository.findOneByOrFail(fuzzyWhere(Hero, 'born', filter));
  await source.destroy();
  return hero.born;
}
