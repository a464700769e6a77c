import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { DIALECTS } from '../../../tests/support/databases.js';
import { csvFile, newDatabase, releasedDatabase, start, TABLE, toCsv } from './harness.js';

const rowsOf = ({ items }) => items.map(({ name, born, died }) => [name, born, died]);

it.skipIf(process.platform === 'win32')(
  'reads a pipe of Julian dates, whose encoding shows at its end',
  async () => {
    const pipe = `${csvFile('')}.pipe`;
    execFileSync('mkfifo', [pipe]);
    const text = `name,born,died\n${'\n'.repeat(70_000)}„Strauß“,1825-10-25 00:00:00,3 Jun 1899 N.S.\n`;
    const [{ list }] = await Promise.all([
      start(await newDatabase(), ['--import', pipe, '--calendar', 'julian']),
      writeFile(pipe, iconv.encode(text, 'windows-1252')),
    ]);
    expect(rowsOf(await list())).toEqual([['„Strauß“', '1825-11-06', '1899-06-03']]);
  },
);

describe.each(DIALECTS)('%s', (dialect) => {
  it('lists every bad row and imports nothing; then imports a good file', async () => {
    const database = await newDatabase(dialect);
    // The good rows fill several batches, which are sent before the first bad row is met.
    const bad = `Title\nname,born,died\n${'A,1980,\n'.repeat(1000)}"Two\nlines",1980,\n\nB,30 Feb 1900,\nC,03/04/1980,\nD, Jr.,1980,1990\nE,1980,1979\n,44 BC,\nA\tB,,\n"F,1980,\n`;
    const failed = await start(database, ['--import', csvFile(bad)]);
    expect(failed.exitCode).toBe(1);
    expect(failed.output.trim().split('\n')).toEqual(
      [
        /^Line 1003: name: .*one line/,
        /^Line 1006: born: There is no day 30/,
        /^Line 1007: born: .*ambiguous.*--locale/,
        /^Line 1008: it has 4 fields/,
        /^Line 1009: died: 1979 is certainly before/,
        /^Line 1010: name/,
        /^Line 1010: born: .*AD 1/,
        /^Line 1011: name: .*no tabs/,
        /^Line 1012: its quotes/,
        /^Nothing was imported: 8 of 1008/,
      ].map((line) => expect.stringMatching(line)),
    );

    const good = csvFile(`${toCsv()}3,C,03/04/1980,unknown`);
    const { list } = await start(database, ['--import', good, '--locale', 'en-GB']);
    expect(rowsOf(await list())).toEqual([
      [TABLE[1][1], '1750~/1752~', '1813-01'],
      [TABLE[2][1], '1867?', null],
      ['C', '1980-04-03', null],
    ]);
  });
});

describe.each(process.env.WIDE_MATRIX ? DIALECTS : ['sqlite'])('%s', (dialect) => {
  it('shows progress, and opens whole after kill -9 in the middle of an import', async () => {
    const database = await releasedDatabase(dialect);
    const large = csvFile(
      `name,born,died\n${`${'Someone '.repeat(25)},1750,1828\n`.repeat(80_000)}`,
    );
    const importing = await start(database, ['--import', large], /Read 10000 rows/);
    await importing.kill();
    expect(importing.output).toContain('Read 10000 rows');

    const { list, call } = await start(database);
    expect((await list()).total).toBe(7);
    expect((await call('POST', '/heroes', { name: 'A' })).status).toBe(201);
  });
});
