import { createHash } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { FuzzyDate } from '@fuzzy-date/core';
import { buildSync } from 'esbuild';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { createDatabase, DIALECTS } from '../../../tests/support/databases.js';
import { filterCondition, FuzzyTextColumn, givenRelations } from '../src/index.js';

it('runs with no part of Node, and names long indexes as stored databases have them', () => {
  const { outputFiles } = buildSync({
    entryPoints: [`${import.meta.dirname}/../src/index.ts`],
    ...{ bundle: true, platform: 'browser', globalName: 'sql', write: false },
  });
  const bundled = runInNewContext(`${outputFiles[0].text}; sql`, { TextEncoder, Uint8Array });
  const pairOf = (table) => bundled.objectNames(table, new bundled.FuzzyTextColumn('born')).pair;
  expect(pairOf('t'.repeat(53))).toBe(`${'t'.repeat(53)}_born_pair`);
  for (const table of ['t'.repeat(54), '年'.repeat(18)]) {
    const hash = createHash('sha256').update(`${table}_born_pair`).digest('hex');
    expect(pairOf(table)).toBe(`fuzzy_${hash.slice(0, 16)}_pair`);
  }
});

it.runIf(DIALECTS.length > 1).each(DIALECTS.slice(1))(
  'a raw parameter is its string on %s',
  async (dialect) => {
    const { url, drop } = await createDatabase(dialect);
    const client =
      dialect === 'mysql'
        ? await mysql.createConnection(url)
        : new pg.Pool({ connectionString: url });
    onTestFinished(() => client.end().then(drop));
    for (const text of ['1985', '../-0043?', '1818%/1820%']) {
      const sql = `SELECT ${dialect === 'mysql' ? '?' : '$1::text'} AS echo`;
      const result = await client.query(sql, [FuzzyDate.from(text)]);
      expect(result.rows ?? result[0]).toEqual([{ echo: text }]);
    }
  },
);

it('drops only the relations that are undefined', () => {
  expect(givenRelations({ within: undefined, equals: null, overlaps: 1980 })).toStrictEqual({
    equals: null,
    overlaps: 1980,
  });
  for (const filter of [{ whithin: undefined }, new Date(), Object.create({ within: 1980 })])
    expect(() => filterCondition(new FuzzyTextColumn('born'), givenRelations(filter))).toThrow(
      'filter',
    );
});
