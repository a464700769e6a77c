import { FuzzyDate } from '@fuzzy-date/core';
import { DataTypes, literal, Sequelize } from 'sequelize';
import { describe, expect, it } from 'vitest';
import { fuzzyDateBehavior } from '../src/index.js';
import { expectRefusal, onEachDatabase, stored } from './harness.js';

const OPTIONS = [
  {},
  { fields: ['id', 'born'] },
  { validate: false },
  { hooks: false },
  { fields: ['id', 'born'], validate: false, hooks: false },
];

const first = (Hero, { transaction }) => Hero.findByPk(1, { transaction });

/** Each writes `born` to row 1, which the second group finds holding 1900?. */
const INSERTS = {
  create: (Hero, born, options) => Hero.create({ id: 1, born }, options),
  'create raw': (Hero, born, options) => Hero.create({ id: 1, born }, { ...options, raw: true }),
  bulkCreate: (Hero, born, options) => Hero.bulkCreate([{ id: 1, born }], options),
  'bulkCreate individualHooks': (Hero, born, options) =>
    Hero.bulkCreate([{ id: 1, born }], { ...options, individualHooks: true }),
  upsert: (Hero, born, options) => Hero.upsert({ id: 1, born }, options),
  findOrCreate: (Hero, born, options) =>
    Hero.findOrCreate({ where: { id: 1 }, defaults: { born }, ...options }),
  findCreateFind: (Hero, born, options) =>
    Hero.findCreateFind({ where: { id: 1 }, defaults: { born }, ...options }),
};
const UPDATES = {
  save: async (Hero, born, options) =>
    Object.assign(await first(Hero, options), { born }).save(options),
  setDataValue: async (Hero, born, options) => {
    const hero = await first(Hero, options);
    hero.setDataValue('born', born);
    await hero.save(options);
  },
  'instance update': async (Hero, born, options) =>
    (await first(Hero, options)).update({ born }, options),
  'static update': (Hero, born, options) => Hero.update({ born }, { where: { id: 1 }, ...options }),
  'static update, no side effects': (Hero, born, options) =>
    Hero.update({ born }, { where: {}, sideEffects: false, ...options }),
  'static update individualHooks': (Hero, born, options) =>
    Hero.update({ born }, { where: {}, individualHooks: true, ...options }),
  'upsert over a row': INSERTS.upsert,
  updateOnDuplicate: (Hero, born, options) =>
    Hero.bulkCreate([{ id: 1, born }], { updateOnDuplicate: ['born'], ...options }),
};

