import { FuzzyDate } from '@fuzzy-date/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { fc, valueText } from '../../../tests/support/arbitraries.js';
import { createDatabase, DIALECTS } from '../../../tests/support/databases.js';
import { unservedQueries } from '../../../tests/support/prisma-plans.js';
import { fuzzyDates } from '../src/index.js';
import { compareWithTwins } from './differential/twins.js';
import { json, MAJOR, onEachDatabase } from './harness.js';

const sample = (years) => fc.sample(valueText(years), { seed: 1980, numRuns: 100 });
const TIES = ['1994', '1994~', '1994?', '1994%', '1994/..', '../1994-01-01', '1994-01-01', '1994'];

onEachDatabase((context) => {
  const { dialect } = context;
  const extend = (config) => context.plain.$extends(fuzzyDates(config));
  const addHeroes = (dates) =>
    context.db.hero.createMany({
      data: dates.map((born, at) => ({ id: at + 1, name: 'A', born })),
    });

  it('agrees with plain twins on random calls', () => compareWithTwins(context), 3_600_000);

  it.each([
    ['numbered', 'Numbered', sample()],
    ['dated', 'Dated', sample(fc.integer({ min: 100, max: 9999 }))],
  ])('sorts %s dates as core does, and fills in SQL what it writes', async (key, table, dates) => {
    const db = extend({ [key]: ['born'] });
    const all = [...dates, ...TIES].map((text) => FuzzyDate.from(text));
    await db[key].createMany({ data: [null, ...all].map((born) => ({ born })) });
    const sorted = all.toSorted(FuzzyDate.compare);
    const read = async (born) =>
      (await db[key].findMany({ orderBy: { born } })).map((row) => row.born);
    expect(await read('asc')).toEqual([...sorted, null]);
    expect(await read('desc')).toEqual([...sorted.toReversed(), null]);
    expect(await read({ sort: 'desc', nulls: 'first' })).toEqual([null, ...sorted.toReversed()]);

    const stored = () => context.plain[key].findMany({ orderBy: { id: 'asc' } });
    const written = await stored();
    await context.sql(`UPDATE "${table}" SET "bornSort" = NULL, "bornSortDesc" = '1'`);
    expect(await db.$fillSortFields()).toBe(written.length);
    expect(await stored()).toEqual(written);
  });

  it('refuses to sort a list that has an unfilled row, even outside the page', async () => {
    const { db } = context;
    await addHeroes(['1900', null, '1950']);
    await db.team.create({ data: { id: 1 } });
    const page = () => db.hero.findMany({ orderBy: { born: 'asc' }, take: 1 });
    expect(await page()).toMatchObject([{ id: 1 }]);
    await context.sql(`INSERT INTO "Hero" (id, born2, "teamId") VALUES (9, '1850-12-31', 1)`);
    await db.work.create({ data: { id: 1, heroId: 9 } });
    for (const call of [
      page,
      () => db.$transaction([db.hero.count(), page()]),
      () => db.$transaction((tx) => tx.hero.findFirst({ orderBy: { born: 'desc' } })),
      () => db.work.findMany({ orderBy: { hero: { born: 'asc' } } }),
      () => db.team.delete({ where: { id: 1 }, include: { heroes: { orderBy: { born: 'asc' } } } }),
    ])
      await expect(call()).rejects.toThrow('Hero.born cannot be sorted');
    expect(await db.team.count()).toBe(1);
    expect(await db.$fillSortFields()).toBe(1);
    expect(await page()).toMatchObject([{ id: 9 }]);
  });

  it('sorts the zero dates and blanks of other programs, and lets none hide an unfilled row', async () => {
    const db = extend({ worded: ['born'] });
    await db.worded.deleteMany();
    await db.worded.create({ data: { born: '1900-02-28' } });
    const insert = (day) =>
      context.plain.worded.create({ data: { born1: day, born2: day }, select: { id: true } });
    const read = async (take) =>
      json(await db.worded.findMany({ orderBy: { born: 'asc' }, take })).map(({ born }) => born);
    for (const blank of ['', '0000-00-00']) await insert(blank);
    expect(await read(1)).toEqual(['1900-02-28']);
    await insert('1900-02-00');
    await expect(read(1)).rejects.toThrow('$fillSortFields');
    expect(await db.$fillSortFields()).toBe(1);
    expect(await read(4)).toEqual(['1900-02', '1900-02-28', null, null]);
  });

  it('fills the other rows where one is corrupt', async () => {
    const db = extend({ worded: ['born'], numbered: ['born'] });
    for (const [key, corrupt, day] of [
      ['worded', 'banana', '1900-02-28'],
      ['numbered', 2_000_000_000, 19000228],
    ]) {
      await db[key].deleteMany();
      const data = [corrupt, day].map((born1) => ({ born1, note: String(born1) }));
      await context.plain[key].createMany({ data });
      await db.$fillSortFields();
      const row = await db[key].findFirst({ where: { note: `${day}` }, orderBy: { born: 'asc' } });
      expect(String(row.born)).toBe('1900-02-28/..');
    }
  });

  it('refuses a page with a row whose date was changed past it', async () => {
    const { db } = context;
    await addHeroes(['1900', '1950']);
    await context.sql(`UPDATE "Hero" SET born1 = '2000-01-01', born2 = NULL WHERE id = 1`);
    const ids = () => db.hero.findMany({ orderBy: { born: 'asc' }, select: { id: true } });
    await expect(ids()).rejects.toThrow('$fillSortFields');
    await db.$fillSortFields();
    expect(await ids()).toEqual([{ id: 2 }, { id: 1 }]);
  });

  it('follows @map and other names, and fills without touching @updatedAt', async () => {
    const columns = { earliest: 'from', latest: 'to', sort: 'rank' };
    const db = extend({ renamed: { built: { columns } } });
    await db.renamed.createMany({ data: [{ built: '1900' }, { built: '0079/..' }] });
    const read = () => db.renamed.findMany({ orderBy: { built: 'desc' } });
    const rows = await read();
    expect(json(rows)).toMatchObject([{ built: '1900' }, { built: '0079/..' }]);
    await context.sql('UPDATE "old table" SET rank_text = NULL');
    expect(await db.$fillSortFields()).toBe(2);
    expect(await read()).toEqual(rows);
  });

  it.runIf(dialect === 'postgres')("fills the table in the adapter's schema", async () => {
    await context.sql('CREATE SCHEMA other');
    await context.sql('CREATE TABLE other."Work" (LIKE "Work")');
    await context.sql('INSERT INTO other."Work" (id, made1) VALUES (1, 19800101)');
    const db = context.connect({}, { schema: 'other' }).$extends(fuzzyDates({ work: ['made'] }));
    expect(await db.$fillSortFields()).toBe(1);
    expect(json(await db.work.findMany({ orderBy: { made: 'asc' } }))).toMatchObject([
      { made: '1980/..' },
    ]);
  });

  it('names a row by a date in a compound key, also in a cursor and in a batch', async () => {
    const { hero } = context.db;
    await addHeroes(['1980~', '1981', '1982']);
    const key = (born) => ({ name_born1_born2: { name: 'A', born } });
    const found = await Promise.all(
      ['1981', '1980~', '1980', '1981-01'].map((born) => hero.findUnique({ where: key(born) })),
    );
    expect(found.map((row) => row?.id)).toEqual([2, 1, undefined, undefined]);
    const next = hero.findMany({ cursor: key(1981), orderBy: { born: 'desc' }, skip: 1 });
    if (/^(6|7\.\d)\./.test(context.Prisma.prismaVersion.client) && dialect !== 'sqlite')
      await expect(next).rejects.toThrow("Use the row's id");
    else expect(await next).toMatchObject([{ id: 1 }]);
    await expect(hero.findUnique({ where: key('1980/..') })).rejects.toThrow('cannot name a row');
  });

  it('takes a date in a key that has a name of its own and holds the flags', async () => {
    const { keyed } = extend({ keyed: ['born'] });
    await keyed.createMany({ data: ['1450?', '1450~'].map((born) => ({ note: 'A', born })) });
    const find = (born) => keyed.findUnique({ where: { identity: { note: 'A', born } } });
    expect(String((await find('1450~')).born)).toBe('1450~');
    await expect(find('1450')).rejects.toThrow('cannot name a row');
  });

  describe('an upsert by a date', () => {
    const upsert = (db, where, born) =>
      db.hero.upsert({ where, create: { id: 1, name: 'A', born }, update: { teamId: 7 } });
    const key = (born) => ({ name_born1_born2: { name: 'A', born } });

    it.runIf(dialect !== 'mysql').each([
      [key('1500'), '1500'],
      [key('1500~'), '1500~'],
      [{ id: 1, born: '1500/..' }, '1500/..'],
    ])('is one statement for %j', async (where, born) => {
      const client = context.connect({ log: [{ level: 'query', emit: 'event' }] });
      const statements = [];
      client.$on('query', ({ query }) => statements.push(query));
      const db = client.$extends(fuzzyDates({ hero: ['born'] }));
      expect(json(await upsert(db, where, born))).toMatchObject({ born, teamId: null });
      expect(json(await upsert(db, where, born))).toMatchObject({ born, teamId: 7 });
      expect(statements).toEqual(Array(2).fill(expect.stringMatching(/^INSERT .* ON CONFLICT/)));
    });

    it.each([
      ['1500~', '1500'],
      ['1500', '1500?'],
    ])('does not take the row of %s for that of %s', async (stored, born) => {
      await addHeroes([stored]);
      await expect(upsert(context.db, key(born), born)).rejects.toMatchObject({ code: 'P2002' });
      const { db } = context;
      const batch = [db.hero.create({ data: { id: 5 } }), upsert(db, key(born), born)];
      await expect(db.$transaction(batch)).rejects.toMatchObject({ code: 'P2002' });
      expect(json(await context.db.hero.findMany())).toMatchObject([
        { born: stored, teamId: null },
      ]);
    });

    it.each([
      {},
      { update: {} },
      { create: { id: 2 } },
      { include: { works: true } },
      { update: { works: { deleteMany: {} } } },
    ])('finds a row whose flags are an empty text, with %j', async (changes) => {
      const { db } = context;
      await addHeroes(['1500']);
      await context.sql(`UPDATE "Hero" SET "bornFlags" = ''`);
      const create = { id: 1, name: 'A', born: '1500' };
      for (const where of [key('1500'), { id: 1, born: '1500' }, { id: 1, ...key('1500') }]) {
        const call = () => db.hero.upsert({ where, create, update: { teamId: 7 }, ...changes });
        expect(await call()).toMatchObject({ id: 1 });
        expect(await db.$transaction([call()])).toMatchObject([{ id: 1 }]);
      }
      expect(await db.hero.count()).toBe(1);
    });
  });

  if (dialect !== 'sqlite') return;
  describe('whatever the database', () => {
    it('tells dates apart that share a bound or differ in a flag', async () => {
      const { dated } = extend({ dated: ['born'] });
      await dated.deleteMany();
      await dated.createMany({ data: [...TIES, null].map((born) => ({ born })) });
      const distinct = await dated.findMany({ distinct: 'born', orderBy: { id: 'asc' } });
      expect(json(distinct).map(({ born }) => born)).toEqual([...new Set(TIES), null]);
      const groups = await dated.groupBy({
        by: 'born',
        _count: true,
        having: { born: { in: [1994, null] } },
      });
      expect(json(groups)).toEqual([
        { born: null, _count: 1 },
        { born: '1994', _count: 2 },
      ]);
    });

    it('takes a filter with no operands as true, also under OR and NOT', async () => {
      await addHeroes(['1980', null]);
      const always = { born: { within: [] } };
      expect(await context.db.hero.count({ where: { OR: [always] } })).toBe(2);
      expect(await context.db.hero.count({ where: { NOT: always } })).toBe(0);
    });

    it('finds the rows with no date by null, and never by a relation', async () => {
      await addHeroes(['1980', null]);
      const ids = async (born) =>
        (await context.db.hero.findMany({ where: { born } })).map(({ id }) => id);
      expect(await ids({ not: { not: null } })).toEqual([2]);
      expect(await ids('')).toEqual([2]);
      expect(await ids({ notIn: [null] })).toEqual([1]);
      expect(await ids({ equals: null })).toEqual([2]);
      expect(await ids({ not: { equals: null } })).toEqual([1]);
      expect(await ids({ within: null })).toEqual([]);
    });

    it.each([
      ['findMany', { where: { born: { gt: 1980 } } }, 'gt is no condition'],
      ['deleteMany', { where: { born: { year: 1980, within: 1 } } }, 'year is no condition'],
      ['deleteMany', { where: { born: new Date(0) } }, { code: 'has_time' }],
      ['deleteMany', { where: { born: { in: [undefined] } } }, 'undefined'],
      [
        'deleteMany',
        { where: { born: { not: '1980-02-30' } } },
        { code: 'invalid_day', field: 'born' },
      ],
      ['deleteMany', { where: { born: true } }, { code: 'invalid_type' }],
      ['deleteMany', { where: { born: ['1980'] } }, { code: 'invalid_type' }],
      ['deleteMany', { where: { born: Promise.resolve(1990) } }, { code: 'invalid_type' }],
      ['deleteMany', { where: { born: { not: new Map() } } }, { code: 'invalid_type' }],
      ['deleteMany', { where: { born: { [Symbol('gt')]: 1990 } } }, 'Symbol(gt) is no condition'],
      ['findMany', { orderBy: { born: 'up' } }, 'SortOrder'],
      ['aggregate', { _max: { born: true } }, '_max cannot take the fuzzy date Hero.born'],
      ['count', { select: { born: true } }, 'count cannot take'],
    ])('refuses %s(%j)', async (operation, args, error) => {
      await addHeroes(['1980']);
      await expect(context.db.hero[operation](args)).rejects.toThrow(
        typeof error === 'string' ? error : expect.objectContaining(error),
      );
      expect(await context.db.hero.count()).toBe(1);
    });

    it('reads past a relation that is undefined, and writes to no row by one alone', async () => {
      const { db } = context;
      await addHeroes(['1980', '1990', null]);
      await db.team.create({ data: { id: 1, heroes: { connect: { id: 1 } } } });
      for (const [born, count] of [
        [{ within: undefined }, 3],
        [{ in: undefined }, 3],
        [{ not: { within: undefined } }, 3],
      ]) {
        expect(await db.hero.count({ where: { born } })).toBe(count);
        const [where, data] = [{ born }, { name: 'B' }];
        const nested = (heroes) => db.team.update({ where: { id: 1 }, data: { heroes } });
        for (const call of [
          db.hero.deleteMany({ where }),
          db.hero.updateMany({ where: { OR: [where] }, data }),
          db.hero.delete({ where: { id: 1, born } }),
          db.hero.upsert({ where: { id: 1, born }, create: { id: 1 }, update: data }),
          db.team.deleteMany({ where: { heroes: { some: where } } }),
          nested({ deleteMany: where }),
          nested({ updateMany: { where, data } }),
        ])
          await expect(call).rejects.toThrow('would reach more rows than it names');
      }
      expect([await db.hero.count({ where: { name: 'A' } }), await db.team.count()]).toEqual([
        3, 1,
      ]);
    });

    it('writes by the relations that are given, beside one that is undefined', async () => {
      const { hero } = context.db;
      await addHeroes(['1980', '1990', null]);
      const where = { born: { certainlyAfter: 1985, certainlyBefore: undefined } };
      expect(await hero.findMany({ where })).toMatchObject([{ id: 2 }]);
      expect(await hero.updateMany({ where, data: { name: 'B' } })).toEqual({ count: 1 });
      expect(await hero.deleteMany({ where })).toEqual({ count: 1 });
      expect(await hero.findMany()).toMatchObject([1, 3].map((id) => ({ id, name: 'A' })));
    });

    it('takes an empty filter in a write as Prisma takes one on a plain field', async () => {
      const { hero } = context.db;
      await addHeroes(['1980', null]);
      for (const wrap of [(where) => where, (where) => ({ OR: [where] }), (NOT) => ({ NOT })]) {
        const update = (where) => hero.updateMany({ where: wrap(where), data: { teamId: 1 } });
        expect(await update({ born: {} })).toEqual(await update({ name: {} }));
      }
      await expect(hero.delete({ where: { born: {} } })).rejects.toThrow('needs at least one of');
    });

    it.each(['', null])('keeps the other dates where `not` or `notIn` has %j', async (blank) => {
      await addHeroes(['1980', '1990', null]);
      const count = (born) => context.db.hero.count({ where: { born } });
      expect(await count({ not: blank })).toBe(2);
      expect(await count({ notIn: [blank] })).toBe(2);
      expect(await count({ notIn: [blank, 1980] })).toBe(1);
    });

    it('drops no condition that a class or a prototype gives', async () => {
      await addHeroes(['1980', '1990']);
      const count = (born) => context.db.hero.count({ where: { born } });
      class Filter {}
      class Nineties {
        get within() {
          return '199X';
        }
      }
      for (const filter of [new Nineties(), Object.create({ within: '199X' })])
        expect([await count(filter), await count({ not: filter })]).toEqual([1, 1]);
      for (const empty of [new Filter(), Object.create(null)]) expect(await count(empty)).toBe(2);
      await expect(count(context.Prisma.DbNull)).rejects.toMatchObject({ code: 'invalid_type' });
    });

    it('has field references for the bounds, and refuses one for the date', async () => {
      await addHeroes(['1980', '1980-04-03']);
      const { hero } = context.db;
      const exact = await hero.findMany({ where: { born1: { equals: hero.fields.born2 } } });
      expect(exact).toMatchObject([{ id: 2 }]);
      expect(Object.keys(hero.fields)).toEqual(Object.keys(context.plain.hero.fields));
      expect(() => hero.fields.born).toThrow('Hero.born has no field reference');
    });

    it('says which field orderBy needs', async () => {
      const { pair } = extend({ pair: ['born'] });
      await expect(pair.findMany({ orderBy: { born: 'asc' } })).rejects.toThrow(
        '`bornSort String?`',
      );
    });
  });
});

it.runIf(DIALECTS.includes('postgres'))(
  'an index serves selective filters and both first sorted pages',
  async () => {
    const database = await createDatabase('postgres');
    onTestFinished(database.drop);
    expect(await unservedQueries(database, 20_000, MAJOR)).toEqual([]);
  },
);
