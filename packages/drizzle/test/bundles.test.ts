import { FuzzyTextColumn, objectNames } from '@fuzzy-date/sql';
import { describe, expect, it } from 'vitest';
import { bundle, run } from './bundle.js';

const LONG_NAME = 'heroes'.repeat(10);

const schema = (entry, form) => `
  import { ${form}, fuzzyIndexes, fuzzyWhere } from './${entry}.mjs';
  import { getTableConfig, ${entry}Table, QueryBuilder } from 'drizzle-orm/${entry}-core';
  const heroes = ${entry}Table('${LONG_NAME}', ${form}('born'), (t) => fuzzyIndexes(t));
  const { columns, indexes } = getTableConfig(heroes);
  const select = new QueryBuilder().select().from(heroes).where(fuzzyWhere(heroes, 'born', { within: 1980 }));
  globalThis.result = JSON.stringify([columns.map(({ name }) => name), indexes[0].config.name, select.toSQL().params]);`;

describe('a schema, minified', () => {
  it.each([
    ['pg', 'fuzzyColumns', ['browser']],
    ['mysql', 'fuzzyColumns', ['edge-light', 'worker']],
    ['sqlite', 'fuzzyColumns', ['workerd', 'worker']],
    ['pg', 'fuzzyDate', ['browser']],
  ])('runs without Node: %s with %s for %j', async (entry, form, conditions) => {
    const script = await bundle(schema(entry, form), { conditions, minify: true });
    expect(JSON.parse(run(script))).toEqual([
      ['born', 'born1', 'born2'],
      objectNames(LONG_NAME, new FuzzyTextColumn('born')).pair,
      expect.arrayContaining([19800101, 19801231]),
    ]);
    expect(script.includes('prepareStackTrace')).toBe(form === 'fuzzyDate');
  });
});
