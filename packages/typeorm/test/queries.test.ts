import { FuzzyDate } from '@fuzzy-date/core';
import {
  And,
  Any,
  Between,
  Brackets,
  Equal,
  In,
  IsNull,
  LessThan,
  Like,
  MoreThan,
  Not,
  NotBrackets,
  Or,
  Raw,
  ViewEntity,
} from 'typeorm';
import { beforeAll, expect, it } from 'vitest';
import { FuzzyDateColumn, fuzzyOrder, fuzzyWhere } from '../src/index.js';
import { Deed, ENTITIES, Guild, Hero } from './entities.js';
import { onEachDatabase, refuses, share, texts } from './harness.js';

// In order, which is not that of their text.
const DATES = ['-0100', '-0043', '../1450', '19XX', '1900', '1980', '1980~', '1980?', '1980-04'];
const born = (filter) => fuzzyWhere(Hero, 'born', filter);

@ViewEntity({ expression: 'SELECT born FROM hero' })
class Birth {
  @FuzzyDateColumn() born;
}

onEachDatabase((db) => {
  const shared = share(db, [...ENTITIES, Birth]);
  let manager, heroes;
  const query = () => heroes.createQueryBuilder('h');
  const found = async (where) => texts(await heroes.find({ where, order: { born: 'ASC' } }));

  beforeAll(async () => {
    ({ manager } = shared.source);
    heroes = manager.getRepository(Hero);
    for (const date of [null, ...DATES.toSorted()]) {
      const guild = await manager.save(Guild, { founded: date });
      const hero = await heroes.save({ born: date, reign: { began: date }, guild });
      await manager.insert(Deed, [
        { hero, done: date },
        { hero, done: date },
      ]);
    }
  });

  it('finds a date by equality, in any form', async () => {
    for (const value of ['1980~', 'c. 1980', FuzzyDate.from('1980~'), Equal('c. 1980')])
      expect(await found({ born: value })).toEqual(['1980~']);
    expect(await found({ born: { y: 1980, m: 4 } })).toEqual(['1980-04']);
    expect(await found({ born: In([1980, 'c. 1980', 2050]) })).toEqual(['1980', '1980~']);
    expect(await found({ born: In([]) })).toEqual([]);
    expect(await found({ born: Any([1900, 2050]) })).toEqual(['1900']);
    expect(await found({ born: In(Array.from({ length: 1901 }, (_, at) => at + 1)) })).toEqual([
      '1900',
    ]);
    expect(await found({ born: Raw((column) => `${column} = :d`, { d: '19XX' }) })).toEqual([
      '19XX',
    ]);
    const dates = ['1980?', '1900'].map((text) => FuzzyDate.from(text));
    expect(await query().where('h.born = :d', { d: dates[0] }).getCount()).toBe(1);
    expect(await query().where('h.born IN (:...dates)', { dates }).getCount()).toBe(2);
    await refuses(() => found({ born: '1980-02-30' }), 'invalid_day');
  });

  it.runIf(db.dialect !== 'sqlite')('takes a FuzzyDate as a parameter of raw SQL', async () => {
    const sql = `SELECT born FROM hero WHERE born = ${db.dialect === 'postgres' ? '$1' : '?'}`;
    expect(await manager.query(sql, [FuzzyDate.from('1980?')])).toEqual([{ born: '1980?' }]);
  });

  it('takes null and a blank for no date, and Not for exactly the other rows', async () => {
    for (const value of [null, '', IsNull(), In([null]), Not(In(DATES))])
      expect(await found({ born: value })).toEqual([null]);
    expect(await found({ reign: { began: null } })).toEqual([null]);
    expect(await query().where({ born: null }).getCount()).toBe(1);
    for (const value of [Not(null), Not(IsNull())])
      expect(await found({ born: value })).toEqual(DATES);
    expect(await found({ born: Not('-0100') })).toEqual([...DATES.slice(1), null]);
  });

  it('refuses operators that would compare text, wherever they stand', async () => {
    for (const operator of [
      LessThan('1980'),
      Between('1900', '1980'),
      Like('19%'),
      Not(MoreThan(1980)),
      Or(IsNull(), And(LessThan(1980))),
    ]) {
      for (const action of [
        () => found({ born: operator }),
        () => found({ guild: { founded: operator } }),
        () => heroes.delete({ reign: { began: operator } }),
        () => query().where(new Brackets((inner) => inner.where({ born: operator }))),
      ]) {
        await refuses(action, 'invalid_option', /Use fuzzyWhere/);
      }
    }
    await refuses(() => heroes.find({ order: { born: { year: 'DESC' } } }), 'invalid_option');
  });

  it('refuses what is no fuzzy date or no filter', async () => {
    await refuses(() => fuzzyWhere(Hero, 'name', {}), 'invalid_option', /not a fuzzy date/);
    await refuses(
      () => found(fuzzyWhere(Hero, 'reign.realm', {})),
      'invalid_option',
      /not a fuzzy/,
    );
    await refuses(() => fuzzyOrder(query(), 'h.name'), 'invalid_option', /not a fuzzy date/);
    for (const filter of [undefined, 1980])
      await refuses(() => found(fuzzyWhere(Hero, 'reign.began', filter)), 'invalid_option');
    await refuses(() => born({ before: 1980 }), 'invalid_option');
    await refuses(() => born({ before: undefined }), 'invalid_option');
    await refuses(() => born({ within: [undefined] }), 'invalid_option');
    const guild = Not(fuzzyWhere(Guild, 'founded', { equals: 1900 }));
    await refuses(() => found({ guild }), 'invalid_option', /where a value is expected/);
  });

  it('combines filters with Not, And, Or and arrays, any number of times', async () => {
    const [bce, eighties] = [born({ certainlyBefore: 1 }), born({ within: '198X' })];
    const both = ['-0100', '-0043', '1980', '1980~', '1980?', '1980-04'];
    expect(await found([bce, eighties])).toEqual(both);
    expect(await found({ born: Or(bce.born, eighties.born) })).toEqual(both);
    const rest = ['../1450', '19XX', '1900', null];
    expect(await found({ born: And(Not(bce.born), Not(eighties)) })).toEqual(rest);
    const outside = new NotBrackets((inner) => inner.where(bce).orWhere(eighties));
    expect(texts(await fuzzyOrder(query().where(outside), 'h.born').getMany())).toEqual(rest);
    expect(
      await query()
        .where(eighties)
        .andWhere(born({ contains: '1980-12' }))
        .getCount(),
    ).toBe(3);
    expect(await heroes.existsBy(born({ certainlyAfter: 2050 }))).toBe(false);
  });

  it('filters through embedded entities and relations', async () => {
    const filter = { within: '-0099/1900' };
    for (const where of [
      fuzzyWhere(Hero, 'reign.began', filter),
      fuzzyWhere(Hero, 'guild.founded', filter),
      { deeds: fuzzyWhere(Deed, 'done', filter) },
      { deeds: { hero: { guild: fuzzyWhere(Guild, 'founded', filter) } } },
    ]) {
      expect(await found(where)).toEqual(['-0043', '1900']);
    }
    const joined = query().leftJoin('h.guild', 'g');
    expect(await joined.where(fuzzyWhere(Hero, 'guild.founded', filter)).getCount()).toBe(2);
  });

  it('keeps the filter of a subquery apart from the query’s conditions', async () => {
    for (const filter of [{ within: '-0043' }, { equals: '-0043' }]) {
      const guilds = manager.createQueryBuilder(Guild, 'g').select('g.id');
      guilds.where(fuzzyWhere(Guild, 'founded', filter));
      const matches = query()
        .where({ version: 1, born: In(['1980?', '-0043']) })
        .andWhere(`h.guild IN (${guilds.getQuery()})`, guilds.getParameters());
      expect(texts(await matches.getMany())).toEqual(['-0043']);
    }
  });

  it('filters and sorts a view that has only the text', async () => {
    const where = fuzzyWhere(Birth, 'born', { certainlyBefore: 1901 });
    const births = await manager.find(Birth, { where, order: { born: 'ASC' } });
    expect(texts(births)).toEqual(['-0100', '-0043', '../1450', '1900']);
  });

  it('updates and deletes by a filter', async () => {
    const runner = shared.source.createQueryRunner();
    await runner.startTransaction();
    try {
      const updated = await runner.manager.update(
        Hero,
        fuzzyWhere(Hero, 'reign.began', { certainlyBefore: 1 }),
        { born: '0001' },
      );
      const deeds = [
        fuzzyWhere(Deed, 'done', { within: '198X' }),
        { done: FuzzyDate.from('19XX') },
      ];
      // Older versions take any array in `delete` for a list of ids.
      const deleted = await ('deleteAll' in runner.manager
        ? runner.manager.delete(Deed, deeds)
        : runner.manager.createQueryBuilder().delete().from(Deed).where(deeds).execute());
      expect([updated.affected, deleted.affected]).toEqual([2, 10]);
      if (db.dialect !== 'mysql') return;
      await runner.manager
        .createQueryBuilder()
        .update(Deed)
        .set({ done: 5 })
        .orderBy('done')
        .limit(2)
        .execute();
      expect(await runner.manager.countBy(Deed, { done: '-0100' })).toBe(0);
    } finally {
      await runner.rollbackTransaction();
      await runner.release();
    }
  });

  it('sorts as core does, however the date is named', async () => {
    const descending = [...DATES.toReversed(), null];
    const joined = () => query().leftJoin('h.guild', 'g');
    const keys = ['h.born', '"h"."born"', 'h_born', 'born', 'h.reign.began', 'h.began'];
    for (const key of [...keys, 'g.founded', 'g.founded_on', 'founded_on'])
      expect(texts(await joined().orderBy(key, 'DESC').getMany()), key).toEqual(descending);
    for (const select of [
      ['h.born', 'b'],
      ['h.born AS b'],
      ['h.id, g.founded b'],
      ['DISTINCT h.born', 'b'],
      ['DISTINCT(h.born) AS b'],
    ]) {
      const sorted = joined()
        .select(...select)
        .orderBy('b', 'DESC');
      expect(texts(await sorted.getRawMany(), 'b'), select[0]).toEqual(descending);
    }
    const nullsFirst = await heroes.find({ order: { born: { direction: 'ASC', nulls: 'FIRST' } } });
    expect(texts(nullsFirst)).toEqual([null, ...DATES]);
    const byDefault = texts(await manager.find(Deed), 'done');
    expect(byDefault).toEqual(descending.flatMap((date) => [date, date]));
  });

  it('takes no other select for the date, and refuses it within a list', async () => {
    for (const other of ['-h.id', 'COALESCE(-h.id, LENGTH(h.born))']) {
      const rows = await query().select(`${other} AS born`).orderBy('born').getRawMany();
      const values = rows.map((row) => Number(row.born));
      expect(values).toEqual(values.toSorted((a, b) => a - b));
    }
    for (const list of ['h.born, h.id', 'h.born DESC, h.id', 'h.name, h.born'])
      await refuses(() => query().orderBy(list).getMany(), 'invalid_option', /addOrderBy/);
  });

  it('sorts distinct and grouped rows, and adds nothing to them', async () => {
    const deeds = (...select) => manager.createQueryBuilder(Deed, 'd').select(...select);
    const unique = [
      deeds('d.done', 'done').distinct(),
      deeds('DISTINCT d.done', 'done'),
      deeds('d.done', 'done').groupBy('d.done'),
      ...(db.dialect === 'postgres' ? [deeds('d.done', 'done').distinctOn(['d.done'])] : []),
    ];
    for (const rows of unique) {
      expect(await rows.orderBy('d.done').getRawMany()).toEqual(
        [...DATES, null].map((done) => ({ done })),
      );
    }
    const versions = query().select('h.version', 'v').distinct().orderBy('h.born').getRawMany();
    // As for any column that is not selected.
    if (db.dialect === 'postgres') await expect(versions).rejects.toThrow(/select list/);
    else expect(await versions).toEqual([{ v: 1 }]);
  });

  it('sorts pages of joined rows', async () => {
    const page = { skip: 1, take: 4 };
    const expected = DATES.slice(1, 5);
    for (const order of [{ born: 'ASC' }, { guild: { founded: 'ASC' }, id: 'DESC' }]) {
      for (const relationLoadStrategy of ['join', 'query']) {
        const relations = { deeds: true, guild: true };
        const options = { ...page, order, relations, relationLoadStrategy };
        const [rows, count] = await heroes.findAndCount(options);
        expect([texts(rows), rows[0].deeds.length, count]).toEqual([expected, 2, 10]);
      }
    }
    const joined = query()
      .leftJoinAndSelect('h.deeds', 'd')
      .where(born({ possiblyBefore: 1980 }));
    fuzzyOrder(joined, 'd.done').skip(1).take(4);
    const sql = joined.getQuery();
    const { entities, raw } = await joined.getRawAndEntities();
    expect(texts(entities)).toEqual(expected);
    expect(Object.keys(raw[0]).filter((key) => !/^[hd]_/.test(key))).toEqual([]);
    expect(joined.getQuery()).toBe(sql);
    const deeds = await manager.find(Deed, { take: 1, relations: { hero: true } });
    expect(texts(deeds, 'done')).toEqual(['1980-04']);
  });
});
