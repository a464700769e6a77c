// What does not depend on the database.
import { inspect } from 'node:util';
import { FuzzyDate } from '@fuzzy-date/core';
import { parseText } from '@fuzzy-date/parser';
import { describe, expect, it } from 'vitest';
import { fuzzyDates } from '../src/index.js';
import { FAMILY, json, onEachDatabase } from './harness.js';
import { schemaFor } from './schema.js';

const where = { id: 1 };
const ROW = { id: 1, name: null, data: null, born: '1980~', teamId: null };
const failsWith = (call, properties) =>
  expect(call).rejects.toThrow(expect.objectContaining(properties));

function suite(context) {
  const create = (db = context.db) => db.hero.create({ data: { id: 1, born: '1980~' } });
  const stored = async () => json(await context.db.hero.findUnique({ where }))?.born;

  describe('writes', () => {
    it('takes the columns by name, and a whole row from either client', async () => {
      const { db, plain } = context;
      const row = await create();
      const raw = await plain.hero.findFirst({ omit: { data: true } });
      await db.hero.update({ where, data: { born1: '1990-01-01', born2: { set: null } } });
      expect(await stored()).toBe('1990/..');
      await db.hero.update({ where, data: { ...raw, born2: '1981-12-31' } });
      expect(await stored()).toBe('1980~/1981~');
      expect(await db.$fillSortFields()).toBe(0);
      for (const back of [{ ...row }, json(row), structuredClone(row)]) {
        await db.hero.update({ where, data: { born: null } });
        await db.hero.update({ where, data: { ...back, data: undefined } });
        expect(await stored()).toBe('1980~');
      }
    });

    it.each([
      [{ born1: '1990-01-01' }, 'lossy'],
      [{ born2: null }, 'lossy'],
      [{ born1: '1990-01-01', born2: '1980-01-01' }, 'reversed_range'],
      [{ born1: '1990-02-30', born2: null }, 'invalid_day'],
      [{ born: '1990', born1: '1991-01-01' }, 'ambiguous'],
      [{ born: { set: '1990', year: 1991 } }, 'ambiguous'],
      [{ born: { increment: 1 } }, 'invalid_type'],
      [{ bornFlags: '?' }, 'lossy'],
      [{ bornSort: '1' }, 'lossy'],
    ])('refuses %j, at the top and nested', async (data, code) => {
      const { db } = context;
      await create();
      const error = { code, model: 'Hero', field: 'born' };
      await failsWith(db.hero.updateMany({ data }), error);
      const teams = { create: { id: 1, heroes: { createMany: { data: [{ id: 2, ...data }] } } } };
      await failsWith(db.guild.create({ data: { id: 1, teams } }), error);
      expect([await stored(), await db.guild.count()]).toEqual(['1980~', 0]);
    });

    it('refuses arithmetic on a bound', async () => {
      const data = { made1: { increment: 1 }, made2: { increment: 1 } };
      await failsWith(context.db.work.updateMany({ data }), { code: 'invalid_format' });
    });

    it('applies the options to writes by any name, and only `parse` to conditions', async () => {
      const born = { parse: parseText, max: 2000, allowNull: false, flags: 'drop' };
      const { pair } = context.plain.$extends(fuzzyDates({ pair: { born } }));
      expect(json(await pair.create({ data: { born: 'c. April 1980' } })).born).toBe('1980-04');
      await failsWith(pair.create({ data: {} }), { code: 'empty' });
      await failsWith(pair.upsert({ where, create: {}, update: {} }), { code: 'empty' });
      await failsWith(pair.updateMany({ data: { born1: '2001-01-01', born2: null } }), {
        code: 'too_late',
      });
      expect(await pair.count({ where: { born: { certainlyBefore: 'May 2020' } } })).toBe(1);
    });

    it('leaves a Json value as Prisma would write it', async () => {
      const data = { born: FuzzyDate.from('1980'), note: 'banana' };
      await context.db.work.create({ data: { id: 1, hero: { create: { id: 1, born: 1 } } } });
      await context.db.work.update({ where, data: { hero: { update: { data, name: 'A' } } } });
      const hero = await context.db.hero.findFirst();
      expect(json(hero)).toMatchObject({ born: '0001', data: { born: '1980', note: 'banana' } });
    });

    it('takes an input that has a `set` method for what it is', async () => {
      const born = Object.assign(Object.create({ set() {} }), { year: 1980, month: 4, day: 3 });
      await context.db.hero.create({ data: { id: 1, born } });
      expect(await stored()).toBe('1980-04-03');
    });

    it('leaves alone a relation that every object seems to have', async () => {
      await context.sql('CREATE TABLE "Car" (id INTEGER PRIMARY KEY, note TEXT, "by" INTEGER)');
      await context.db.car.create({ data: where });
      expect(await context.db.car.findMany({ where, select: { id: true } })).toEqual([where]);
    });

    it('reads a DTO as Prisma does: inherited fields, and toJSON', async () => {
      await context.db.hero.create({ data: Object.create({ id: 1, born: '1980' }) });
      expect(await stored()).toBe('1980');
      await context.db.hero.update({ where, data: { toJSON: () => ({ born: '1990' }) } });
      expect(await stored()).toBe('1990');
    });
  });

  describe('rows', () => {
    it('are plain, with the date where its columns were', async () => {
      const row = await create();
      expect(row).toStrictEqual({ ...ROW, born: FuzzyDate.from('1980~') });
      expect(JSON.stringify({ ...row })).toBe(JSON.stringify(ROW));
      expect(inspect(row)).toMatch(/born: .*1980~/);
    });

    it('have a column only when it is asked for', async () => {
      await create();
      const { hero } = context.db;
      expect(await hero.findFirst({ select: { born1: true } })).toEqual({ born1: '1980-01-01' });
      const both = await hero.findFirst({ omit: { born2: false } });
      expect(json(both)).toEqual({ ...ROW, born2: '1980-12-31' });
    });

    it("lack a date whose column the client's options omit", async () => {
      const omit = { hero: { born1: true, name: true }, work: { madeSort: true } };
      const db = context.connect({ omit }).$extends(fuzzyDates(FAMILY));
      expect(await create(db)).toEqual({ id: 1, data: null, teamId: null });
      const work = await db.work.create({
        data: { id: 1, made: 1999, heroId: 1 },
        include: { hero: true },
      });
      expect(json(work)).toEqual({
        id: 1,
        made: '1999',
        heroId: 1,
        hero: { id: 1, data: null, teamId: null },
      });
      expect(json(await db.hero.findFirst({ omit: { born: false } })).born).toBe('1980~');
      expect(json(await db.hero.findFirst({ select: { born: true } }))).toEqual({ born: '1980~' });
    });

    it('come through a chain of fluent calls, in one batch', async () => {
      const { db } = context;
      const hero = { create: { id: 1, born: 1980, team: { create: { id: 1 } } } };
      await db.work.create({ data: { id: 1, hero } });
      const chain = (id) =>
        db.work
          .findUnique({ where: { id } })
          .hero()
          .team()
          .heroes({ orderBy: { born: 'asc' } });
      expect(json(await Promise.all([chain(1), chain(2)]))).toEqual([
        [{ ...ROW, born: '1980', teamId: 1 }],
        null,
      ]);
    });
  });

  describe('transactions', () => {
    it('run a batch whole or not at all', async () => {
      const { db } = context;
      const bad = db.hero.create({ data: { id: 2, born: '1980-13' } });
      await failsWith(db.$transaction([create(), bad]), { code: 'invalid_month' });
      await failsWith(db.$transaction([create(), create()]), { code: 'P2002' });
      const page = () => db.hero.findMany({ orderBy: { born: 'asc' }, take: 1 });
      await failsWith(db.$transaction([page(), create(), create(), page()]), { code: 'P2002' });
      expect(await db.hero.count()).toBe(0);
      const results = await db.$transaction([
        create(),
        db.hero.findMany({ orderBy: { born: 'asc' } }),
      ]);
      expect(json(results)).toEqual([ROW, [ROW]]);
    });

    it('roll an interactive one back', async () => {
      const work = context.db.$transaction(async (tx) => {
        await tx.$executeRaw`INSERT INTO Hero (id, born1) VALUES (2, '1900-01-01')`;
        expect(await tx.$fillSortFields()).toBe(1);
        await create(tx);
        expect(json(await tx.hero.findFirst({ orderBy: { born: 'desc' } }))).toEqual(ROW);
        await tx.hero.updateMany({ data: { born: 'banana' } });
      });
      await failsWith(work, { code: 'invalid_format' });
      expect(await context.db.hero.count()).toBe(0);
    });
  });

  describe.each(['before', 'after'])('an extension %s ours', (place) => {
    const withOther = (other, client = context.plain) =>
      place === 'before'
        ? client.$extends(other).$extends(fuzzyDates(FAMILY))
        : client.$extends(fuzzyDates(FAMILY)).$extends(other);

    it('sees the date in arguments and results, and gets no bad one past', async () => {
      const seen = [];
      const db = withOther({
        query: {
          hero: {
            async create({ args, query }) {
              const row = await query({
                ...args,
                data: { ...args.data, born: FuzzyDate.from(1990) },
              });
              seen.push(args.data.born, row.born);
              return row;
            },
            update: ({ args, query }) => query({ ...args, data: { born1: null } }),
          },
        },
      });
      await create(db);
      expect(seen).toEqual(['1980~', FuzzyDate.from(1990)]);
      await failsWith(db.hero.update({ where, data: {} }), { code: 'lossy' });
    });

    it('leaves a date in a Json value or a raw parameter its string', async () => {
      const db = withOther({ query: { $allOperations: ({ args, query }) => query(args) } });
      const born = FuzzyDate.from('1450~/..');
      const data = Object.freeze({
        born,
        all: [{ born }],
        keys: { earliestKey: 1, latestKey: 2, flag: '' },
      });
      const hero = await db.hero.create({ data: { id: 1, data } });
      expect(hero.data).toEqual(json(data));
      expect(await db.hero.count({ where: { data: { equals: data } } })).toBe(1);
      for (const client of [db, context.db]) {
        expect(await client.$queryRaw`SELECT ${born} AS born`).toEqual([{ born: '1450~/..' }]);
        expect(await client.$queryRawUnsafe('SELECT ? AS born', born)).toEqual([
          { born: '1450~/..' },
        ]);
      }
    });

    it('computes from the date or a column, and shows neither unasked', async () => {
      const result = {
        hero: {
          year: { needs: { born: true }, compute: ({ born }) => born.year },
          first: { needs: { born1: true }, compute: ({ born1 }) => born1 },
        },
      };
      const db = withOther({ result });
      const all = { ...ROW, year: 1980, first: '1980-01-01' };
      expect(json(await create(db))).toEqual(all);
      expect(json(await db.hero.findFirst({ select: { year: true } }))).toEqual({ year: 1980 });
      expect(json(await db.hero.findFirst({ omit: { born: true } }))).toEqual({
        ...all,
        born: undefined,
      });
      const discreet = withOther({ result }, context.connect({ omit: { hero: { born2: true } } }));
      expect(json(await discreet.hero.findFirst())).toEqual({ ...all, born: undefined });
    });
  });

  it.each([
    ['_activeProvider', 'mongodb'],
    ['_originalClient', undefined],
    ['_originalClient', { _executeRequest() {} }],
    ['_extensions', {}],
    ['_runtimeDataModel', undefined],
    ['_engineConfig', {}],
    ['_engineConfig', { inlineSchema: '// Not the models' }],
    ['_clientVersion', undefined],
    ['$extends', () => context.plain],
  ])('refuses a client whose %s is %o', (part, value) => {
    const client = new Proxy(context.plain, {
      get: (own, key) => (key === part ? value : own[key]),
    });
    expect(() => fuzzyDates(FAMILY)(client)).toThrow('does not know this client');
  });

  it('refuses a client that is known to misread', () => {
    const client = new Proxy(context.plain, {
      get: (own, key) => (key === '_clientVersion' ? '6.16.3' : own[key]),
    });
    expect(() => fuzzyDates(FAMILY)(client)).toThrow('this client is 6.16.3');
  });

  it('can be added twice, and changes no other client', async () => {
    const { plain } = context;
    const db = plain
      .$extends(fuzzyDates({ hero: ['born'] }))
      .$extends(fuzzyDates({ work: ['made'] }));
    const data = { id: 1, born: '1980~', works: { create: { id: 1, made: 1999 } } };
    const hero = await db.hero.create({ data, include: { works: true } });
    expect(json(hero)).toEqual({ ...ROW, works: [{ id: 1, made: '1999', heroId: 1 }] });
    expect(await db.hero.count({ where: { born: hero.born } })).toBe(1);
    await plain.hero.updateMany({ data: { bornSort: null } });
    await plain.work.updateMany({ data: { madeSort: null } });
    expect(await db.$fillSortFields()).toBe(2);
    expect(await plain.hero.findFirst()).toMatchObject({ born1: '1980-01-01', bornFlags: '~' });
    await expect(plain.hero.findMany({ where: { born: 1980 } })).rejects.toThrow(
      'Unknown argument',
    );
  });
}

