// Filters as applications put them together: spread, with optional parts, and by nestjs-paginate.
import { And, Brackets, In, IsNull, Not, Or } from 'typeorm';
import { beforeEach, describe, expect, it } from 'vitest';
import { fuzzyWhere } from '../src/index.js';
import { Deed, ENTITIES, Guild, Hero } from './entities.js';
import { onEachDatabase, refuses, share } from './harness.js';

const born = (filter) => fuzzyWhere(Hero, 'born', filter);
const began = (filter) => fuzzyWhere(Hero, 'reign.began', filter);
const ended = (filter) => fuzzyWhere(Hero, 'reign.ended', filter);
const founded = (filter) => fuzzyWhere(Hero, 'guild.founded', filter);

onEachDatabase((db) => {
  const shared = share(db, ENTITIES);
  let manager, heroes;
  const names = (rows) => rows.map(({ name }) => name).join('');
  const found = async (where) => names(await heroes.find({ where, order: { name: 'ASC' } }));
  const query = () => heroes.createQueryBuilder('hero');

  beforeEach(async () => {
    ({ manager } = shared.source);
    heroes = manager.getRepository(Hero);
    await query().delete().execute();
    for (const [name, born, began, ended] of [
      ['a', '-0043', 1450, 1510],
      ['b', '1450~', 1501, 1590],
      ['c', '1606', 1450, 1499],
      ['d', null, null, null],
    ]) {
      const guild = await manager.save(Guild, { founded: born });
      await heroes.save({ name, born, reign: { began, ended }, guild });
    }
  });

  /** Each way to change the rows that `where` finds. */
  const WRITES = {
    update: (where) => heroes.update(where, { born: 1 }),
    delete: (where) => heroes.delete(where),
    softDelete: (where) => heroes.softDelete(where),
    restore: (where) => heroes.restore(where),
    increment: (where) => heroes.increment(where, 'version', 1),
    builder: (where) => query().softDelete().where(where).execute(),
    brackets: (where) =>
      query()
        .delete()
        .where(new Brackets((inner) => inner.where(where)))
        .execute(),
  };

  it('applies every filter that is spread into one object', async () => {
    const [after, before] = [{ certainlyAfter: 1 }, { certainlyBefore: 1500 }];
    const reign = { ...began({ within: '14XX' }), ...ended({ within: '15XX' }) };
    for (const [where, expected] of [
      [{ ...born(after), ...born(before) }, 'b'],
      [{ ...born(before), ...born(after), ...born({}) }, 'b'],
      [reign, 'a'],
      [{ ...began(before), ...reign, ...began(after) }, 'a'],
      [[reign, { name: 'd' }], 'ad'],
      [{ ...founded(after), ...founded(before) }, 'b'],
      [{ guild: { ...founded(after).guild, ...founded(before).guild } }, 'b'],
    ]) {
      expect(await found(where)).toBe(expected);
      const joined = query().leftJoin('hero.guild', 'g').orderBy('hero.name');
      expect(names(await joined.where(where).getMany())).toBe(expected);
    }
    expect((await heroes.update(reign, { born: 1 })).affected).toBe(1);
    expect((await heroes.softDelete(reign)).affected).toBe(1);
    expect((await heroes.delete(reign)).affected).toBe(1);
    expect(await found({})).toBe('bcd');
  });

  it('applies them in criteria of any class, and where their key is extended', async () => {
    class Criteria {}
    const [early, late] = [began({ within: '14XX' }), ended({ within: '15XX' })];
    const both = { ...early, ...late };
    const nested = { reign: { ...ended({ certainlyBefore: 1550 }).reign, ...late.reign } };
    for (const where of [
      Object.assign(new Criteria(), nested),
      Object.assign(Object.create(null), nested),
      { ...both, reign: { ...both.reign, realm: IsNull() } },
    ]) {
      expect(await found(where)).toBe('a');
      expect((await WRITES.increment(where)).affected).toBe(1);
      expect((await query().update().set({ born: 1 }).where([where]).execute()).affected).toBe(1);
    }
  });

  it('lets a program replace a spread filter on purpose', async () => {
    const [bce, late] = [born({ certainlyBefore: 1 }), born({ certainlyAfter: 1500 })];
    expect(await found({ ...bce, born: Not(bce.born) })).toBe('bcd');
    expect(await found({ ...bce, ...late, born: Or(bce.born, late.born) })).toBe('ac');
  });

  it('refuses a write whose filters are all empty', async () => {
    const none = born({});
    for (const [name, write] of Object.entries(WRITES)) {
      for (const where of [
        none,
        { ...none, ...began({}) },
        { ...began({}), ...ended({}) },
        { born: And(none.born, born({}).born) },
        { born: Or(none.born, born({ equals: 1 }).born) },
      ]) {
        await expect(write(where), name).rejects.toThrow(/^Empty criteria.*names no relation/);
      }
    }
    await expect(WRITES.builder([{ name: 'a' }, none])).rejects.toThrow(/^Empty criteria/);
    await expect(query().where(none).andWhere(none).delete().execute()).rejects.toThrow(/^Empty/);
    expect([await found(none), await heroes.sum('version')]).toEqual(['abcd', 4]);
    expect((await heroes.delete({ ...none, name: 'a' })).affected).toBe(1);
  });

  it('skips an undefined relation in a read, and refuses it in a write', async () => {
    const form = born({ certainlyAfter: 1, certainlyBefore: undefined });
    expect(await found(form)).toBe('bc');
    expect(await found(began({ within: undefined }))).toBe('abcd');
    expect(await query().where(form).getCount()).toBe(2);

    const ids = query().select('hero.id').where(form);
    for (const write of [
      ...Object.values(WRITES),
      (where) => query().where(where).delete().execute(),
      (where) => query().setFindOptions({ where }).update({ born: 1 }).execute(),
      () =>
        manager
          .createQueryBuilder()
          .delete()
          .from(Deed)
          .where(`hero IN (${ids.getQuery()})`, ids.getParameters())
          .execute(),
    ]) {
      await refuses(() => write({ ...form, name: 'b' }), 'invalid_option', /Only a read/);
    }
    expect([await found(form), await heroes.sum('version')]).toEqual(['bc', 4]);
  });

  it('keeps the other rows where Not or In has a blank', async () => {
    for (const blank of ['', ' ', null]) {
      expect(await found({ born: Not(blank) })).toBe('abc');
      expect(await found({ born: In([blank, 1606]) })).toBe('cd');
      expect(await found({ born: Not(In([blank, 1606])) })).toBe('ab');
    }
  });

  // Its version 15 needs TypeORM 1.
  describe.runIf(process.env.TYPEORM_MAJOR === '1')('with nestjs-paginate', () => {
    async function page(request, config) {
      const { paginate } = await import('nestjs-paginate');
      const { data } = await paginate({ path: 'http://localhost/heroes', ...request }, heroes, {
        sortableColumns: ['name', 'born', 'guild.founded'],
        filterableColumns: { born: true, 'reign.began': true, 'guild.founded': true },
        ...config,
      });
      return names(data);
    }

    it('filters by a date', async () => {
      for (const [filter, expected] of [
        [{ born: '$eq:c. 1450' }, 'b'],
        [{ born: '$not:$eq:1450~' }, 'acd'],
        [{ born: '$in:-0043,1606' }, 'ac'],
        [{ born: '$not:$in:-0043,1606' }, 'bd'],
        [{ born: '$null' }, 'd'],
        [{ born: '$not:$null' }, 'abc'],
        [{ born: ['$not:$eq:1606', '$not:$null'] }, 'ab'],
        [{ 'reign.began': '1450' }, 'ac'],
        [{ 'guild.founded': '$not:$eq:1606' }, 'abd'],
      ]) {
        expect(await page({ filter }, { relations: { guild: true } })).toBe(expected);
      }
      for (const filter of [{ born: '$gt:1500' }, { 'guild.founded': '$btw:1,1500' }])
        await refuses(() => page({ filter }), 'invalid_option', /Use fuzzyWhere/);
    });

    it('sorts by a date, and takes filters as its where', async () => {
      const relations = { guild: true };
      for (const key of ['born', 'guild.founded'])
        expect(await page({ sortBy: [[key, 'DESC']], limit: 4 }, { relations })).toBe('cbad');
      const where = born({ certainlyAfter: 1, certainlyBefore: 1500, within: undefined });
      expect(await page({}, { where })).toBe('b');
    });
  });
});
