import { DataTypes } from 'sequelize';
import { expect, it } from 'vitest';
import { fuzzyDateBehavior, readFuzzyDate } from '../src/index.js';
import { onEachDatabase, stored } from './harness.js';

const PAIR = { born1: DataTypes.DATEONLY, born2: DataTypes.DATEONLY };

onEachDatabase((db) => {
  /** A table that another program filled, and a model with the behavior on it. */
  async function legacy(pairs, declared = {}) {
    const { tableName } = await db.plain(PAIR).sync();
    const queries = db.sequelize.getQueryInterface();
    await db.sequelize.transaction(async (transaction) => {
      if (db.dialect === 'mysql')
        await db.sequelize.query("SET SESSION sql_mode = ''", { transaction });
      await queries.bulkInsert(
        tableName,
        pairs.map(([born1, born2]) => ({ born1, born2 })),
        { transaction },
      );
    });
    return fuzzyDateBehavior(db.plain(declared, { tableName }), { attributes: ['born'] }).model;
  }

  it.each([[{}], [PAIR]])(
    'opens a table of yii2-fuzzydate, with the columns declared as %o',
    async (declared) => {
      const Hero = await legacy(
        [
          ['2008-12-03', '2008-12-03'],
          ['1980-01-01', '1989-12-31'],
          ['1980-01-01', null],
          [null, null],
        ],
        declared,
      );
      await Hero.create({ born: '1994' });
      expect(await stored(Hero)).toEqual(['2008-12-03', '198X', '1980/..', null, '1994']);
      expect(await Hero.count({ where: { born2: '1994-12-31' } })).toBe(1);
    },
  );

  // PostgreSQL cannot store them.
  if (db.dialect !== 'postgres') {
    it('reads zero dates as the year or month that they mean', async () => {
      const Hero = await legacy(
        ['1980-00-00', '1980-02-00', '0000-00-00'].map((day) => [day, day]),
      );
      expect(await stored(Hero)).toEqual(['1980', '1980-02', null]);
      for (const hero of await Hero.findAll()) await hero.update({ born: hero.born });
      expect(await stored(Hero, { where: { born: ['1980', '1980-02', null] } })).toHaveLength(3);
    });
  }

  it('names a corrupt row only when it is read, and lets it be repaired', async () => {
    const Hero = await legacy([['1990-01-01', '1980-01-01']]);
    const hero = await Hero.findOne();
    await hero.update({ name: 'still editable' });
    expect(() => hero.born).toThrow(
      `${Hero.name} (id = 1) has a corrupt date in the column born1/born2`,
    );
    await hero.update({ born: '1985' });
    expect(await stored(Hero)).toEqual(['1985']);
  });

  it('selects the attribute by its name', async () => {
    const Hero = await db.heroes({}, {}, { underscored: true });
    await Hero.create({ name: 'A', born: '1750~' });
    const json = async (attributes) => (await Hero.findOne({ attributes })).toJSON();
    expect(await json(['born'])).toEqual({ born: '1750~' });
    expect(await json({ exclude: ['born'] })).toEqual({ id: 1, name: 'A' });
    expect(await json(['born1'])).toEqual({ born1: '1750-01-01' });
    expect((await Hero.findOne({ attributes: ['name'] })).born).toBeUndefined();
    const half = await Hero.findOne({ attributes: ['born1'] });
    expect(() => half.born).toThrow('born2, which was not selected');
  });

  it('reads through includes and raw rows', async () => {
    const Team = await db.plain().sync();
    const Hero = await db.heroes({}, { teamId: DataTypes.INTEGER }, { underscored: true });
    Team.hasMany(Hero, { as: 'heroes', foreignKey: 'teamId' });
    await (await Team.create()).createHero({ born: '1750~' });

    const team = await Team.findOne({ include: { association: 'heroes', attributes: ['born'] } });
    expect(team.toJSON().heroes).toEqual([{ born: '1750~' }]);
    const [[bySql]] = await db.sequelize.query(
      `SELECT * FROM ${Hero.queryGenerator.quoteTable(Hero.tableName)}`,
    );
    const values = [
      team.heroes[0].born,
      readFuzzyDate(Hero, 'born', await Hero.findOne({ raw: true })),
      readFuzzyDate(Hero, 'born', bySql),
      readFuzzyDate(Hero, 'born', await Team.findOne({ include: 'heroes', raw: true }), {
        as: 'heroes',
      }),
    ];
    expect(values.map(String)).toEqual(Array(4).fill('1750~'));
    expect(() => readFuzzyDate(Hero, 'born', {})).toThrow('not selected');
  });

  it.each([true, false])('is rebuilt from cached JSON, with raw: %s', async (raw) => {
    const Hero = await db.heroes();
    const json = (await Hero.create({ born: '1750~' })).toJSON();
    expect(Hero.build(json, { isNewRecord: false, raw }).toJSON()).toEqual(json);
  });

  it('ignores an old column that has the name of the attribute', async () => {
    const Hero = await db.heroes();
    await Hero.create({ born: '1980' });
    const sql = `SELECT *, 'long ago' AS born FROM ${Hero.queryGenerator.quoteTable(Hero.tableName)}`;
    const [hero] = await db.sequelize.query(sql, { model: Hero });
    expect([String(hero.born), hero.changed()]).toEqual(['1980', false]);
  });
});
