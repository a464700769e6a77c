import { FuzzyDate } from '@fuzzy-date/core';
import {
  type FuzzyAttributes,
  fuzzyDateBehavior,
  fuzzyOrder,
  fuzzyWhere,
} from '@fuzzy-date/sequelize';
import {
  DataTypes,
  type InferAttributes,
  type InferCreationAttributes,
  Model,
  Op,
  Sequelize,
} from 'sequelize';
import { expectTypeOf } from 'vitest';

const sequelize = new Sequelize();

class Hero extends Model<
  FuzzyAttributes<InferAttributes<Hero>>,
  FuzzyAttributes<InferCreationAttributes<Hero>>
> {
  declare name: string;
  declare born: FuzzyDate;
  declare died: FuzzyDate | null;
}
Hero.init({ name: DataTypes.STRING }, { sequelize });
fuzzyDateBehavior(Hero, { attributes: { born: { allowNull: false }, died: {} } });

const hero = await Hero.create({ name: 'A', born: '1750~', died: { y: 1828, m: null } });
expectTypeOf(hero.born).toEqualTypeOf<FuzzyDate>();
expectTypeOf(hero.get('died')).toEqualTypeOf<FuzzyDate | null>();
hero.born = FuzzyDate.from(1751);
hero.set('born', '1752').changed('born');
await hero.update({ born: 1753, died: null }, { fields: ['born', 'died'] });
await Hero.findAll({ where: { born: '1980', died: null }, order: [['born', 'DESC']] });
await Hero.findAll({ where: { name: 'A', ...fuzzyWhere(Hero, 'born', { within: '198X' }) } });
await Hero.count({
  where: { [Op.or]: [fuzzyWhere(Hero, 'born', { overlaps: 1980 }), { died: null }] },
});
await Hero.findAll({
  where: fuzzyWhere(Hero, 'born', {}),
  order: [...fuzzyOrder(Hero, 'born'), 'name'],
});

// @ts-expect-error -- born may not be null
await hero.update({ born: null });
// @ts-expect-error -- name is still required
await Hero.create({ born: 1980 });
// @ts-expect-error -- no such relation
fuzzyWhere(Hero, 'born', { before: '1980' });

const { model: Defined } = fuzzyDateBehavior(sequelize.define('Defined', {}), {
  attributes: ['born'],
});
expectTypeOf((await Defined.create({ born: '1980' })).born).toEqualTypeOf<FuzzyDate | null>();
