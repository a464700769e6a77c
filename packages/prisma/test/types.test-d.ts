// Compiled beside a generated client and the built package, by types.test.ts.
import { FuzzyDate } from '@fuzzy-date/core';
import { fuzzyDates, type FuzzyDateWhere } from './built/index.mjs';
import { Prisma, PrismaClient } from './client.js';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function check<Expected>(): <Actual>(
  actual: Actual,
  ...differs: Same<Actual, Expected> extends true ? [] : [never]
) => void;
const isDate = check<FuzzyDate | null>();

declare const adapter: never;
const plain = new PrismaClient({ adapter });
export const db = plain.$extends(
  fuzzyDates({
    hero: ['born'],
    work: ['made'],
    pair: { born: { allowNull: false, max: 2000 } },
    renamed: { built: { columns: { earliest: 'from', latest: 'to', sort: 'rank' } } },
  }),
);
const where = { id: 1 };

// Results
const hero = await db.hero.findFirstOrThrow();
isDate(hero.born);
check<'id' | 'name' | 'data' | 'teamId' | 'born'>()(null as never as keyof typeof hero);
const chosen = await db.hero.findFirstOrThrow({ select: { born: true, born1: true } });
isDate(chosen.born);
check<string | null>()(chosen.born1);
// @ts-expect-error not selected
void (await db.hero.findFirstOrThrow({ select: { id: true } })).born;
// @ts-expect-error omitted
void (await db.hero.findFirstOrThrow({ omit: { born: true } })).born;
check<FuzzyDate>()((await db.pair.findFirstOrThrow()).born);
isDate((await db.renamed.findFirstOrThrow({ orderBy: { built: 'asc' } })).built);
isDate((await db.hero.groupBy({ by: ['born'], having: { born: '1980' }, _count: true }))[0].born);
isDate((await db.hero.findUniqueOrThrow({ where }).works({ where: { made: 1980 } }))[0].made);
const guild = await db.guild.findFirstOrThrow({
  where: { teams: { some: { heroes: { every: { born: { within: '19XX' } } } } } },
  include: {
    teams: {
      select: {
        _count: { select: { heroes: { where: { born: null } } } },
        heroes: {
          where: { born: { not: null } },
          orderBy: { born: 'desc' },
          include: { works: true },
        },
      },
    },
  },
});
isDate(guild.teams[0].heroes[0].works[0].made);
check<number>()(guild.teams[0]._count.heroes);

// Conditions
const filter: FuzzyDateWhere = { overlaps: [1980, '1981'], notIn: [FuzzyDate.from(1980)] };
await db.hero.findMany({
  where: { OR: [{ born: filter }, { NOT: { born: { y: 1980 } } }], team: { is: { id: 1 } } },
  distinct: ['born', 'name'],
  orderBy: [{ born: { sort: 'asc', nulls: 'first' } }, { id: 'asc' }],
});
await db.work.count({ where: { hero: { born: '1980' } }, orderBy: { hero: { born: 'asc' } } });
await db.work.deleteMany({ where: { hero: { isNot: { born: '1980' } } } });
await db.hero.findUnique({ where: { id: 1, born: { contains: 1980 } } });
await db.hero.findUnique({ where: { name_born1_born2: { name: 'A', born: 1980 } } });
// @ts-expect-error no such relation
await db.hero.findMany({ where: { born: { gt: 1980 } } });
// @ts-expect-error no such field
await db.hero.findMany({ where: { born: 1980, bron: 1980 } });
// @ts-expect-error no date on this model
await db.team.findMany({ where: { born: 1980 } });
// @ts-expect-error has the columns, but was not named
await db.dated.findMany({ where: { born: 1980 } });
// @ts-expect-error no sort field
await db.pair.findMany({ orderBy: { born: 'asc' } });
// @ts-expect-error not unique
await db.hero.findUnique({ where: { born: 1980 } });
// @ts-expect-error no relation
await db.hero.findMany({ include: { born: true } });
// @ts-expect-error no aggregate
await db.hero.aggregate({ _max: { born: true } });

