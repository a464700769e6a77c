import { FuzzyDate } from '@fuzzy-date/core';
import {
  FuzzyDateColumn,
  fuzzyDateSchemaColumn,
  fuzzyOrder,
  fuzzyWhere,
} from '@fuzzy-date/typeorm';
import { EntitySchema, In, IsNull, Not, Or, type Repository } from 'typeorm';

class Reign {
  @FuzzyDateColumn({ nullable: false, min: 1000 }) began!: FuzzyDate;
}
class Guild {
  founded?: FuzzyDate;
  heroes!: Hero[];
}
class Hero {
  id!: number;
  name!: string;
  updated!: Date;
  @FuzzyDateColumn() born!: FuzzyDate | null;
  reign!: Reign;
  guild!: Promise<Guild | null>;
}
declare const heroes: Repository<Hero>;

export const year: number | null | undefined = (await heroes.findOneBy({ id: 1 }))?.born?.year;
export const created: FuzzyDate | null = heroes.create({ born: '1980' }).born;

for (const born of [FuzzyDate.from(1980), '1980~', 1980, null]) {
  await heroes.save({ born });
  await heroes.insert({ born });
  await heroes.update(1, { born });
  await heroes.upsert({ id: 1, born }, ['id']);
}

const eighties = fuzzyWhere(Hero, 'born', { within: '198X' });
await heroes.find({ where: [{ ...eighties, name: 'Ada' }, eighties], order: { born: 'DESC' } });
await heroes.findBy({ born: FuzzyDate.from(1980) });
await heroes.findBy({ born: In(['1980', '1981']) });
await heroes.findBy({ born: Or(Not(eighties.born), IsNull()) });
await heroes.findBy({ born: Or(eighties.born, fuzzyWhere(Hero, 'born', { equals: 1 }).born) });
await heroes.findBy({ guild: fuzzyWhere(Guild, 'founded', { overlaps: [1400, '14XX'] }) });
await heroes.delete(fuzzyWhere(Hero, 'reign.began', { certainlyBefore: 1500 }));
await heroes.update(fuzzyWhere(Hero, 'guild.heroes.born', { equals: 1 }), { name: 'Ada' });
export const sorted: Hero[] = await fuzzyOrder(heroes.createQueryBuilder('h'), 'h.born').getMany();

const Coin = new EntitySchema<{ struck: FuzzyDate | null }>({
  name: 'coin',
  columns: { struck: fuzzyDateSchemaColumn({ default: 1900 }) },
});
fuzzyWhere(Coin, 'struck', { within: '19XX' });

// @ts-expect-error: not a date
fuzzyWhere(Hero, 'name', {});
// @ts-expect-error: not a fuzzy date
fuzzyWhere(Hero, 'updated', {});
// @ts-expect-error: no such path
fuzzyWhere(Hero, 'reign.ended', {});
// @ts-expect-error: no such relation
fuzzyWhere(Hero, 'born', { before: 1980 });
// @ts-expect-error: an option of storage format 1
FuzzyDateColumn({ flags: 'drop' });