onEachDatabase(suite, { dialects: ['sqlite'] });

function strictSuite(context) {
  it('takes Prisma.skip as not given, and leaves undefined for Prisma to refuse', async () => {
    const {
      db,
      Prisma: { skip },
    } = context;
    await db.hero.create({ data: { id: 1, born: '1980~' } });
    for (const born of [skip, { set: skip }]) {
      const args = {
        where: { id: 1, born: skip, AND: { born: { within: skip } } },
        data: { born },
      };
      expect(json(await db.hero.update({ ...args, omit: { born: skip } }))).toEqual(ROW);
    }
    expect(
      await db.hero.findFirst({ select: { id: true, born: skip }, orderBy: { born: skip } }),
    ).toEqual(where);
    for (const call of [
      db.hero.deleteMany({ where: { born: undefined } }),
      db.hero.deleteMany({ where: { born: { within: undefined } } }),
      db.hero.deleteMany({ where: { born: { not: { within: undefined } } } }),
      db.hero.updateMany({ data: { born: undefined } }),
    ])
      await expect(call).rejects.toThrow('explicitly `undefined`');
  });
}

describe('with strictUndefinedChecks', () => {
  const { tables } = schemaFor('sqlite');
  const schema = () => ({ tables, models: `// strict\n${tables}` });
  onEachDatabase(strictSuite, { dialects: ['sqlite'], schema });
});
