import { FuzzyDate } from '@fuzzy-date/core';
import { fuzzyDateBehavior } from '@fuzzy-date/sequelize';
import { DataTypes, Sequelize } from 'sequelize';
import { createDatabase, DIALECTS } from '../tests/support/databases.js';
import { unservedQueries } from '../tests/support/sequelize-plans.js';
import { atMost, race, raceReads } from './measure.js';
import { reportPlans } from './plans.js';
import { isoStrings } from './samples.js';

const ROWS = 50_000;

async function compareOn(dialect, sequelize) {
  const define = (name, columns) =>
    sequelize.define(name, { name: DataTypes.STRING, ...columns }, { timestamps: false });
  const models = {
    ours: fuzzyDateBehavior(define('Fuzzy'), { attributes: ['born'] }).model,
    plain: define('Plain', { born1: DataTypes.DATEONLY, born2: DataTypes.DATEONLY }),
  };
  await sequelize.sync();
  const fuzzyRows = isoStrings(ROWS, { mixed: true }).map((born) => ({ name: 'Someone', born }));
  const plainRows = fuzzyRows.map(({ name, born }) => ({
    name,
    born1: FuzzyDate.from(born).earliest,
    born2: FuzzyDate.from(born).latest,
  }));

  const written = await race(
    {
      ours: () => models.ours.bulkCreate(fuzzyRows),
      plain: () => models.plain.bulkCreate(plainRows),
    },
    { rounds: 5, before: (name) => models[name].truncate() },
  );
  atMost(
    `\`bulkCreate\` of 50,000 against DATEONLY, ${dialect}`,
    written.ours,
    written.plain,
    0.7,
    'ms',
  );
  const read = await raceReads({
    ours: async () => (await models.ours.findAll()).map((row) => row.born).length,
    plain: async () => (await models.plain.findAll()).map((row) => [row.born1, row.born2]).length,
  });
  atMost(`\`findAll\` of 50,000 against DATEONLY, ${dialect}`, read.ours, read.plain, 1.15, 'ms');
}

export async function run() {
  for (const dialect of DIALECTS) {
    const database = await createDatabase(dialect);
    const sequelize = new Sequelize(database.options);
    try {
      await compareOn(dialect, sequelize);
    } finally {
      await sequelize.close();
      await database.drop();
    }
  }
  await reportPlans('Sequelize', unservedQueries);
}
