import { appendFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { DIALECTS } from '../../../tests/support/databases.js';
import { Hero } from '../src/hero.model.js';
import { csvFile, newDatabase, start } from './harness.js';
import { TABLE, toCsv } from './table.js';

const rowsOf = ({ items }) => items.map(({ name, born, died }) => [name, born, died]);

describe.each(DIALECTS)('%s', (dialect) => {
  it('lists every bad row and imports nothing; then imports a good file', async () => {
    const database = await newDatabase(dialect);
    const bad = `Title\nname,born,died\n${'A,1980,\n'.repeat(1000)}"Two\nlines",1980,\n\nB,30 Feb 1900,\nC,03/04/1980,\nD, Jr.,1980,1990\nE,1980,1979\n,9000,\nA\tB,,\n"F,1980,\n`;
    const failed = await start(database, ['--import', csvFile(bad)]).catch((error) => error);
    expect((failed.output + failed.message).split('\n')).toEqual(
      [
        /^Line 1003: name: .*one line/,
        /^Line 1006: born: There is no day 30/,
        /^Line 1007: born: .*ambiguous.*--locale/,
        /^Line 1008: it has 4 fields/,
        /^Line 1009: died: 1979 is certainly before/,
        /^Line 1010: name/,
        /^Line 1010: born: .*future/,
        /^Line 1011: name: .*no tabs/,
        /^Line 1012: its quotes/,
        /^Nothing was imported: 8 of 1008/,
      ].map((line) => expect.stringMatching(line)),
    );

    const good = csvFile(`${toCsv()}3,C,03/04/1980,unknown\n4,D,44 BC,`);
    const { list } = await start(database, ['--import', good, '--locale', 'en-GB']);
    expect(rowsOf(await list())).toEqual([
      [TABLE[1][1], '1750~/1752~', '1813-01'],
      [TABLE[2][1], '1867?', null],
      ['C', '1980-04-03', null],
      ['D', '-0043', null],
    ]);
    expect((await list()).items[0]).toMatchObject({ id: 1, bornText: TABLE[1][2] });
  });

  it.each(['B,1990,\n', 'B,30 Feb 1900,\n'])(
    'takes back what it has stored if the checked file gains %j',
    async (row) => {
      const database = await newDatabase(dialect);
      // Long enough that its end is still unread when the first batch is stored.
      const file = csvFile(`name,born,died\n${`${'A'.repeat(200)},1980,\n`.repeat(500)}`);
      const spy = vi.spyOn(Hero, 'bulkCreate').mockImplementationOnce((...args) => {
        spy.mockRestore();
        appendFileSync(file, row);
        return Hero.bulkCreate(...args);
      });
      await expect(start(database, ['--import', file])).rejects.toThrow('the file changed');
      const { list } = await start(database, ['--import', csvFile('name,born,died')]);
      expect((await list()).total).toBe(0);
    },
  );
});
