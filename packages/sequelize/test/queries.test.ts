import { FuzzyDate, RELATIONS } from '@fuzzy-date/core';
import { DataTypes, Op } from 'sequelize';
import { beforeAll, describe, expect, it } from 'vitest';
import { fc, valueText } from '../../../tests/support/arbitraries.js';
import { fuzzyColumnWhere, fuzzyOrder, fuzzyWhere } from '../src/index.js';
import { onEachDatabase, stored } from './harness.js';

const DATES = ['1980', '1985-04', '1750~', null, '../1850', '1990'];

onEachDatabase((db) => {
  it.each([
    [{}, [1, 1994, 1995]],
    [{ storage: 'integer' }, [-44, 0, 1]],
    [{ format: 'Y/m/d' }, [79, 1994]],
  ])('finds and sorts as core does in memory, stored as %j', async (storage, years) => {
    const Hero = await db.heroes(storage);
    const values = (...more) =>
      valueText(fc.constantFrom(...years, ...more)).map((text) => FuzzyDate.from(text));
    const rows = fc.sample(fc.option(values(), { freq: 15 }), 250);
    await Hero.bulkCreate(rows.map((born) => ({ born })));
    const sorted = rows.filter(Boolean).sort(FuzzyDate.compare);
    const expected = (test, direction) => [
      ...(direction === 'ASC' ? sorted : sorted.toReversed()).filter(test).map(String),
      ...rows.filter((row) => !row && test(row)),
    ];

    const operand = fc.oneof(values(-5), fc.constantFrom(...sorted));
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...Object.keys(RELATIONS)),
        operand,
        fc.constantFrom('ASC', 'DESC'),
        fc.boolean(),
        async (relation, other, direction, negated) => {
          const where = fuzzyWhere(Hero, 'born', { [relation]: other });
          const found = await stored(Hero, {
            where: negated ? { [Op.not]: where } : where,
            order: fuzzyOrder(Hero, 'born', direction),
          });
          expect(found).toEqual(
            expected((row) => Boolean(row?.[relation](other)) !== negated, direction),
          );
        },
      ),
      { numRuns: 150 },
    );
  });

  describe('on one table', () => {
    let Hero, Team;
    beforeAll(async () => {
      Team = await db.plain().sync();
      const scopes = {
        early: { where: { [Op.and]: [{ id: [1, 2, 3] }] } },
        of1980: { where: { born: '1980' } },
        latestFirst: { order: [['born', 'DESC']] },
      };
      Hero = await db.heroes(
        { attributes: ['born', 'died'] },
        { teamId: DataTypes.INTEGER },
        { underscored: true, scopes },
      );
      Team.hasMany(Hero, { as: 'heroes', foreignKey: 'teamId' });
      Hero.hasMany(Team, { as: 'rivals', foreignKey: 'id', constraints: false });
      await Team.bulkCreate([{ id: 1 }, { id: 2 }]);
      await Hero.bulkCreate(
        DATES.map((born, at) => ({ born, died: 2000 + at, teamId: at < 3 ? 1 : 2 })),
      );
    });

    it.each([
      [{ born: '1980' }, ['1980']],
      [{ born: { y: 1985, m: 4 } }, ['1985-04']],
      [{ born: '1750' }, []],
      [{ born: null }, [null]],
      [{ born: ['1980', '1750~'] }, ['1980', '1750~']],
      [{ born: [] }, []],
      [{ born: { [Op.not]: null }, id: [3, 4] }, ['1750~']],
      [{ born: { [Op.notIn]: ['1980', '1985-04', '1750~'] } }, ['../1850', '1990']],
      [{ born: { [Op.or]: ['1990', null] } }, [null, '1990']],
      [{ [Op.or]: { born: '1980', died: 2005 } }, ['1980', '1990']],
      [{ born: ['1980', '1990'], [Op.and]: { id: 6 } }, ['1990']],
    ])('where %o', async (where, expected) => {
      expect(await stored(Hero, { where, hooks: false })).toEqual(expected);
      expect(await Hero.count({ where })).toBe(expected.length);
    });

    it('composes with spreads, operators and scopes', async () => {
      const eighties = fuzzyWhere(Hero, 'born', { within: '198X' });
      const diedLater = fuzzyWhere(Hero, 'died', { certainlyAfter: 2000 });
      expect(await stored(Hero, { where: { ...eighties, ...diedLater } })).toEqual(['1985-04']);
      expect(await stored(Hero, { where: { [Op.or]: [eighties, { born: null }] } })).toEqual([
        '1980',
        '1985-04',
        null,
      ]);
      expect(
        await stored(Hero, {
          where: fuzzyWhere(Hero, 'born', { overlaps: ['198X', '1985/1999'] }),
        }),
      ).toEqual(['1985-04']);
      expect(await stored(Hero.scope('early'), { where: diedLater })).toEqual(['1985-04', '1750~']);
      expect(await stored(Hero.scope('of1980'))).toEqual(['1980']);
      expect(String((await Hero.scope('latestFirst').findOne()).born)).toBe('1990');
      expect(await Hero.max('id', { where: eighties })).toBe(2);
      expect(await Hero.count({ group: ['born'] })).toHaveLength(6);
    });

    it('filters and sorts inside includes', async () => {
      const heroesOf = async (include, options) => {
        const teams = await Team.findAll({
          include: { association: 'heroes', ...include },
          order: ['id'],
          ...options,
        });
        return teams.map(({ heroes }) => heroes.map(({ born }) => String(born)));
      };
      const where = fuzzyWhere(Hero, 'born', { certainlyBefore: 1900 });
      expect(await heroesOf({ where })).toEqual([['1750~'], ['../1850']]);
      expect(await heroesOf({ where: { born: '1990' } }, { limit: 1 })).toEqual([['1990']]);
      expect(await heroesOf({ limit: 1, order: [['born', 'DESC']] })).toEqual([
        ['1985-04'],
        ['1990'],
      ]);
      expect(await heroesOf({}, { where: { '$heroes.born$': ['1750~', null] } })).toEqual([
        ['1750~'],
        ['null'],
      ]);
      for (const step of ['heroes', Team.associations.heroes, { model: Hero, as: 'heroes' }]) {
        expect(await heroesOf({}, { order: ['id', [step, 'born', 'DESC']], limit: 2 })).toEqual([
          ['1985-04', '1980', '1750~'],
          ['1990', '../1850', 'null'],
        ]);
      }
    });

    it('reaches an include two levels down', async () => {
      const { rivals } = await Hero.findOne({
        include: { association: 'rivals', include: ['heroes'] },
        where: { id: 1, '$rivals.heroes.born$': { [Op.ne]: '1980' } },
        order: [['rivals', 'heroes', 'born']],
      });
      expect(rivals[0].heroes.map(({ born }) => String(born))).toEqual(['1750~', '1985-04']);
    });

    it('sorts a page that needs a subquery', async () => {
      const query = { include: 'rivals', order: [['born', 'DESC']], limit: 2 };
      expect(await stored(Hero, query)).toEqual(['1990', '1985-04']);
      expect((await Hero.findAll({ ...query, attributes: ['id'] })).map(({ id }) => id)).toEqual([
        6, 2,
      ]);
    });

    it('refuses what has no meaning, and names the way out', async () => {
      await expect(Hero.findAll({ where: { born: { [Op.gt]: '1980' } } })).rejects.toThrow(
        'certainlyBefore',
      );
      await expect(Hero.destroy({ where: { born: undefined } })).rejects.toThrow('undefined');
      await expect(Hero.destroy({ where: { born: "'; --" } })).rejects.toThrow('is not a date');
      await expect(Hero.max('born')).rejects.toThrow('max() has no meaning');
      await expect(Hero.findAll({ order: [['born', 'UP; --']] })).rejects.toThrow('ASC or DESC');
      expect(() => fuzzyWhere(Hero, 'born', { before: '1980' })).toThrow('possiblyBefore');
      expect(() => fuzzyWhere(Hero, 'born', { within: undefined })).toThrow('undefined');
      expect(() => fuzzyWhere(Hero, 'name', {})).toThrow('not a fuzzy date');
    });
  });

  it('finds rows to update, destroy, restore or create', async () => {
    const Hero = await db.heroes({}, {}, { timestamps: true, paranoid: true });
    await Hero.bulkCreate(DATES.map((born) => ({ born })));
    expect(await Hero.update({ born: '1979' }, { where: { born: '1980' } })).toEqual([1]);
    expect(await Hero.destroy({ where: fuzzyWhere(Hero, 'born', { possiblyBefore: 1980 }) })).toBe(
      3,
    );
    await Hero.restore({ where: { born: '1750~' } });
    for (const born of ['1990', '1991', '1991']) await Hero.findOrCreate({ where: { born } });
    expect(await stored(Hero)).toEqual(['1985-04', '1750~', null, '1990', '1991']);
    Hero.beforeFind((options) => void (options.where = { born: '1991' }));
    expect(await stored(Hero)).toEqual(['1991']);
  });

  it('filters a join table, by the date or by its columns', async () => {
    const [Person, Club] = [await db.plain().sync(), await db.plain().sync()];
    const Member = await db.heroes({}, { personId: DataTypes.INTEGER, clubId: DataTypes.INTEGER });
    Person.belongsToMany(Club, {
      as: 'clubs',
      through: { model: Member, unique: false },
      foreignKey: 'personId',
      otherKey: 'clubId',
    });
    const person = await Person.create();
    for (const born of ['1980', '1990'])
      await person.addClub(await Club.create({ name: born }), { through: { born } });
    const find = (where) =>
      Person.findOne({ include: { association: 'clubs', through: { where } } });
    for (const where of [fuzzyWhere, fuzzyColumnWhere]) {
      const { clubs } = await find(where(Member, 'born', { within: '198X' }));
      expect(clubs.map(({ name }) => name)).toEqual(['1980']);
    }
  });
});
