import 'reflect-metadata';
import { type FuzzyDate, FuzzyDateError } from '@fuzzy-date/core';
import { parseText } from '@fuzzy-date/parser';
import { FuzzyDateColumn, fuzzyWhere } from '@fuzzy-date/typeorm';
import Libsql from 'libsql';
import { Column, DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity()
class Hero {
  @PrimaryGeneratedColumn() id!: number;
  @Column() name!: string;
  @FuzzyDateColumn({ parse: parseText, notFuture: true }) born!: FuzzyDate | null;
}

const source = await new DataSource({
  type: 'better-sqlite3',
  driver: Libsql,
  database: ':memory:',
  entities: [Hero],
  synchronize: true,
}).initialize();
const heroes = source.getRepository(Hero);

// 1. Write any input.
await heroes.save([
  { name: 'Rembrandt', born: '15 July 1606' },
  { name: 'Bosch', born: 'c. 1450' },
  { name: 'Caesar', born: '100 BC' },
  { name: 'Bruegel', born: '1525–30' },
  { name: 'Homer', born: null },
]);

// 2. What is no date is refused.
try {
  await heroes.update({ name: 'Bosch' }, { born: '30 February 1450' });
} catch (error) {
  if (!FuzzyDateError.is(error)) throw error;
  console.log(`Refused (${error.code}): ${error.message}`);
}

// 3. Filter and sort.
const found = await heroes.find({
  where: fuzzyWhere(Hero, 'born', { certainlyBefore: 1600 }),
  order: { born: 'ASC' },
});
console.log(
  `Born before 1600: ${found.map(({ name, born }) => `${name} ${String(born)}`).join(', ')}`,
);
await source.destroy();
