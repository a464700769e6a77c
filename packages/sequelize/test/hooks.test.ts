// What the differential test cannot show with exact, valid days.
import { DataTypes, Op } from 'sequelize';
import { expect, it } from 'vitest';
import { fuzzyWhere } from '../src/index.js';
import { expectRefusal, onEachDatabase, stored } from './harness.js';

onEachDatabase((db) => {
  async function twoHeroes(attributes, options) {
    const Hero = await db.heroes({}, attributes, options);
    await Hero.bulkCreate([{ born: '1980' }, { born: '1990~' }]);
    return Hero;
  }

  it('keeps a filter under a hook that sets Op.and, and shows it by its name', async () => {
    const Hero = await twoHeroes();
    let keys;
    Hero.beforeBulkDestroy(({ where }) => {
      keys = Reflect.ownKeys(where);
      where[Op.and] = [{ name: null }];
    });
    await Hero.destroy({ where: fuzzyWhere(Hero, 'born', { within: '198X' }) });
    expect([keys, await stored(Hero)]).toEqual([['born'], ['1990~']]);
  });

  it('never lets "not given" erase a date', async () => {
    const validate = {
      staysDated() {
        if (this.id && this.born === null) throw new Error('cannot be cleared');
      },
    };
    const Hero = await twoHeroes({}, { validate });
    const [upserted] = await Hero.upsert({ id: 1, name: 'A' });
    const [merged] = await Hero.bulkCreate([{ id: 1 }], { updateOnDuplicate: ['name'] });
    const unselected = await Hero.findByPk(1, { attributes: ['id'] });
    const built = Hero.build({ id: 1, name: 'B' });
    for (const hero of [upserted, merged, unselected, built]) {
      expect(hero.born === null).toBe(hero === built);
      await Hero.update(hero.toJSON(), { where: { id: 1 } });
    }
    expect(await stored(Hero)).toEqual(['1980', '1990~']);
    const inserted = [await Hero.create({}), ...(await Hero.bulkCreate([{}]))];
    expect(inserted.map(({ born }) => born)).toEqual([null, null]);
  });

  it('writes all columns under individualHooks, whoever wrote in between', async () => {
    const Hero = await twoHeroes();
    Hero.beforeUpdate(() => Hero.update({ born: '1900?' }, { where: { id: 1 }, hooks: false }));
    await Hero.update({ born: '1980/1981' }, { where: { id: 1 }, individualHooks: true });
    expect(await stored(Hero)).toEqual(['1980/1981', '1990~']);
  });

  it('stores no row under individualHooks if a later one is bad', async () => {
    const Hero = await twoHeroes();
    const individualHooks = true;
    const rows = [{ born: '1970' }, { born: '1970-13' }];
    await expectRefusal(Hero.bulkCreate(rows, { individualHooks }), 'invalid_month');
    Hero.beforeUpdate((hero) => void (hero.born = rows[hero.id - 1].born));
    await expectRefusal(Hero.update({ born: 1 }, { where: {}, individualHooks }), 'invalid_month');
    expect(await stored(Hero)).toEqual(['1980', '1990~']);
  });

  it('refuses a bad date that validation never saw', async () => {
    const Hero = await twoHeroes();
    const skipped = { validate: true, skip: ['born'] };
    await expectRefusal(Hero.bulkCreate([{ born: '1980-13' }], skipped), 'invalid_month');
    await expectRefusal(Hero.create({ born: '1980-13' }, skipped), 'invalid_month');
    Hero.afterValidate((hero) => void (hero.born = hero.name));
    await expectRefusal(Hero.upsert({ id: 1, name: '1980-13' }), 'invalid_month');
    await expectRefusal(Hero.create({ name: '1980-13' }), 'invalid_month');
    expect(await stored(Hero)).toEqual(['1980', '1990~']);
  });

  it('keeps the date, good or bad, through set with reset', async () => {
    const Hero = await twoHeroes();
    const reset = async (born) => (await Hero.findByPk(1)).set({ id: 1, born }, { reset: true });
    await expectRefusal((await reset('2000-13')).save(), 'invalid_month');
    await (await reset('2000')).save();
    expect(await stored(Hero)).toEqual(['2000', '1990~']);
  });

  it('answers for the columns too, and lists them as changed beside the date', async () => {
    const hero = await (await twoHeroes()).findByPk(1);
    hero.born = '1985';
    hero.born = '1986?';
    expect(hero.changed().sort()).toEqual(['born', 'born1', 'born2', 'bornFlags']);
    expect(JSON.parse(JSON.stringify(hero.previous()))).toEqual({
      born: '1980',
      born1: '1980-01-01',
      born2: '1980-12-31',
      bornFlags: null,
    });
    expect([hero.changed('born1'), hero.previous('born1'), String(hero.previous('born'))]).toEqual([
      true,
      '1980-01-01',
      '1980',
    ]);
    expect([hero.born1, hero.getDataValue('born2'), hero.get().bornFlags]).toEqual([
      '1986-01-01',
      '1986-12-31',
      '?',
    ]);
    await hero.save();
    expect([hero.changed('born1'), hero.previous('born1')]).toEqual([false, '1986-01-01']);
  });

  it('takes a list of the columns for the date, and the other way round', async () => {
    const Hero = await twoHeroes();
    const fields = ['id', 'born1', 'born2'];
    const pair = { born1: '1905-01-01', born2: '1905-12-31' };
    const first = await (await Hero.findByPk(1)).update({ born: '1901?' }, { fields });
    await Hero.update({ born: '1902' }, { where: { id: 2 }, fields });
    await Hero.create({ id: 3, born: '1903~' }, { fields });
    await Hero.bulkCreate([{ id: 4, born: '1904' }, { id: 5 }, { id: 6 }], { fields });
    await Hero.update(pair, { where: { id: 5 }, fields: ['born'] });
    await Hero.upsert({ id: 6, born: '1906' }, { fields });
    expect(await stored(Hero)).toEqual(['1901?', '1902', '1903~', '1904', '1905', '1906']);
    expect(first.changed()).toBe(false);
  });

  it('leaves flags that an instance never loaded', async () => {
    const Hero = await twoHeroes();
    const hero = await Hero.findByPk(2, { attributes: ['id', 'born1', 'born2'] });
    await hero.update({ born2: '1991-12-31' });
    await Hero.update({ bornFlags: '?' }, { where: { id: 1 } });
    await expectRefusal(Hero.update({ bornFlags: '!' }, { where: {} }), 'invalid_format');
    expect(await stored(Hero)).toEqual(['1980?', '1990~/1991~']);
  });

  it('stores columns in the form that queries look for', async () => {
    const Hero = await db.heroes({ format: 'd/m/Y' }, { wins: DataTypes.INTEGER });
    await Hero.create({ born1: '1980-01-01', born2: '1980-12-31' });
    await Hero.create({ born1: '', born2: '' });
    await Hero.create({});
    await Hero.update(
      { born1: '1980-00-00', born2: '1980-00-00' },
      { where: { id: 3 }, validate: false },
    );
    expect(await Hero.count({ where: { born: '1980' } })).toBe(2);
    expect(await Hero.count({ where: { born: null } })).toBe(1);
  });

  it('keeps a date that is assigned while the instance is being saved', async () => {
    const Hero = await twoHeroes();
    const hero = await Hero.findByPk(1);
    db.sequelize.addHook('beforeQuery', 'meanwhile', () => {
      db.sequelize.removeHook('beforeQuery', 'meanwhile');
      hero.born = '2000';
    });
    await hero.update({ name: 'A' });
    await hero.save();
    expect(await stored(Hero)).toEqual(['2000', '1990~']);
  });

  it('keeps the previous date and its columns in step, as history plug-ins need', async () => {
    const [Hero, History] = [await twoHeroes(), await db.heroes()];
    Hero.beforeUpdate((hero) => History.create({ ...hero._previousDataValues, id: undefined }));
    const hero = await Hero.findByPk(1);
    await hero.update({ born: '1981' });
    hero.setDataValue('born1', '1980-01-01');
    hero.setDataValue('born2', '1980-12-31');
    await hero.save();
    expect([await stored(Hero), await stored(History)]).toEqual([
      ['1980', '1990~'],
      ['1980', '1981'],
    ]);
    await hero
      .set('born', '1')
      .set('born', 2)
      .set('born', 3)
      .reload({ attributes: ['born'] });
    expect(String(hero.previous('born'))).toBe('1980');
  });

  it('leaves a date out of JSON once it is deleted from dataValues', async () => {
    const hero = await (await twoHeroes()).findByPk(1);
    delete hero.dataValues.born;
    expect(hero.toJSON()).toEqual({ id: 1, name: null });
  });

  it('runs the rules of declared columns', async () => {
    const column = () => ({
      type: DataTypes.DATEONLY,
      allowNull: false,
      validate: { isAfter: '1900-01-01' },
    });
    const Hero = await twoHeroes({ born1: column(), born2: column() });
    const hero = await Hero.findByPk(1);
    await expect(Hero.create({ born: '1800' })).rejects.toThrow('isAfter on born1');
    await expect(hero.update({ born: '1800' })).rejects.toThrow('isAfter on born1');
    await expect(Hero.update({ born: '1950/..' }, { where: {} })).rejects.toThrow(
      'born2 cannot be null',
    );
  });

  it('refuses a nested bulkCreate that lists only the columns', async () => {
    const Team = await db.plain().sync();
    const Hero = await db.heroes({}, { teamId: DataTypes.INTEGER });
    const association = Team.hasMany(Hero, { as: 'heroes', foreignKey: 'teamId' });
    const include = { association, fields: ['born1', 'born2'] };
    await expect(Team.bulkCreate([{ heroes: [{ born: '1750~' }] }], { include })).rejects.toThrow(
      'must list',
    );
  });
});
