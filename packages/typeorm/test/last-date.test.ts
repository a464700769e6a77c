// A file of its own, since it must declare no date.
import { addColumnsSql, FuzzyTextColumn } from '@fuzzy-date/sql';
import { expect, it } from 'vitest';
import { extendTypeorm } from '../src/index.js';
import { onEachDatabase } from './harness.js';
import { columnsOf, entity, run } from './tables.js';

onEachDatabase((db) => {
  it('takes the last date off a table that sql made, given extendTypeorm', async () => {
    const source = await db.open([entity('last', {})]);
    const table = { dialect: db.dialect, name: 'last' };
    await run(source, addColumnsSql(table, new FuzzyTextColumn('born')));
    extendTypeorm();
    await source.synchronize();
    expect(await columnsOf(source, 'last')).toEqual(['id']);
  });
});
