// What every ORM's query plans are checked with, on PostgreSQL.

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

/** By name: a `filter`, or the `direction` and `limit` of a first sorted page. */
const QUERIES = [
  ...Object.entries(FILTERS).map(([name, date]) => [name, { filter: { [name]: date } }]),
  ...['ASC', 'DESC'].map((direction) => [direction, { direction, limit: 50 }]),
];

export const QUERY_COUNT = QUERIES.length;

/**
 * A SELECT of `name`, the DATEs `earliest` and `latest`, and their canonical `text`: days, months
 * and years over five centuries, with about 1% each open at the start, at the end, and null.
 */
export const sampleRowsSql = (rows) => `
  SELECT md5(n::text) AS name,
    CASE WHEN has_start THEN first END AS earliest,
    CASE WHEN has_end THEN (first + ('1 ' || unit)::interval)::date - 1 END AS latest,
    CASE WHEN has_start AND has_end THEN to_char(first, pattern)
      WHEN has_start THEN to_char(first, pattern) || '/..'
      WHEN has_end THEN '../' || to_char(first, pattern) END AS text
  FROM generate_series(1, ${rows}) n,
    LATERAL (SELECT n % 101 > 0 AND n % 107 > 0 AS has_start, n % 103 > 0 AND n % 107 > 0 AS has_end) ends,
    LATERAL (SELECT CASE WHEN has_start AND has_end THEN n % 3 + 1 ELSE 3 END AS kind) kinds,
    LATERAL (SELECT (ARRAY['day', 'month', 'year'])[kind] AS unit, (ARRAY['YYYY-MM-DD', 'YYYY-MM', 'YYYY'])[kind] AS pattern) units,
    LATERAL (SELECT date_trunc(unit, (DATE '1500-01-01' + (n::bigint * 7919 % 182621)::int)::timestamp)::date AS first) days`;

/**
 * Names the queries whose plan reads the table without one of the date's indexes.
 * @param explain Takes `{ filter }` or `{ direction, limit }`, and gives the rows of EXPLAIN.
 */
export async function queriesWithoutIndex(explain) {
  const unserved = [];
  for (const [name, query] of QUERIES) {
    const plan = JSON.stringify(await explain(query));
    if (plan.includes('Seq Scan') || !/Index (Only )?Scan[^"]* (on|using) \S*born/.test(plan))
      unserved.push(name);
  }
  return unserved;
}
