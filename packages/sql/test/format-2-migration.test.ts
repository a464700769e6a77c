import { FuzzyDate } from '@fuzzy-date/core';
import { expect, it } from 'vitest';
import { format1Fixture } from '../../../tests/support/fixtures.js';
import { FuzzyColumns, FuzzyTextColumn, migrateToFormat2, removeColumnsSql } from '../src/index.js';
import { indexNames } from '../src/migrate/table.js';
import { onEachDriver } from './harness.js';

const born = new FuzzyTextColumn('born');
const circa = (text) => FuzzyDate.from(text.replace(/^c\. (.*)/, '$1~'));

onEachDriver(({ dialect, connect, createTable }) => {
  let tables = 0;
  async function tableWith(columns, rows) {
    const table = connect(`old${++tables}`);
    await table.execute(`CREATE TABLE ${table.name} (id INTEGER PRIMARY KEY, ${columns})`);
    await table.execute(`INSERT INTO ${table.name} VALUES ${rows}`);
    return table;
  }
  const select = async (table, columns) =>
    (await table.select(`SELECT ${columns} FROM ${table.name} ORDER BY id`)).map(Object.values);

  it('takes a text column of the same name, and keeps what it said', async () => {
    const table = await tableWith(
      'born VARCHAR(40)',
      "(1, 'c. 1750'), (2, 'soon'), (3, ' '), (4, '1980/1989'), (5, NULL)",
    );
    const date = new FuzzyTextColumn('born', { parse: circa });
    const before = await select(table, '*');
    const trial = await migrateToFormat2(table, date, { source: 'born', dryRun: true });
    expect(await select(table, '*')).toEqual(before);

    const result = await migrateToFormat2(table, date, { source: 'born' });
    expect(result).toEqual(trial);
    expect(result).toMatchObject({ filled: 2, blank: 1, oldColumns: ['born_old'] });
    expect(result.unreadableRows).toMatchObject([{ key: 2, text: 'soon' }]);
    expect(await select(table, 'born_old, born, born1, born2')).toEqual([
      ['c. 1750', '1750~', 17500101, 17501231],
      ['soon', null, null, null],
      [' ', null, null, null],
      ['1980/1989', '198X', 19800101, 19891231],
      [null, null, null, null],
    ]);
    await expect(table.execute(`UPDATE ${table.name} SET born = 'soon'`)).rejects.toThrow(/_check/);
  });

  it('resumes, and leaves the dates that were edited since', async () => {
    const table = await tableWith('born VARCHAR(40)', "(1, '1750'), (2, '1760'), (3, '1770')");
    const stop = () => Promise.reject(new Error('stopped'));
    await expect(
      migrateToFormat2(table, born, { source: 'born', batchSize: 1, onProgress: stop }),
    ).rejects.toThrow('stopped');
    await table.execute(`UPDATE ${table.name} SET born = '1751' WHERE id = 1`);
    expect(await migrateToFormat2(table, born, { source: 'born' })).toMatchObject({ filled: 2 });
    expect((await select(table, 'born')).flat()).toEqual(['1751', '1760', '1770']);
  });

  it.each([
    // Only SQLite can stop with a text column that may be the old one or the new.
    ...(dialect === 'sqlite' ? [['born VARCHAR(32)', "(1, '1980')", 'born', ['born_old']]] : []),
    [
      'born1 DATE, born2 DATE',
      "(1, '1980-01-01', '1980-12-31')",
      new FuzzyColumns('born'),
      ['born1_old', 'born2_old'],
    ],
  ])('goes on after a stop at every statement: %s', async (columns, row, source, kept) => {
    const table = await tableWith(columns, row);
    function runOneStatement() {
      let count = 0;
      const execute = (sql) => (count++ ? Promise.reject(new Error('stop')) : table.execute(sql));
      return migrateToFormat2({ ...table, execute }, born, { source }).catch((error) => {
        if (error.message !== 'stop') throw error;
      });
    }
    let runs = 1;
    while (!(await runOneStatement())) runs++;
    expect(runs).toBeGreaterThan(4);
    const [migrated] = await table.select(`SELECT * FROM ${table.name}`);
    expect(Object.keys(migrated)).toEqual(['id', ...kept, 'born', 'born1', 'born2']);
    expect(migrated).toMatchObject({ born: '1980', born1: 19800101, born2: 19801231 });
    const indexes = new Set((await indexNames(table)).filter((name) => name.includes('_born_')));
    expect(indexes.size).toBe(dialect === 'postgres' ? 4 : 2);
  });

  it('takes a DATE column as exact days', async () => {
    const table = await tableWith(
      'birthday DATE',
      "(1, '1994-12-31'), (2, '0079-08-24'), (3, NULL)",
    );
    const result = await migrateToFormat2(table, born, { source: 'birthday' });
    expect(result.oldColumns).toEqual(['birthday']);
    expect((await select(table, 'born')).flat()).toEqual(['1994-12-31', '0079-08-24', null]);
  });

  it('takes the whole fixture of format 1, whatever the rules are now', async () => {
    for (const sql of format1Fixture(dialect)) await connect('').execute(sql);
    for (const storage of ['date', 'integer']) {
      const table = connect(`by_${storage}`);
      const source = new FuzzyColumns('born', { flags: 'column', storage });
      const result = await migrateToFormat2(table, new FuzzyTextColumn('born', { min: 2000 }), {
        source,
      });
      expect(result.oldColumns).toEqual(['born1_old', 'born2_old', 'bornFlags']);
      expect(await select(table, 'born')).toEqual(await select(table, 'meaning'));
    }
  });

  it('takes format 1 with its CHECK and indexes, beside the text that it was filled from', async () => {
    const { table, date } = await createTable(
      'id INTEGER PRIMARY KEY, born TEXT',
      "(1, 'the eighties')",
    );
    await table.execute(`UPDATE ${table.name} SET born1 = '1980-01-01', born2 = '1989-12-31'`);
    await migrateToFormat2(table, born, { source: date });
    expect(await select(table, 'born_old, born, born1')).toEqual([
      ['the eighties', '198X', 19800101],
    ]);
    const old = new FuzzyColumns('born', {
      columns: { earliest: 'born1_old', latest: 'born2_old' },
    });
    for (const sql of await removeColumnsSql(table, old)) await table.execute(sql);
    expect(await select(table, '*')).toEqual([[1, 'the eighties', '198X', 19800101, 19891231]]);
  });

  it('reports a corrupt pair, and reads a PHP format', async () => {
    const table = await tableWith(
      'born1 TEXT, born2 TEXT',
      "(1, '01/04/1980', '30/04/1980'), (2, '02/01/1990', '01/01/1990')",
    );
    const source = new FuzzyColumns('born', { format: 'd/m/Y' });
    const { unreadableRows } = await migrateToFormat2(table, born, { source });
    expect(unreadableRows).toMatchObject([
      { key: 2, code: 'reversed_range', text: '02/01/1990 | 01/01/1990' },
    ]);
    expect((await select(table, 'born')).flat()).toEqual(['1980-04', null]);
  });

  it.each([
    ['born TEXT, other TEXT', { source: 'birth' }, /source "birth"/],
    ['born TEXT, other TEXT', { source: 'born', batchSize: 0 }, /batchSize/],
    ['born VARCHAR(32), born_old TEXT', { source: 'born' }, /kept as born_old/],
    ['born TEXT, born_flags TEXT', { source: new FuzzyColumns('born') }, /has born_flags/],
  ])('changes nothing where it refuses: %s', async (columns, options, cause) => {
    const table = await tableWith(columns, "(1, '1980', '~')");
    const before = await table.select(`SELECT * FROM ${table.name}`);
    await expect(migrateToFormat2(table, born, options)).rejects.toThrow(cause);
    expect(await table.select(`SELECT * FROM ${table.name}`)).toEqual(before);
  });
});
