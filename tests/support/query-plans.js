import {
  addFuzzyDateColumns,
  fuzzyDateBehavior,
  fuzzyOrder,
  fuzzyWhere,
} from '@fuzzy-date/sequelize';
import { DataTypes } from 'sequelize';

/** Each matches a few percent of the rows at most. */
const FILTERS = {
  equals: '1750',
  within: '175X',
  contains: '1502-06',
  overlaps: '1502',
  certainlyBefore: '1505',
  possiblyBefore: '1505',
  certainlyAfter: '1995',
  possiblyAfter: '1995',
};

export const QUERY_COUNT = Object.keys(FILTERS).length + 2;

/** Fills a PostgreSQL table, and names the queries whose plan reads it without an index. */
export async function queriesWithoutIndex(sequelize, rows) {
  const table = `people_${rows}`;
  const model = await sequelize
    .define(table, { name: DataTypes.STRING }, { tableName: table, timestamps: false })
    .sync();
  await addFuzzyDateColumns(sequelize.getQueryInterface(), table, 'born', { flags: 'column' });
  fuzzyDateBehavior(model, { attributes: ['born'], flags: 'column' });
  // Days, months and years over five centuries; about 1% each open at the start, at the end, and null.
  await sequelize.query(`
    INSERT INTO ${table} (name, born1, born2)
    SELECT md5(n::text),
      CASE WHEN n % 101 > 0 AND n % 107 > 0 THEN first END,
      CASE WHEN n % 103 > 0 AND n % 107 > 0 THEN first + (ARRAY[0, 30, 364])[n % 3 + 1] END
    FROM (SELECT n, DATE '1500-01-01' + (n::bigint * 7919 % 182621)::int AS first FROM generate_series(1, ${rows}) n) days`);
  await sequelize.query(`ANALYZE ${table}`);

  const queries = [
    ...Object.entries(FILTERS).map(([name, date]) => [
      name,
      { where: fuzzyWhere(model, 'born', { [name]: date }) },
    ]),
    ...['ASC', 'DESC'].map((direction) => [
      direction,
      { order: fuzzyOrder(model, 'born', direction), limit: 50 },
    ]),
  ];
  const unserved = [];
  for (const [name, query] of queries) {
    let sql;
    await model.findAll({
      ...query,
      raw: true,
      logging: (line) => (sql = line.slice(line.indexOf('SELECT'))),
    });
    const plan = JSON.stringify(await sequelize.query(`EXPLAIN ${sql}`, { type: 'SELECT' }));
    if (plan.includes('Seq Scan') || !plan.includes(`${table}_born1_`)) unserved.push(name);
  }
  return unserved;
}
