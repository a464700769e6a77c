import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { DIALECTS } from '../../../tests/support/databases.js';
import { decode } from '../src/import/decode.js';
import { readRows } from '../src/import/read-rows.js';
import { csvFile, newDatabase, start } from './harness.js';

const TABLE = [
  ['id', 'name', 'born', 'died'],
  ['1', 'Zoë “Z” Œil, Jr.', 'c. 1750–52', 'Jan 1813'],
  ['2', 'Ann "Nan"; Lee', '1867?', ''],
];
const toCsv = (delimiter = ',', lineEnd = '\n') =>
  TABLE.map(
    (row) =>
      row
        .map((cell) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
        .join(delimiter) + lineEnd,
  ).join('');

function rowsOf(content) {
  const rows = [];
  readRows(decode(Buffer.from(content)), (row) => rows.push(row));
  return rows;
}

it.each([
  ['plain', toCsv()],
  ['a byte-order mark', `\ufeff${toCsv()}`],
  ['UTF-16 with tabs', iconv.encode(toCsv('\t', '\r\n'), 'utf-16le', { addBOM: true })],
  ['UTF-16BE with no mark', iconv.encode(toCsv(), 'utf-16be')],
  ['Windows-1252 with semicolons', iconv.encode(toCsv(';'), 'windows-1252')],
  ['old Mac line ends', toCsv(',', '\r')],
  [
    'a title and a shouting header',
    `"People, 2020\nsep=,\n,,,\n${toCsv().replace('name,born', ' NAME ,Born')}`,
  ],
  ['empty rows', toCsv(',', '\n,,,\n\n')],
])('reads %s', (_, content) => {
  expect(rowsOf(content).map(({ name, born, died }) => [name, born, died])).toEqual(
    TABLE.slice(1).map((row) => row.slice(1)),
  );
});

it.each([
  ['who,when\nA,1980', 'No header'],
  ['name,born,died,Born\n', '"born" twice'],
  ['PK\x03\x04', 'workbook'],
  [Buffer.concat([Buffer.from('name,born,died\né'), Buffer.from([0xe9])]), 'partly UTF-8'],
])('refuses the file %j', (content, cause) => expect(() => rowsOf(content)).toThrow(cause));

describe.each(DIALECTS)('%s', (dialect) => {
  it('lists every bad row and imports nothing; then imports a good file', async () => {
    const database = await newDatabase(dialect);
    const bad =
      'Title\nname,born,died\n"Two\nlines",1980,\n\nB,30 Feb 1900,\nC,03/04/1980,\nD, Jr.,1980,1990\nE,1980,1979\n,44 BC,\n"F,1980,\n';
    const failed = await start(database, ['--import', csvFile(bad)]);
    expect(failed.exitCode).toBe(1);
    expect(failed.output.trim().split('\n')).toEqual(
      [
        /^Line 6: born: There is no day 30/,
        /^Line 7: born: .*ambiguous.*--locale/,
        /^Line 8: it has 4 fields/,
        /^Line 9: died: 1979 is certainly before/,
        /^Line 10: name/,
        /^Line 10: born: .*AD 1/,
        /^Line 11: its quotes/,
        /^Nothing was imported: 6 of 7/,
      ].map((line) => expect.stringMatching(line)),
    );

    const { list } = await start(database, [
      '--import',
      csvFile(`${toCsv()}3,C,03/04/1980,unknown`),
      '--locale',
      'en-GB',
    ]);
    expect((await list()).items.map(({ name, born, died }) => [name, born, died])).toEqual([
      [TABLE[1][1], '1750~/1752~', '1813-01'],
      [TABLE[2][1], '1867?', null],
      ['C', '1980-04-03', null],
    ]);
  });

  it('shows progress, and opens whole after kill -9 in the middle of an import', async () => {
    const database = await newDatabase(dialect);
    await (await start(database, ['--import', csvFile(toCsv())])).kill();
    const large = csvFile(
      `name,born,died\n${`${'Someone '.repeat(25)},1750,1828\n`.repeat(80_000)}`,
    );
    const importing = await start(database, ['--import', large], /Stored 20000 of 80000/);
    await importing.kill();
    expect(importing.output).toContain('Read 10000 rows');

    const { list, call } = await start(database);
    expect((await list()).total).toBe(2);
    expect((await call('POST', '/heroes', { name: 'A' })).status).toBe(201);
  });
});