onEachDatabase((db) => {
  it.each(Object.entries({ ...INSERTS, ...UPDATES }))(
    '%s stores or refuses under every option',
    async (name, write) => {
      const Hero = await db.heroes({}, {}, { underscored: true });
      const before = name in UPDATES ? ['1900?'] : [];
      const reset = async () => {
        await Hero.destroy({ where: {} });
        await Hero.bulkCreate(before.map((born) => ({ id: 1, born })));
      };
      for (const options of OPTIONS) {
        // 1994 ends on the day that Pacific/Kiritimati skipped.
        for (const born of ['1994', '../1850~', null]) {
          await reset();
          await write(Hero, born, options);
          expect(await stored(Hero), JSON.stringify(options)).toEqual([born]);
        }
        await reset();
        await expectRefusal(write(Hero, '2023-02-30', options), 'invalid_day');
        expect(await stored(Hero)).toEqual(before);
      }
      const transaction = await db.sequelize.transaction();
      await write(Hero, '1980', { transaction });
      expect(await stored(Hero, { transaction })).toEqual(['1980']);
      await transaction.rollback();
      expect(await stored(Hero)).toEqual(before);
    },
  );

  it.each(['create', 'bulkCreate'])(
    'a nested %s from a model without the behavior',
    async (method) => {
      const Team = await db.plain().sync();
      const Hero = await db.heroes({}, { teamId: DataTypes.INTEGER });
      const association = Team.hasMany(Hero, { as: 'heroes', foreignKey: 'teamId' });
      let hookRuns = 0;
      for (const hook of ['beforeCreate', 'beforeBulkCreate'])
        Hero.addHook(hook, () => void hookRuns++);
      const create = (born, options) => {
        const team = { name: 'A', heroes: [{ born }] };
        return Team[method](method === 'create' ? team : [team], {
          include: [{ association, ...options }],
        });
      };
      for (const options of [{}, { hooks: false, validate: false }, { fields: ['born'] }]) {
        await create('1750~', options);
        await expectRefusal(create('1750-13', options), 'invalid_month');
      }
      expect(await stored(Hero)).toEqual(['1750~', '1750~', '1750~']);
      expect(hookRuns).toBe(method === 'create' ? 2 : 4);
    },
  );

  it('writes the columns as yii2-fuzzydate does', async () => {
    const Hero = await db.heroes();
    await Hero.bulkCreate(
      [{ y: '2008', m: '2', d: '', p: '' }, 79, FuzzyDate.from('1850?/..')].map((born) => ({
        born,
      })),
    );
    expect(await Hero.findAll({ attributes: ['born'], order: ['id'], raw: true })).toEqual([
      { born1: '2008-02-01', born2: '2008-02-29', bornFlags: null },
      { born1: '0079-01-01', born2: '0079-12-31', bornFlags: null },
      { born1: '1850-01-01', born2: null, bornFlags: '?' },
    ]);
  });

  it('leaves the date alone where it is undefined or not among the fields', async () => {
    const Hero = await db.heroes();
    const hero = await Hero.create({ born: '1980' });
    await hero.update({ name: 'A', born: '1990' }, { fields: ['name'] });
    await hero.set({ born: undefined }).save();
    await Hero.update({ name: 'B', born: 'nonsense' }, { where: {}, fields: ['name'] });
    await Hero.upsert({ id: hero.id, name: 'C' });
    await Hero.create({ name: 'D', born: '1990' }, { fields: ['name'] });
    expect(await stored(Hero)).toEqual(['1980', null]);
  });

  it('reports a bad date together with other errors, and recovers from it', async () => {
    const Hero = await db.heroes({}, { name: { type: DataTypes.STRING, allowNull: false } });
    const hero = Hero.build({ born: '1980-13' });
    const error = await hero.validate().catch((cause) => cause);
    expect(error.errors.map(({ path }) => path).sort()).toEqual(['born', 'name']);
    expect(() => hero.born).toThrow('no month 13');
    await hero.update({ name: 'A', born: '1980' });
    hero.born = literal('1');
    await expectRefusal(hero.save(), 'invalid_type');
    await hero.reload();
    expect([String(hero.born), hero.changed()]).toEqual(['1980', false]);
    const bulk = Hero.bulkCreate(
      [
        { name: 'B', born: 'x' },
        { name: 'C', born: 'y' },
      ],
      { validate: true },
    );
    await expect(bulk).rejects.toMatchObject({ name: 'AggregateError', errors: { length: 2 } });
  });

  it('tracks changes', async () => {
    const hero = await (await db.heroes()).create({ born: '1980' });
    hero.born = { y: 1980 };
    expect(hero.changed()).toBe(false);
    hero.born = '1990';
    expect([hero.changed('born'), hero.changed().includes('born')]).toEqual([true, true]);
    expect([hero.previous('born'), hero.previous().born].map(String)).toEqual(['1980', '1980']);
    await hero.save();
    expect([hero.changed('born'), String(hero.previous('born'))]).toEqual([false, '1990']);
    hero.born2 = '1991-12-31';
    expect([hero.changed('born'), String(hero.born)]).toEqual([true, '1990/1991']);
  });

  it('takes edited JSON back', async () => {
    const Hero = await db.heroes();
    const hero = await Hero.create({ name: 'A', born: '1980~' });
    expect(hero.toJSON()).toEqual({ id: 1, name: 'A', born: '1980~' });
    await hero.update({ ...hero.toJSON(), born: '1981' });
    await hero.update({ ...hero.get(), born: '1982' });
    expect(await stored(Hero)).toEqual(['1982']);
    await hero.update({ ...hero.get(), born2: '1983-12-31' });
    expect(await stored(Hero)).toEqual(['1982/1983']);
    await Hero.update({ ...hero.toJSON(), born: '1984' }, { where: { id: 1 } });
    await expectRefusal(hero.update({ born: '1990', born1: '1970-01-01' }), 'ambiguous');
    expect(await stored(Hero)).toEqual(['1984']);
  });

  describe('the columns', () => {
    it('can be written as a pair', async () => {
      const Hero = await db.heroes();
      const hero = await Hero.create({ born1: '1980-01-01', born2: null });
      await hero.update({ born2: '1989-12-31' }, { fields: ['born2'] });
      expect(await stored(Hero)).toEqual(['198X']);
      await Hero.update({ born1: '1990-04-01', born2: '1990-04-30' }, { where: {} });
      expect(await stored(Hero)).toEqual(['1990-04']);
    });

    it('are never reversed or torn', async () => {
      const Hero = await db.heroes();
      const { id } = await Hero.create({ born: '1980' });
      const load = (options) => Hero.findByPk(id, options);
      await expectRefusal(
        (await load()).update({ born1: '1990-01-01' }, { validate: false }),
        'reversed_range',
      );
      await expectRefusal((await load()).update({ born1: '1980-02-30' }), 'invalid_day');
      await expectRefusal((await load()).update({ born1: new Date() }), 'has_time');
      await expectRefusal((await load()).set('born', '1970').save({ fields: ['born1'] }), 'lossy');
      await expectRefusal(
        (await load({ attributes: ['id'] })).update({ born1: '1970-01-01' }),
        'lossy',
      );
      await expectRefusal(Hero.update({ born1: '1970-01-01' }, { where: {} }), 'lossy');
      await expectRefusal(Hero.create({ born1: '1970-01-01' }), 'lossy');
      await expectRefusal(Hero.upsert({ id, born2: '1990-01-01' }), 'lossy');
      await expectRefusal(
        Hero.bulkCreate([{ id, born: '1970' }], { updateOnDuplicate: ['born1'] }),
        'lossy',
      );
      await expect(Hero.increment('born1', { where: {} })).rejects.toThrow('no meaning');
      expect(await stored(Hero)).toEqual(['1980']);
    });

    it('are written whole by each of two concurrent editors', async () => {
      const Hero = await db.heroes();
      await Hero.create({ born: '1980' });
      const [one, other] = [await Hero.findOne(), await Hero.findOne()];
      await one.update({ born: '1980-12' });
      await other.update({ born2: '1980-01-31' });
      expect(await stored(Hero)).toEqual(['1980-01']);
    });

    it('take NULL under omitNull', async () => {
      const sequelize = new Sequelize({ ...db.options, omitNull: true });
      const { model: Hero } = fuzzyDateBehavior(sequelize.define('OmitNull', {}), {
        attributes: ['born'],
      });
      await Hero.sync();
      await (await Hero.create({ born: '1980' })).update({ born: '1970/..' });
      expect(await stored(Hero)).toEqual(['1970/..']);
      await Hero.update({ born: '../1990' }, { where: {} });
      expect(await stored(Hero)).toEqual(['../1990']);
      await sequelize.close();
    });
  });

  it.each([
    ['beforeSave', (Hero) => Hero.findOne().then((hero) => hero.update({ name: 'B' }))],
    ['beforeUpdate', (Hero) => Hero.update({ name: 'B' }, { where: {}, individualHooks: true })],
    ['beforeBulkUpdate', (Hero) => Hero.update({ name: 'B' }, { where: {} })],
    ['beforeBulkCreate', (Hero) => Hero.bulkCreate([{ id: 1 }], { updateOnDuplicate: ['born'] })],
  ])('stores or refuses what a %s hook assigns', async (hook, write) => {
    const Hero = await db.heroes();
    await Hero.create({ born: '1980' });
    let born = '1990-13';
    Hero.addHook(hook, (subject) => {
      if (hook === 'beforeBulkUpdate') subject.fields.push('born');
      (subject.attributes ?? [subject].flat()[0]).born = born;
    });
    await expectRefusal(write(Hero), 'invalid_month');
    born = '1990~';
    await write(Hero);
    expect(await stored(Hero)).toEqual(['1990~']);
  });
});
