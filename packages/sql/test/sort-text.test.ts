import { FuzzyDate } from '@fuzzy-date/core';
import { expect, it } from 'vitest';
import { fc, valueText } from '../../../tests/support/arbitraries.js';
import { fillSortTextSql, FuzzyColumns, sortText } from '../src/index.js';
import { onEachDriver } from './harness.js';

// Databases hold these texts, so they may never change.
const STORED = [
  ['1980-04-03', '5198004034801995975', '4801995975198004035'],
  ['1980', '5198001014801987695', '4801998995198012315'],
  ['1980~', '5198001014801987696', '4801998995198012314'],
  ['1980?', '5198001014801987697', '4801998995198012313'],
  ['1980%', '5198001014801987698', '4801998995198012312'],
  ['1980/..', '5198001013000000005', '4801998997000000005'],
  ['../1980', '5198012312000000005', '4801987698000000005'],
  ['-0043-03-15', '4995703155004296855', '5004296854995703155'],
  ['-9999/9999', '4000101014000087695', '5999898995999912315'],
];

const bothTexts = (date) => ['ASC', 'DESC'].map((order) => date && sortText(date, order));

it.each(STORED)('stores %s as %s, and for the reverse order as %s', (text, ...texts) => {
  expect(bothTexts(FuzzyDate.from(text))).toEqual(texts);
});

it('orders any two dates as core does', () => {
  const years = fc.oneof(fc.integer({ min: -9999, max: 9999 }), fc.constant(1980));
  const date = valueText(years).map((text) => FuzzyDate.from(text));
  const order = (a, b) => Number(a > b) - Number(a < b);
  fc.assert(
    fc.property(date, date, (a, b) => {
      const [[upA, downA], [upB, downB]] = [a, b].map(bothTexts);
      const expected = order(FuzzyDate.compare(a, b), 0);
      expect([order(upA, upB), order(downB, downA)]).toEqual([expected, expected]);
      expect(upA + downA).toMatch(/^\d{38}$/);
    }),
  );
});

const TARGETS = new Map([
  ['ASC', 'up'],
  ['DESC', 'down'],
]);

onEachDriver(({ dialect, connect }) => {
  /** Fills a table whose texts are all stale, and compares each with that of the date that is read. */
  async function checkFill(name, type, date, rows) {
    const table = connect(name);
    const literal = (value) => (value === null ? 'NULL' : `'${value}'`);
    const values = rows.map((row) => `(${row.map(literal)}, NULL, '1')`);
    await table.execute(
      `CREATE TABLE ${name} (born1 ${type}, born2 ${type}, flags TEXT, up TEXT, down TEXT)`,
    );
    await table.execute(`INSERT INTO ${name} VALUES ${values}`);
    const fill = fillSortTextSql(table, date, TARGETS);
    expect([await table.execute(fill), await table.execute(fill)]).toEqual([rows.length, 0]);
    const filled = await table.select(`SELECT * FROM ${name}`);
    expect(filled.map(({ up, down }) => [up, down])).toEqual(
      filled.map((row) => bothTexts(date.fromColumns(row).value)),
    );
  }
  const dateIn = (storage) =>
    new FuzzyColumns('born', { storage, flags: 'column', columns: { flags: 'flags' } });

  it.each([
    ['integer', 'INTEGER', undefined],
    ['date', 'DATE', fc.integer({ min: 1, max: 9999 })],
  ])('fills in SQL what it writes, from %s columns', async (storage, type, years) => {
    const date = dateIn(storage);
    const values = fc.sample(valueText(years), 100).map((text) => FuzzyDate.from(text));
    const rows = [null, ...values].map((value) => Object.values(date.toColumns(value)));
    await checkFill(`by_${storage}`, type, date, rows);
  });

  it('fills zero dates and blanks as they are read', async () => {
    const months = Array.from({ length: 13 }, (_, month) => String(month).padStart(2, '0'));
    const zeros = [
      ...months.map((month) => `1985-${month}-00`),
      ...['1984-02-00', '1900-02-00', '2000-02-00', '0000-00-00'],
    ];
    const rows = (bounds) =>
      bounds.flatMap((bound) => [
        [bound, bound, ''],
        [bound, '2020-01-01', '~'],
      ]);
    await checkFill('zero_text', 'TEXT', dateIn('date'), rows([...zeros, '']));
    if (dialect === 'mysql') await checkFill('zero_date', 'DATE', dateIn('date'), rows(zeros));
  });
});
