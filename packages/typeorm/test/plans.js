import { EntitySchema } from 'typeorm';
import { queriesWithoutIndex, sampleRowsSql } from '../../../tests/support/plans.js';
import { dataSourceFor } from './data-source.js';

/**
 * Fills a table of an empty PostgreSQL database, and names the queries that no index serves.
 * @param adapter The package: its source in a test, and its build in the benchmark.
 */
export async function unservedQueries({ fuzzyDateSchemaColumn, fuzzyWhere }, database, rows) {
  const Person = new EntitySchema({
    name: 'people',
    columns: {
      id: { type: Number, primary: true, generated: true },
      name: { type: String },
      born: fuzzyDateSchemaColumn(),
    },
  });
  const source = await dataSourceFor(database, {
    entities: [Person],
    synchronize: true,
  }).initialize();
  try {
    await source.query(
      `INSERT INTO people (name, born) SELECT name, text FROM (${sampleRowsSql(rows)}) sample`,
    );
    await source.query('ANALYZE people');
    return await queriesWithoutIndex(({ filter, direction, limit }) => {
      const [sql, parameters] = source
        .createQueryBuilder(Person, 'p')
        .setFindOptions({
          where: filter && fuzzyWhere(Person, 'born', filter),
          order: direction && { born: direction },
          take: limit,
        })
        .getQueryAndParameters();
      return source.query(`EXPLAIN ${sql}`, parameters);
    });
  } finally {
    await source.destroy();
  }
}
