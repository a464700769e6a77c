import { beforeEach, expect, it } from 'vitest';
import { fuzzyDates } from '../src/index.js';
import { json, onEachDatabase } from './harness.js';

const orderBy = { born: 'asc' };
const STALE = 'Hero.born cannot be sorted';

onEachDatabase((context) => {
  const { dialect } = context;

  // Team 1 is sound. Team 2 has a row that was written past the extension.
  beforeEach(async () => {
    const { db } = context;
    await db.guild.create({ data: { id: 1, teams: { create: [{ id: 1 }, { id: 2 }] } } });
    const data = ['1900', '1800', null, '1700'].map((born, at) => ({
      ...{ id: at + 1, born },
      teamId: at < 3 ? 1 : 2,
    }));
    await db.hero.createMany({ data });
    await context.sql(`INSERT INTO "Hero" (id, born2, "teamId") VALUES (9, '1000-12-31', 2)`);
    await db.work.createMany({ data: [1, 2].map((id) => ({ id, heroId: id === 1 ? 1 : 9 })) });
  });

  const heroes = { orderBy, take: 1 };
  const LISTS = {
    'a page': (db, id) => db.hero.findMany({ where: { teamId: id }, ...heroes }),
    'a whole list': (db, id) => db.hero.findMany({ where: { teamId: id }, orderBy }),
    'a first row': (db, id) => db.hero.findFirst({ where: { teamId: id }, orderBy }),
    'an aggregate': (db, id) =>
      db.hero.aggregate({ where: { teamId: id }, ...heroes, _max: { id: true } }),
    groups: (db, id) => db.hero.groupBy({ by: 'born', where: { teamId: id }, ...heroes }),
    'an order through a relation': (db, id) =>
      db.work.findMany({ where: { id }, orderBy: { hero: orderBy } }),
    'an include': (db, id) => db.team.findUnique({ where: { id }, include: { heroes } }),
    'a fluent call': (db, id) => db.team.findUniqueOrThrow({ where: { id } }).heroes(heroes),
    'an include in a page': (db, id) =>
      db.guild.findFirst({
        select: { teams: { orderBy: { id: 'asc' }, skip: id - 1, take: 1, include: { heroes } } },
      }),
    'the result of a write': (db, id) =>
      db.team.update({ where: { id }, data: { guildId: 1 }, include: { heroes: { orderBy } } }),
  };

  it.each(Object.keys(LISTS))('refuses %s only if it has the unfilled row', async (name) => {
    const { db, plain } = context;
    const unguarded = plain.$extends(fuzzyDates({ hero: { born: { sortGuard: false } } }));
    const sound = json(await LISTS[name](db, 1));
    await expect(LISTS[name](db, 2)).rejects.toThrow(STALE);
    await expect(db.$transaction([LISTS[name](db, 2)])).rejects.toThrow(STALE);
    expect(json(await db.$transaction([LISTS[name](db, 1)]))).toEqual([sound]);
    await expect(LISTS[name](unguarded, 2)).resolves.toBeTruthy();
    await db.$fillSortFields();
    expect(json(await LISTS[name](db, 1))).toEqual(sound);
  });

  it.each(Object.keys(LISTS))('stops a batch with %s before it writes', async (name) => {
    const { db } = context;
    const calls = () => [db.guild.create({ data: { id: 2 } }), LISTS[name](db, 2)];
    await expect(db.$transaction(calls())).rejects.toThrow(STALE);
    await expect(db.$transaction(calls().reverse())).rejects.toThrow(STALE);
    expect(await db.guild.count()).toBe(1);
  });

  it('stops a batch before it writes, under two fuzzyDates and a query extension', async () => {
    const db = context.plain
      .$extends(fuzzyDates({ hero: ['born'] }))
      .$extends(fuzzyDates({ work: ['made'] }))
      .$extends({ query: { guild: { create: async ({ args, query }) => query(await args) } } });
    const batch = (id) => [LISTS['a page'](db, id), db.guild.create({ data: { id: 2 } })];
    await expect(db.$transaction(batch(2))).rejects.toThrow(STALE);
    expect(await db.$transaction(batch(1))).toMatchObject([[{ id: 2 }], { id: 2 }]);
  });

  it('refuses before a write that would link the unfilled row', async () => {
    const { db } = context;
    const data = { id: 3, heroes: { connect: { id: 9 } } };
    await expect(db.team.create({ data, include: { heroes } })).rejects.toThrow(STALE);
    expect(await db.team.create({ data: { id: 3 }, include: { heroes } })).toMatchObject({
      heroes: [],
    });
  });

  it('sees what its own transaction has written', async () => {
    const { db } = context;
    const unfill = (client) =>
      client.$executeRawUnsafe(
        `UPDATE ${quote('Hero')} SET ${quote('bornSort')} = NULL WHERE id = 2`,
      );
    const page = (client) => LISTS['a page'](client, 1);
    await expect(db.$transaction(async (tx) => (await unfill(tx), page(tx)))).rejects.toThrow(
      STALE,
    );
    expect(await page(db)).toMatchObject([{ id: 2 }]);
    await expect(db.$transaction([unfill(db), page(db)])).rejects.toThrow('has been committed');
  });

  const quote = (name) => (dialect === 'mysql' ? name : `"${name}"`);

  it('names a corrupt row that keeps a page from being sorted', async () => {
    await context.sql(`UPDATE "Hero" SET born1 = '1990-01-01' WHERE id = 9`);
    await expect(LISTS['a page'](context.db, 2)).rejects.toThrow('Hero.born has a corrupt date');
    expect(await LISTS['a page'](context.db, 1)).toMatchObject([{ id: 2 }]);
    expect(await LISTS['a whole list'](context.db, 2)).toHaveLength(2);
  });

  it('fills the table of a view, and not the view', async () => {
    const db = context.plain.$extends(fuzzyDates({ hero: ['born'], card: ['born'] }));
    await context.sql(
      'CREATE VIEW "Card" AS SELECT DISTINCT id, born1, born2, "bornFlags", "bornSort", "bornSortDesc" FROM "Hero"',
    );
    expect(await db.$fillSortFields()).toBe(1);
    expect(await db.card.findFirst({ orderBy })).toMatchObject({ id: 9 });
  });

  it.runIf(dialect === 'postgres')(
    'sees the rows that row-level security shows the call',
    async () => {
      const { db } = context;
      // It fails where no team is named. A superuser passes every policy, so takes another role.
      await context.sql(
        `CREATE POLICY own ON "Hero" USING ("teamId" = current_setting('app.team')::int)`,
      );
      await context.sql('ALTER TABLE "Hero" ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY');
      const [{ role }] = await db.$queryRaw`
      SELECT CASE WHEN rolsuper THEN 'pg_read_all_data' ELSE 'none' END AS role
      FROM pg_roles WHERE rolname = current_user`;
      const asTeam = (id) =>
        db.$extends({
          query: {
            hero: {
              async $allOperations({ args, query }) {
                const naming = db.$executeRaw`SELECT set_config('app.team', ${String(id)}, true), set_config('role', ${role}, true)`;
                return (await db.$transaction([naming, query(args)]))[1];
              },
            },
          },
        });
      try {
        expect(await asTeam(1).hero.findFirst({ orderBy })).toMatchObject({ id: 2 });
        await expect(asTeam(2).hero.findFirst({ orderBy })).rejects.toThrow(STALE);
      } finally {
        await context.sql('ALTER TABLE "Hero" DISABLE ROW LEVEL SECURITY');
      }
    },
  );

  it.runIf(dialect === 'sqlite')('lets Prisma batch the fluent calls of one tick', async () => {
    const client = context.connect({ log: [{ level: 'query', emit: 'event' }] });
    const db = client.$extends(fuzzyDates({ hero: ['born'] }));
    await db.$fillSortFields();
    let statements = 0;
    client.$on('query', () => statements++);
    const call = (id) => db.team.findUnique({ where: { id } }).heroes(heroes);
    await call(1);
    const forOne = statements;
    expect(await Promise.all([1, 2].map(call))).toMatchObject([[{ id: 2 }], [{ id: 9 }]]);
    expect(statements).toBe(2 * forOne);
  });
});
