// What a date's migration does to the rest of an SQLite database.
import { expect, it } from 'vitest';
import { mend } from '../src/kit/mend.js';
import { IS_1, newName } from './harness.js';
import { generate } from './kit.js';

export function neighbours(on) {
  const { sqliteTable, integer, text, check } = on.core;
  const { sql } = on;
  const id = () => integer().primaryKey();
  const childOf = (parent) => integer().references(() => parent().id, { onDelete: 'cascade' });

  async function mended(from, to, renames) {
    await on.migrate({}, from);
    const oldName = (_, name) => renames[name];
    const { statements, previous, next } = await generate('sqlite', IS_1, from, to, { oldName });
    return mend(statements, [previous], next);
  }

  it('carries renames into keys and CHECKs without a rebuild', async () => {
    function schema(name, teamsName, key) {
      const teams = sqliteTable(teamsName, { id: id() });
      const heroes = sqliteTable(
        name,
        { id: id(), team: childOf(() => teams), boss: childOf(() => heroes), ...on.fuzzyDate(key) },
        (t) => [check('not_zero', sql`${t[key]} <> '0000'`)],
      );
      return { teams, heroes };
    }
    const [a, b, c, d] = [newName(), newName(), newName(), newName()];
    const renames = { [c]: a, [d]: b, birth: 'born' };
    const statements = await mended(schema(a, b, 'born'), schema(c, d, 'birth'), renames);
    expect(statements.join()).not.toContain('__new_');
    for (const statement of statements) await on.query(statement);
    await expect(on.query(`insert into ${c} (birth) values ('0000')`)).rejects.toThrow('not_zero');
    const keys = await on.query(`select "table" from pragma_foreign_key_list('${c}')`);
    expect(keys.map(({ table }) => table).sort()).toEqual([c, d].sort());
  });

  it('keeps the rows that cascade from another table that is rebuilt', async () => {
    const names = [newName(), newName(), newName()];
    function schema(key, label) {
      const heroes = sqliteTable(names[0], { id: id(), ...on.fuzzyDate(key) });
      const places = sqliteTable(names[1], { id: id(), label: text().default(label) });
      const visits = sqliteTable(names[2], { place: childOf(() => places) });
      return { heroes, places, visits };
    }
    const [from, to] = [schema('born', 'a'), schema('birth', 'b')];
    const statements = await mended(from, to, { birth: 'born' });
    await on.db.insert(from.places).values({ id: 1 });
    await on.db.insert(from.visits).values({ place: 1 });
    for (const statement of statements) await on.query(statement);
    expect(await on.db.select().from(to.visits)).toEqual([{ place: 1 }]);
  });
}
