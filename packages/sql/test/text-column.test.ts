// Format 2's SQL is a second implementation of core's strings, so core is its judge.
import { FuzzyDate } from '@fuzzy-date/core';
import { expect, it } from 'vitest';
import { fc, valueText } from '../../../tests/support/arbitraries.js';
import { DIALECTS } from '../src/dialects.js';
import {
  boundSql,
  checkSql,
  filterCondition,
  FuzzyTextColumn,
  removeColumnsSql,
  sortTerms,
} from '../src/index.js';
import { onEachDriver } from './harness.js';

const RUNS = Number(process.env.DIFFERENTIAL_RUNS ?? 25);
const canonical = valueText().map((text) => FuzzyDate.from(text).toString());
const isCanonical = (text) => String(FuzzyDate.safeFrom(text).value ?? '\0') === text;

const character = fc.constantFrom('', ...'0123456789-/.~?%XxX a１\n');
const mistyped = fc
  .tuple(canonical, fc.nat(), fc.nat(1), character)
  .map(([text, place, removed, added]) =>
    [...text].toSpliced(place % (text.length + 1), removed, added).join(''),
  );

const NO_DATES = [
  ...['banana', '1980-02-30', '1990/1980', '', ' ', '1980 ', '1900-02-29', '-0100-02-29'],
  ...['1980-13', '1980-00', '1980-04-31', '1980-04-00', '1980-4', '80', '19800', '../..', '..'],
  ...['1980/', '/1980', '1980/1981/1982', '1980~/1985', '1980~/1985?', '1980~~', '..~/1980'],
  ...['-0000', '../-0000', '-0001/-0000', '--0001', '-198X', '-000X', '198X~', '1XXX', '19X0'],
  ...['198x', '198X/199X', '198X/198X', '198X/..', '../19XX', '1980/1989', '1900/1999'],
  ...['1980/1980', '1980-01/1980-12', '1980-04-01/1980-04-30', '1980/1985-04', '../1980-12'],
  ...['1980-01-01/..', '1', '1/1', '1980-04-03 00:00:00', '1980-04-03T00:00'],
];

onEachDriver(({ dialect, connect, createTable }) => {
  const { literal } = DIALECTS[dialect];
  const create = () => createTable('id INTEGER', '', {}, 2);
  const insert = (table, texts) =>
    table.execute(
      `INSERT INTO ${table.name} (id, born) VALUES ${texts.map((text, id) => `(${id}, ${literal(text)})`)}`,
    );

  it('derives the bounds that core has, and sorts as core does', async () => {
    const { table, date, read } = await create();
    const dates = fc.sample(canonical, RUNS * 80).map((text) => FuzzyDate.from(text));
    await insert(table, dates.map(String));
    const finite = (day, key) => (day === null ? null : key);
    expect(await table.select(`SELECT born1, born2 FROM ${table.name} ORDER BY id`)).toEqual(
      dates.map(({ earliest, earliestKey, latest, latestKey }) => ({
        born1: finite(earliest, earliestKey),
        born2: finite(latest, latestKey),
      })),
    );
    const order = sortTerms(date, (role) => date[role]).map(
      (term) => `${term.expression} ${term.direction}`,
    );
    expect(await read(`ORDER BY ${order}`)).toEqual(dates.toSorted(FuzzyDate.compare));
  });

  it('refuses a hand-written UPDATE by its CHECK', async () => {
    const { table, read } = await create();
    await insert(table, ['1980']);
    for (const text of NO_DATES) {
      const update = table.execute(`UPDATE ${table.name} SET born = ${literal(text)}`);
      await expect(update, text).rejects.toThrow(`${table.name}_born_check`);
    }
    expect((await read('')).map(String)).toEqual(['1980']);
  });

  it('passes exactly the strings that core writes', async () => {
    // The expressions on their own, since a statement for each refusal would be slow.
    const { table } = await createTable('id INTEGER, text VARCHAR(32)', '');
    const texts = fc.sample(fc.oneof(mistyped, mistyped, valueText()), RUNS * 160);
    await table.execute(
      `INSERT INTO ${table.name} (id, text) VALUES ${texts.map((text, id) => `(${id}, ${literal(text)})`)}`,
    );
    const names = { flags: 'text', earliest: 'first', latest: 'last' };
    const bounds = ['earliest', 'latest'].map(
      (role) => `${boundSql(role, 'text', dialect)} AS ${names[role]}`,
    );
    const passed = await table.select(
      `SELECT id FROM (SELECT id, text, ${bounds} FROM ${table.name} LIMIT ${texts.length}) derived
       WHERE (${checkSql((role) => names[role], dialect)}) IS NOT FALSE ORDER BY id`,
    );
    expect(passed.map(({ id }) => texts[id])).toEqual(texts.filter(isCanonical));
  });

  it('is removed whole', async () => {
    const { table, date } = await create();
    await insert(table, ['1980']);
    for (const sql of await removeColumnsSql(table, date)) await table.execute(sql);
    expect(await table.select(`SELECT * FROM ${table.name}`)).toEqual([{ id: 0 }]);
  });

  it.runIf(dialect === 'sqlite')('is removed where the CHECK belongs to the table', async () => {
    const table = connect('works');
    const names = { flags: 'born', earliest: 'born1', latest: 'born2' };
    const bound = (role) => `${names[role]} INTEGER AS (${boundSql(role, 'born', dialect)})`;
    await table.execute(`CREATE TABLE works (
      id INTEGER, born VARCHAR(32), ${bound('earliest')}, ${bound('latest')},
      CONSTRAINT pk PRIMARY KEY (id),
      CONSTRAINT "works_born_check" CHECK (${checkSql((role) => names[role], dialect)}),
      CONSTRAINT positive CHECK (id > 0))`);
    await table.execute('CREATE UNIQUE INDEX one_a_day ON works (born)');
    await table.execute("INSERT INTO works VALUES (1, '1980')");
    for (const sql of await removeColumnsSql(table, new FuzzyTextColumn('born')))
      await table.execute(sql);
    expect(await table.select('SELECT * FROM works')).toEqual([{ id: 1 }]);
    await expect(table.execute('INSERT INTO works VALUES (-1)')).rejects.toThrow('positive');
    expect(await table.select('PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
  });
});

it.each(Object.keys(DIALECTS))('gives %s nothing that a driver or ORM misreads', (dialect) => {
  const sql = [boundSql('earliest', 'born', dialect), boundSql('latest', 'born', dialect)];
  expect([...sql, checkSql((role) => role, dialect)].join(' ')).not.toMatch(/[?$:;\\]|\),/);
});

it('applies rules to what is written, and not to what is read', () => {
  const date = new FuzzyTextColumn('born', { max: 1900 });
  expect(date.toText({ y: 1850, m: 4 })).toBe('1850-04');
  expect(date.toText('')).toBeNull();
  expect(() => date.toText('1980')).toThrow(expect.objectContaining({ code: 'too_late' }));
  expect(String(date.fromText('1980'))).toBe('1980');
  expect(() => date.fromText('banana')).toThrow(/column born holds something that is no date/);
});

it.each([new Date(0), new Map([['within', 1980]]), null])('refuses %s as a filter', (filter) => {
  expect(() => filterCondition(new FuzzyTextColumn('born'), filter)).toThrow('filter on born');
});

it.each([{ flags: 'drop' }, { storage: 'date' }, { columns: { text: 'born1' } }])(
  'refuses the options %j',
  (options) => {
    expect(() => new FuzzyTextColumn('born', options)).toThrow(
      expect.objectContaining({ code: 'invalid_option' }),
    );
  },
);
