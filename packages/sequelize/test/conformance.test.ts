import { conformanceChecks } from '@fuzzy-date/sql/conformance';
import { Op } from 'sequelize';
import { it } from 'vitest';
import { fuzzyOrder, fuzzyWhere } from '../src/index.js';
import { onEachDatabase } from './harness.js';

onEachDatabase((db) => {
  const adapter = {
    async createTable(options) {
      const Hero = await db.heroes({ flags: undefined, ...options });
      return {
        insert: (inputs) => Hero.bulkCreate(inputs.map((born) => ({ born }))),
        update: (born) => Hero.update({ name: 'A', born }, { where: {} }),
        async find({ filter, negate, direction }) {
          const where = fuzzyWhere(Hero, 'born', filter);
          const heroes = await Hero.findAll({
            where: negate ? { [Op.not]: where } : where,
            order: direction ? fuzzyOrder(Hero, 'born', direction) : ['id'],
          });
          return heroes.map(({ born }) => born);
        },
      };
    },
    codeOf: (error) => error.errors?.[0].original.code,
  };
  it.each(Object.entries(conformanceChecks))('%s', (_, check) => check(adapter));
});