// Writes
await db.hero.create({ data: { id: 1, born: FuzzyDate.from(1980), data: { born: [true] } } });
await db.hero.createMany({
  data: [
    { id: 1, born: 1980 },
    { id: 2, born: null },
  ],
});
await db.hero.update({ where, data: { born: { set: '1980' }, teamId: 1 } });
await db.hero.upsert({ where, create: { id: 1, born: '1980' }, update: { born: hero.born } });
isDate((await db.hero.updateManyAndReturn({ data: { born: { year: 1980 } } }))[0].born);
await db.team.update({
  where,
  data: {
    heroes: {
      create: { id: 1, born: 1980, works: { createMany: { data: [{ id: 1, made: 1999 }] } } },
      connectOrCreate: [{ where, create: { id: 1, born: 1980 } }],
      update: [{ where: { id: 1, born: 1980 }, data: { born: { set: null } } }],
      updateMany: { where: { born: 1980 }, data: { born: 1981 } },
      upsert: { where, create: { id: 1, born: 1980 }, update: { born: 1981 } },
      deleteMany: { born: { certainlyBefore: 1900 } },
      set: [{ id: 1, born: 1980 }],
    },
  },
});
await db.work.update({ where, data: { hero: { update: { born: 1980 } } } });
await db.work.update({
  where,
  data: { hero: { update: { where: { born: 1 }, data: { born: 2 } } } },
});
// @ts-expect-error a Date has a time
await db.hero.create({ data: { id: 1, born: new Date() } });
// @ts-expect-error no input
await db.team.create({ data: { id: 1, heroes: { create: { id: 1, born: true } } } });
// @ts-expect-error the date is required
await db.pair.create({ data: {} });
// @ts-expect-error the date is required
await db.pair.updateMany({ data: { born: null } });
// @ts-expect-error id is still required
await db.hero.create({ data: { born: 1980 } });

// Transactions, helper types and other extensions
isDate(
  await db.$transaction(async (tx) => (await tx.hero.delete({ where: { id: 1, born: 1 } })).born),
);
const [rows] = await db.$transaction([db.hero.findMany({ where: { born: 1 } }), db.hero.count()]);
isDate(rows[0].born);
await db.$transaction([db.$queryRaw`SELECT 1`], { isolationLevel: 'Serializable' });
// @ts-expect-error no such level
await db.$transaction([], { isolationLevel: 'Strict' });
check<number>()(await db.$fillSortFields());
export const kept: Prisma.Args<typeof db.hero, 'findMany'>['where'] = { born: { within: 1980 } };
isDate((null as never as Prisma.Result<typeof db.hero, object, 'findFirstOrThrow'>).born);

export const row: Prisma.Result<typeof db.hero, object, 'findFirstOrThrow'> = hero;
export const nested: Prisma.Result<typeof db.work, { include: { hero: true } }, 'findMany'> =
  await db.work.findMany({ include: { hero: true } });
type Column = Prisma.Result<typeof db.hero, { select: { born1: true } }, 'findFirstOrThrow'>;
check<string | null>()((null as never as Column).born1);
const takesTx = (tx: Parameters<Parameters<typeof db.$transaction>[0]>[0]) => tx.hero.count();
await takesTx(db);
check<number>()((await db.$backfillFuzzyDates('hero', 'born', { source: 'name' })).filled);

export const layered = plain
  .$extends({ client: { $hello: () => 1 }, model: { hero: { first: () => 'A' } } })
  .$extends(fuzzyDates({ hero: ['born'] }))
  .$extends(fuzzyDates({ work: ['made'] }))
  .$extends({
    result: { hero: { year: { needs: { born: true }, compute: ({ born }) => born?.year ?? 0 } } },
    query: { hero: { findMany: ({ args, query }) => query({ ...args, where: { born: 1980 } }) } },
  });
check<1>()(layered.$hello());
check<'A'>()(layered.hero.first());
const both = await layered.hero.findFirstOrThrow({
  where: { born: 1980, works: { some: { made: 1999 } } },
  select: { year: true, born: true, works: true },
});
check<number>()(both.year);
isDate(both.born);
isDate(both.works[0].made);

const discreet = new PrismaClient({
  adapter,
  omit: { hero: { born1: true, name: true } },
}).$extends(fuzzyDates({ hero: ['born'] }));
export const hidden = await discreet.hero.findFirstOrThrow();
check<'id' | 'data' | 'teamId'>()(null as never as keyof typeof hidden);
isDate((await discreet.hero.findFirstOrThrow({ omit: { born: false } })).born);

// Made apart from a client, the extension still types results.
const apart = fuzzyDates({ hero: ['born'] });
isDate((await plain.$extends(apart).hero.findFirstOrThrow({ select: { born: true } })).born);
