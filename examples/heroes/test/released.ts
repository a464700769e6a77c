import { readFileSync } from 'node:fs';
import { Sequelize } from 'sequelize';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { DIALECTS } from '../../../tests/support/databases.js';
import { migrate } from '../src/database.js';
import { foldName } from '../src/names/fold-name.js';
import { releasedDatabase, start } from './harness.js';

/** What the released demo answered to GET /heroes on these databases. */
const ANSWER = JSON.parse(readFileSync(new URL('released/answer.json', import.meta.url), 'utf8'));

function connect(database) {
  const sequelize = new Sequelize(database.options);
  onTestFinished(() => sequelize.close());
  return sequelize;
}

describe.each(DIALECTS)('a database of the released demo on %s', (dialect) => {
  it('opens whole, can be searched and edited, and takes rows from other programs', async () => {
    const database = await releasedDatabase(dialect);
    const { list, call } = await start(database);
    expect(await list()).toEqual(ANSWER);
    const ids = async (query) => (await list(query)).items.map(({ id }) => id);
    expect(await ids('sort=name')).toEqual([4, 3, 6, 7, 1, 2, 5]);
    expect(await ids('name=tab+name')).toEqual([1]);
    expect(await ids('name=%5C+$1+?')).toEqual([6]);

    for (const hero of ANSWER.items)
      expect(await call('PATCH', `/heroes/${hero.id}`, hero)).toEqual({ status: 200, body: hero });
    expect((await call('PATCH', '/heroes/1', { died: '1520' })).body.name).toBe('Tab\tName');
    expect((await call('PATCH', '/heroes/1', { name: 'New\tTab' })).status).toBe(400);

    await connect(database).query("INSERT INTO heroes (name) VALUES ('Ärger')");
    expect(await ids('name=ARG')).toEqual([8]);
  });

  it('finishes a migration that was cut off, and follows a name changed from outside', async () => {
    const database = await releasedDatabase(dialect);
    const sequelize = connect(database);
    const names = Array.from({ length: 1200 }, (_, at) => `('Éa ${at}')`);
    await sequelize.query(`INSERT INTO heroes (name) VALUES ${names}`);
    const select = (sql) => sequelize.query(sql, { type: 'SELECT' });
    const query = sequelize.query.bind(sequelize);
    let updates = 0;
    vi.spyOn(sequelize, 'query').mockImplementation((sql, options) =>
      /^UPDATE heroes SET name_key/.test(sql) && ++updates === 2
        ? Promise.reject(new Error('Cut off'))
        : query(sql, options),
    );
    await expect(migrate(sequelize)).rejects.toThrow('Cut off');
    expect(await select('SELECT id FROM heroes WHERE name_key IS NULL')).toHaveLength(707);
    await sequelize.query("UPDATE heroes SET name = 'Renamed' WHERE id = 3");

    await migrate(sequelize);
    const rows = await select('SELECT name, name_key FROM heroes');
    expect(rows).toHaveLength(1207);
    expect(rows.filter((row) => row.name_key !== foldName(row.name))).toEqual([]);
  });
});
