// Old columns that hold no text, and the views that use them.
import { parseText } from '../../parser/src/index.js';
import { expect, it } from 'vitest';
import { FuzzyTextColumn, migrateToFormat2 } from '../src/index.js';
import { onEachDriver } from './harness.js';

onEachDriver(({ dialect, connect }) => {
  let tables = 0;
  async function tableOf(type, values) {
    const table = connect(`source${++tables}`);
    await table.execute(`CREATE TABLE ${table.name} (id INTEGER PRIMARY KEY, born ${type})`);
    const rows = values.map((value, at) => `(${at}, '${value}')`);
    await table.execute(`INSERT INTO ${table.name} VALUES ${rows}`);
    return table;
  }

  /** Each row's date, or the code of its refusal. */
  async function migrate(table, { parse, ...options } = {}) {
    const date = new FuzzyTextColumn('born', { parse });
    const report = await migrateToFormat2(table, date, { source: 'born', ...options });
    const rows = await table.select(`SELECT id, born FROM ${table.name} ORDER BY id`);
    const codeOf = (id) => report.unreadableRows.find(({ key }) => key === id)?.code ?? null;
    return rows.map(({ id, born }) => born ?? codeOf(id));
  }

  const WALL_CLOCK = dialect === 'mysql' ? 'DATETIME(6)' : 'TIMESTAMP';
  const INSTANT = { postgres: 'TIMESTAMPTZ', mysql: 'TIMESTAMP NULL', sqlite: 'DATETIME' }[dialect];

  it('reads a timestamp at midnight, and no other', async () => {
    const values = ['1994-12-31 00:00:00', '1980-03-03 23:00:00', '1980-03-04 00:00:00.000001'];
    const outcomes = async (options) => migrate(await tableOf(WALL_CLOCK, values), options);
    expect(await outcomes()).toEqual(['1994-12-31', 'lossy', 'lossy']);
    expect(await outcomes({ timeZone: 'Europe/Berlin' })).toEqual([
      '1994-12-31',
      '1980-03-04',
      'lossy',
    ]);
  });

  it("reads an instant only in a named zone, whatever the session's is", async () => {
    const setZone = { postgres: "SET TIME ZONE '%'", mysql: "SET time_zone = '%'" }[dialect];
    const inZone = (zone) => setZone && connect().execute(setZone.replace('%', zone));
    const mark = dialect === 'mysql' ? '' : ' +00:00';
    await inZone('+00:00');
    // The last is the start of a day whose midnight summer time skipped.
    const times = ['1980-03-04 03:00:00', '1980-03-04 00:00:00', '2018-11-04 03:00:00'];
    const table = await tableOf(
      INSTANT,
      times.map((time) => time + mark),
    );
    await inZone('-08:00');

    if (dialect === 'sqlite') expect(await migrate(table)).toEqual(Array(3).fill('ambiguous'));
    else await expect(migrate(table)).rejects.toThrow('timeZone');
    await expect(migrate(table, { timeZone: 'Atlantis' })).rejects.toThrow('Atlantis');
    const timeZone = 'America/Sao_Paulo';
    expect(await migrate(table, { timeZone })).toEqual(['1980-03-04', 'lossy', '2018-11-04']);
  });

  it('reads an integer as a year', async () => {
    const values = [1980, -750, -44, 750, 79, 0, 19800403];
    const years = ['1980', '-0750', '-0044', '0750'];
    const refused = expect.stringMatching(/^[a-z_]+$/);
    expect(await migrate(await tableOf('INTEGER', values))).toEqual([
      ...years,
      '0079',
      refused,
      refused,
    ]);
    const parsed = await migrate(await tableOf('INTEGER', values), { parse: parseText });
    expect(parsed.slice(0, 5)).toEqual([...years, 'ambiguous']);
    expect(await migrate(await tableOf('VARCHAR(9)', ['-44']))).toEqual([refused]);
  });

  it.runIf(dialect === 'mysql')(
    "keeps a stamped source, and takes YEAR's zero for a blank",
    async () => {
      const table = await tableOf('DATETIME ON UPDATE CURRENT_TIMESTAMP', ['1980-03-04 00:00:00']);
      expect(await migrate(table)).toEqual(['1980-03-04']);
      const kept = await table.select(`SELECT born_old FROM ${table.name}`);
      expect(kept).toEqual([{ born_old: '1980-03-04 00:00:00' }]);
      expect(await migrate(await tableOf('YEAR', ['1980', '0000']))).toEqual(['1980', null]);
    },
  );

  it('never leaves a view on the old column', async () => {
    const table = await tableOf('DATE', ['1750-01-02']);
    const createView = () =>
      table.execute(`CREATE VIEW listed AS SELECT id, born FROM ${table.name}`);
    await createView();
    await table.execute(`CREATE VIEW keys_only AS SELECT id FROM ${table.name}`);
    if (dialect !== 'mysql') {
      await expect(migrate(table)).rejects.toThrow('The view listed uses born');
      await table.execute('DROP VIEW listed');
    }
    await migrate(table);
    if (dialect !== 'mysql') await createView();
    await table.execute(`UPDATE ${table.name} SET born = '1751~'`);
    expect(await table.select('SELECT born FROM listed')).toEqual([{ born: '1751~' }]);
  });
});
