import { expect, it } from 'vitest';
import { format2Fixture } from '../../../tests/support/fixtures.js';
import { addColumnsSql, FuzzyTextColumn } from '../src/index.js';
import { onEachDriver } from './harness.js';

const born = new FuzzyTextColumn('born');

onEachDriver(({ dialect, connect }) => {
  it('opens version 2 of the format', async () => {
    const table = connect('by_text');
    for (const sql of format2Fixture(dialect)) await table.execute(sql);
    const rows = await table.select('SELECT * FROM by_text');
    expect(rows).toHaveLength(18);
    for (const row of rows) {
      const date = born.fromText(row.born);
      const keys = [date?.earliest && date.earliestKey, date?.latest && date.latestKey];
      expect(keys.map((key) => key ?? null)).toEqual([row.earliest, row.latest]);
      expect([row.born1, row.born2]).toEqual([row.earliest, row.latest]);
      expect(born.toText(date)).toBe(row.born);
    }
  });

  // An ORM would take any other wording for a change, and rebuild the columns.
  it('still makes the columns in the words of version 2', () => {
    expect(addColumnsSql(connect('by_text'), born)).toEqual(format2Fixture(dialect).slice(1, -1));
  });
});
