// When a write is refused, what its error tells, and what is never guessed.
import { FuzzyDate } from '@fuzzy-date/core';
import { col, DataTypes, fn, Op } from 'sequelize';
import { expect, it } from 'vitest';
import { fuzzyColumnWhere, fuzzyWhere } from '../src/index.js';
import { expectRefusal, onEachDatabase, stored } from './harness.js';

const OPTIONS = [{}, { validate: false }, { hooks: false }, { hooks: false, validate: false }];

onEachDatabase((db) => {
  it.each(OPTIONS)('writes no row of a nested write with a bad date, given %j', async (options) => {
    const Team = await db.plain().sync();
    const Hero = await db.heroes({}, { teamId: DataTypes.INTEGER });
    Hero.belongsTo(Team, { as: 'team', foreignKey: 'teamId' });
    Team.hasMany(Hero, { as: 'heroes', foreignKey: 'teamId' });
    const hero = { born: '1980-13', team: {} };
    const ofHero = { include: 'team', ...options };
    await expectRefusal(Hero.create(hero, ofHero), 'invalid_month');
    await expectRefusal(Hero.bulkCreate([hero], ofHero), 'invalid_month');
    // Nothing of ours runs for a model without dates, once its hooks are off.
    if (options.hooks !== false) {
      const ofTeam = { include: 'heroes', ...options };
      await expectRefusal(Team.create({ heroes: [hero] }, ofTeam), 'invalid_month');
      await expectRefusal(Team.bulkCreate([{ heroes: [hero] }], ofTeam), 'invalid_month');
    }
    expect([await Team.count(), await Hero.count()]).toEqual([0, 0]);

    Hero.beforeValidate((one) => void (one.born = '1980-12'));
    await Team.create({ heroes: [hero] }, { include: 'heroes' });
    expect(await stored(Hero)).toEqual(['1980-12']);
  });

  it("lets an association's scope give a nested row its required date", async () => {
    const Team = await db.plain().sync();
    const Hero = await db.heroes({ allowNull: false }, { teamId: DataTypes.INTEGER });
    Team.hasMany(Hero, { as: 'heroes', foreignKey: 'teamId', scope: { born: '1900' } });
    await Team.create({ heroes: [{}] }, { include: 'heroes' });
    await Team.bulkCreate([{ heroes: [{}] }], { include: 'heroes' });
    expect(await stored(Hero)).toEqual(['1900', '1900']);
  });

  it.each(OPTIONS)('names the row, in an error that can be sent, given %j', async (options) => {
    const label = {
      type: DataTypes.VIRTUAL,
      get() {
        return `b. ${this.born}`;
      },
    };
    const Hero = await db.heroes({}, { label, fullName: DataTypes.STRING }, { underscored: true });
    const bad = { fullName: 'bad', born: 'nonsense' };
    for (const write of [
      () => Hero.create(bad, options),
      () => Hero.bulkCreate([{ fullName: 'good', born: '1980' }, bad], options),
    ]) {
      const error = await expectRefusal(write(), 'invalid_format');
      expect(error.errors[0].instance.fullName).toBe('bad');
      expect(JSON.parse(JSON.stringify(error)).errors).toMatchObject([
        { path: 'born', value: 'nonsense' },
      ]);
    }
  });

  it('can send the errors that a validating bulkCreate gathers', async () => {
    const Hero = await db.heroes();
    const error = await Hero.bulkCreate([{ born: 'nonsense' }], { validate: true }).catch((e) => e);
    expect(JSON.parse(JSON.stringify(error.errors))[0].record.born).toBe('nonsense');
  });

  it('gives a plain DATE or DATEONLY an exact day, or refuses', async () => {
    const Hero = await db.heroes({}, { day: DataTypes.DATEONLY, time: DataTypes.DATE });
    const hero = await Hero.create({ id: 1 });
    const writes = [
      (values) => hero.update(values),
      (values) => Hero.upsert({ id: 1, ...values }),
      (values) => Hero.update(values, { where: {} }),
      (values) => Hero.update(values, { where: {}, validate: false }),
      (values) => Hero.bulkCreate([{ id: 1, ...values }], { updateOnDuplicate: ['day', 'time'] }),
    ];
    for (const [at, write] of writes.entries()) {
      const exact = FuzzyDate.from(`198${at}-04-03`);
      await write({ day: exact, time: exact });
      for (const name of ['day', 'time']) {
        for (const text of ['1980', '1980-04-03~', '-0044-03-15']) {
          const refused = write({ [name]: FuzzyDate.from(text) });
          await expect(refused).rejects.toMatchObject({ errors: [{ path: name }] });
        }
      }
      const found = await Hero.findOne({ where: { day: { [Op.in]: [exact] } } });
      expect(found.day).toBe(String(exact));
      expect(found.time.toISOString()).toBe(`${exact}T00:00:00.000Z`);
    }
    const where = { day: { [Op.lt]: FuzzyDate.from('1990') } };
    await expect(Hero.destroy({ where })).rejects.toThrow('1990 is not that');
  });

  // SQLite lets no second connection write while findOrCreate has its transaction.
  it.skipIf(db.dialect === 'sqlite').each([
    [['name', 'born'], { where: { name: 'a', born: '1980-04' } }],
    [['name', 'born1', 'born2'], { where: { name: 'a', born: { y: 1980, m: 4 } } }],
    [['name', 'born'], { where: { born: '1980-04' }, defaults: { name: 'a' } }],
    [['name', 'born'], { where: { name: 'a' }, defaults: { born: '1980-04' } }],
  ])('finds the winner of a race on a unique %j, given %j', async (fields, query) => {
    const Hero = await db.heroes({}, {}, { indexes: [{ unique: true, fields }] });
    Hero.beforeCreate(() => Hero.create({ name: 'a', born: '1980-04' }, { hooks: false }));
    const [hero, isCreated] = await Hero.findOrCreate(query);
    expect([String(hero.born), isCreated]).toEqual(['1980-04', false]);
  });

  it('finds no row by an empty list, and every row by an empty filter', async () => {
    const Hero = await db.heroes();
    await Hero.bulkCreate([{ name: 'a', born: '1980' }, { born: '1950' }, {}]);
    const count = (where) => Hero.count({ where });
    for (const toWhere of [fuzzyWhere, fuzzyColumnWhere]) {
      expect(await Hero.destroy({ where: toWhere(Hero, 'born', { equals: [] }) })).toBe(0);
      const any = toWhere(Hero, 'born', {});
      expect(await count(any)).toBe(3);
      expect(await count({ [Op.or]: [any, { name: 'a' }] })).toBe(3);
      expect(await count({ [Op.not]: any })).toBe(0);
      expect(await count({ born: '1980', ...any })).toBe(1);
    }
  });

  it("lets col('born') reach the plain column of an included model", async () => {
    const Hero = await db.heroes();
    const Pet = db.plain({ born: DataTypes.STRING });
    Hero.hasMany(Pet, { as: 'pets' });
    await Pet.sync();
    await Hero.create({ born: '1980', pets: [{ born: 'in spring' }] }, { include: 'pets' });
    const attributes = [[fn('max', col('born')), 'last']];
    const include = { association: 'pets', attributes: [] };
    expect(await Hero.findAll({ attributes, include, raw: true })).toEqual([{ last: 'in spring' }]);
  });
});
