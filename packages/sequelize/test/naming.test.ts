// The many ways in which a query can name a date.
import { col, DataTypes, fn, Op, Sequelize, where } from 'sequelize';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fuzzyColumnWhere, fuzzyDateBehavior, fuzzyWhere, readFuzzyDate } from '../src/index.js';
import { onEachDatabase } from './harness.js';

const DATES = ['1980', '1750~', null, '1980', '../1980'];

onEachDatabase((db) => {
  describe.each([{}, { minifyAliases: db.dialect === 'postgres', define: { underscored: true } }])(
    'with %j',
    (settings) => {
      let sequelize, Hero, Team;
      beforeAll(async () => {
        const operatorsAliases = { $or: Op.or, $ne: Op.ne };
        sequelize = new Sequelize({ ...db.options, ...settings, operatorsAliases });
        const timestamps = false;
        Team = sequelize.define('Team', {}, { timestamps });
        Hero = sequelize.define(
          'Hero',
          { year: { type: DataTypes.INTEGER, field: 'yr' } },
          { timestamps },
        );
        fuzzyDateBehavior(Hero, { attributes: ['birthDate'], flags: 'column' });
        Team.hasMany(Hero, { as: 'heroes', constraints: false });
        Hero.hasMany(Team, { as: 'rivals', foreignKey: 'id', constraints: false });
        await sequelize.sync({ force: true });
        await Team.create(
          { heroes: DATES.map((birthDate, at) => ({ id: at + 1, birthDate })) },
          { include: 'heroes' },
        );
      });
      afterAll(() => sequelize.close());
      const ids = async (query) =>
        (await Hero.findAll({ order: ['id'], ...query })).map(({ id }) => id);

      it('in a condition', async () => {
        for (const condition of [
          { birthDate: { year: 1980 } },
          { '$Hero.birthDate$': '1980' },
          { $or: [{ birthDate: '1980' }], birthDate: { $ne: null } },
          where(col('Hero.birthDate'), '1980'),
          where(Hero.getAttributes().birthDate, Op.in, ['1980']),
          [where(col('birthDate'), { [Op.eq]: '1980' })],
        ])
          expect(await ids({ where: condition })).toEqual([1, 4]);
        expect(await ids({ where: { birthDate: { [Op.notIn]: [] } } })).toHaveLength(5);
        await expect(ids({ where: where(col('birthDate'), '>', '1980') })).rejects.toThrow(
          'certainlyBefore',
        );
      });

      it('in the condition of an include', async () => {
        const filter = fuzzyWhere(Hero, 'birthDate', { within: '17XX' });
        for (const query of [
          { include: { association: 'heroes', where: filter }, limit: 1 },
          { include: { association: 'heroes', on: filter } },
          { include: 'heroes', where: { '$heroes.birthDate$': filter.birthDate } },
        ])
          expect((await Team.findAll(query))[0].heroes.map(({ id }) => id)).toEqual([2]);
      });

      it('for a query that goes through no model', async () => {
        const where = fuzzyColumnWhere(Hero, 'birthDate', { equals: '1750~' });
        expect(
          await sequelize.getQueryInterface().select(null, Hero.tableName, { where }),
        ).toMatchObject([{ id: 2 }]);
      });

      it('in an order', async () => {
        for (const name of ['birthDate', col('Hero.birthDate'), Hero.getAttributes().birthDate])
          expect(await ids({ order: [[name, 'DESC'], 'id'] })).toEqual([5, 1, 4, 2, 3]);
        const attributes = ['id', ['birthDate', 'since']];
        expect(await ids({ attributes, order: ['since', 'id'] })).toEqual([2, 1, 4, 5, 3]);
      });

      it('in the order of a raw page that excludes it', async () => {
        const page = await Hero.findAll({
          raw: true,
          attributes: { exclude: ['birthDate'] },
          include: { association: 'rivals', attributes: [] },
          order: ['birthDate', 'id'],
          limit: 2,
        });
        expect(page).toEqual([2, 1].map((id) => ({ id, year: null, TeamId: 1 })));
      });

      it('under an alias', async () => {
        const attributes = [['birthDate', 'since']];
        const team = await Team.findOne({
          include: { association: 'heroes', attributes, where: { id: 2 } },
        });
        expect(JSON.stringify(team.heroes)).toBe('[{"since":"1750~"}]');
        await expect(Hero.findAll({ attributes, raw: true })).rejects.toThrow('leave out raw');
      });

      it('in a group or a count', async () => {
        for (const group of ['birthDate', 'Hero.birthDate', col('Hero.birthDate')]) {
          const rows = await Hero.count({ attributes: ['birthDate'], group: [group] });
          const counts = rows.map((row) => `${readFuzzyDate(Hero, 'birthDate', row)} ${row.count}`);
          expect(counts.sort()).toEqual(['../1980 1', '1750~ 1', '1980 2', 'null 1']);
        }
        expect(await Hero.count({ col: 'birthDate' })).toBe(4);
        expect(await Hero.count({ col: 'birthDate', distinct: true, include: 'rivals' })).toBe(3);
        const attributes = [[fn('max', col('birthDate')), 'last']];
        await expect(Hero.findAll({ attributes })).rejects.toThrow('max() has no meaning');
      });
    },
  );
});
