import {
  addFuzzyDateColumns,
  fuzzyDateBehavior,
  fuzzyOrder,
  fuzzyWhere,
} from '@fuzzy-date/sequelize';
import { DataTypes, Sequelize } from 'sequelize';
import { queriesWithoutIndex, sampleRowsSql } from './plans.js';

/** Fills a table of an empty PostgreSQL database, and names the queries that no index serves. */
export async function unservedQueries(database, rows) {
  const sequelize = new Sequelize(database.options);
  try {
    const model = await sequelize
      .define('people', { name: DataTypes.STRING }, { timestamps: false })
      .sync();
    await addFuzzyDateColumns(sequelize.getQueryInterface(), 'people', 'born', { flags: 'column' });
    fuzzyDateBehavior(model, { attributes: ['born'], flags: 'column' });
    await sequelize.query(
      `INSERT INTO people (name, born1, born2) SELECT name, earliest, latest FROM (${sampleRowsSql(rows)}) sample`,
    );
    await sequelize.query('ANALYZE people');
    return await queriesWithoutIndex(async ({ filter, direction, limit }) => {
      let sql;
      await model.findAll({
        where: filter && fuzzyWhere(model, 'born', filter),
        order: direction && fuzzyOrder(model, 'born', direction),
        limit,
        raw: true,
        logging: (line) => (sql = line.slice(line.indexOf('SELECT'))),
      });
      return sequelize.query(`EXPLAIN ${sql}`, { type: 'SELECT' });
    });
  } finally {
    await sequelize.close();
  }
}
