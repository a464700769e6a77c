import { FuzzyDate } from '@fuzzy-date/core';
import * as orm from 'drizzle-orm';
import { and, eq, inArray, not, or, sql } from 'drizzle-orm';
import { beforeAll, expect, it } from 'vitest';
import { queriesWithoutIndex, sampleRowsSql } from '../../../tests/support/plans.js';
import { expectRefusal, IS_1, newName, texts, whereOf } from './harness.js';
import { insertsSelects } from './versions.js';

// As text they sort in another order.
const DATES = ['1985', '198X', null, '-0043', '../1700', '-0500~', '1990/..'];
const SORTED = ['-0500~', '-0043', '../1700', '198X', '1985', '1990/..', null];

export function queries(on) {
  const { fuzzyWhere, fuzzyOrder } = on;
  let teams, heroes;
  beforeAll(async () => {
    teams = await on.create(on.fuzzyDate('founded'));
    await on.db.insert(teams).values([{ id: 1, founded: '19XX' }, { id: 2 }]);
    const lax = await on.create({ ...on.fuzzyDate('born'), team: on.integer() });
    await on.db.insert(lax).values(DATES.map((born, id) => ({ id, born, team: 1 })));
    // The rules came later than most of the rows.
    const columns = { ...on.fuzzyDate('born', { min: 1986 }), team: on.integer() };
    heroes = on.define(orm.getTableName(lax), columns);
  });
  const find = async (where, from = heroes) =>
    texts(await on.db.select().from(from).where(where).orderBy(from.id));

  it('composes with and, or and not', async () => {
    const early = fuzzyWhere(heroes, 'born', { certainlyBefore: 1800 });
    const late = fuzzyWhere(heroes, 'born', { certainlyAfter: 1989 });
    expect(await find(not(or(early, late)))).toEqual(['1985', '198X', null]);
    expect(await find(and(early, eq(heroes.id, 3)))).toEqual(['-0043']);
    for (const filter of [{}, null, undefined]) {
      expect(await find(or(fuzzyWhere(heroes, 'born', filter), early))).toEqual(DATES);
      expect(await find(not(fuzzyWhere(heroes, 'born', filter)))).toEqual([]);
    }
  });

  it('takes the missing side of a left join for no date', async () => {
    const rows = await on.db
      .select()
      .from(teams)
      .leftJoin(
        heroes,
        and(eq(heroes.team, teams.id), fuzzyWhere(heroes, 'born', { within: '198X' })),
      )
      .where(not(fuzzyWhere(heroes, 'born', { equals: '1985' })))
      .orderBy(...fuzzyOrder(heroes, 'born', 'desc'));
    expect(rows.map((row) => row[orm.getTableName(heroes)]?.born.toString())).toEqual([
      '198X',
      undefined,
    ]);
  });

  it('filters and sorts an alias, a subquery, a CTE and a view', async () => {
    const view = on.view(newName()).as((qb) =>
      qb
        .select()
        .from(heroes)
        .where(not(fuzzyWhere(heroes, 'born', { equals: '1750?' }))),
    );
    await on.migrate({ heroes }, { heroes, view });
    const cte = on.db.$with('cte').as(on.db.select().from(heroes));
    const renamed = on.db.select({ date: heroes.born }).from(heroes).as('renamed');
    for (const [source, key, db = on.db] of [
      [on.core.alias(heroes, 'other'), 'born'],
      [renamed, 'date'],
      [cte, 'born', on.db.with(cte)],
      [view, 'born'],
    ]) {
      const select = () => db.select().from(source);
      expect(texts(await select().orderBy(...fuzzyOrder(source, key)), key)).toEqual(SORTED);
      for (const where of [
        fuzzyWhere(source, key, { within: '-0099/0000' }),
        eq(source[key], '-0043'),
      ])
        expect(texts(await select().where(where), key)).toEqual(['-0043']);
    }
  });

  it('compares with any input, whatever the rules', async () => {
    expect(await find(eq(heroes.born, 1985))).toEqual(['1985']);
    expect(await find(inArray(heroes.born, ['1980/1989', FuzzyDate.from('-0043'), '']))).toEqual([
      '198X',
      '-0043',
    ]);
    await expectRefusal(() => find(eq(heroes.born, '1985-13')), 'invalid_month');
  });

  it('takes a blank for a value that differs from every date', async () => {
    const dated = DATES.filter(Boolean);
    expect(await find(orm.ne(heroes.born, ''))).toEqual(dated);
    expect(await find(not(eq(heroes.born, '0000-00-00')))).toEqual(dated);
    expect(await find(eq(heroes.born, ''))).toEqual([]);
    expect(await find(orm.notInArray(heroes.born, ['1985', '']))).toEqual(dated.slice(1));
    const others = on.db
      .select()
      .from(heroes)
      .where(orm.ne(heroes.born, sql.placeholder('date')));
    expect(await others.prepare(newName()).execute({ date: '' })).toHaveLength(dated.length);
  });

  it('sends a FuzzyDate in `sql` as its string', async () => {
    const date = FuzzyDate.from('1985');
    for (const where of [
      sql`${date} = ${heroes.born}`,
      sql`born = ${date}`,
      sql`born in ${Object.freeze([date])}`,
      sql`${heroes.born} in ${Object.freeze([date])}`,
      sql`(${heroes.id}, ${heroes.born}) = (0, ${date})`,
    ])
      expect(await find(where)).toEqual(['1985']);
  });

  it('ignores an undefined relation in a read', async () => {
    const filter = { certainlyBefore: 0, certainlyAfter: undefined };
    const where = (source) => fuzzyWhere(source, 'born', filter);
    const early = ['-0043', '-0500~'];
    expect(await find(where(heroes))).toEqual(early);
    expect(await find(not(where(heroes)))).toEqual(DATES.filter((date) => !early.includes(date)));
    expect(await find(fuzzyWhere(heroes, 'born', { within: undefined }))).toEqual(DATES);
    expect(await on.db.$count(heroes, where(heroes))).toBe(2);
    expect(await on.related(teams, heroes).heroes.findMany({ where: whereOf(where) })).toHaveLength(
      2,
    );
    if (on.dialect !== 'sqlite')
      expect(await on.db.select().from(heroes).where(where(heroes)).for('update')).toHaveLength(2);
    const wordy = sql`replace('update', 'a', 'b') <> 'delete' /* it's no insert */`;
    expect(await find(and(wordy, where(heroes)))).toEqual(early);
    expect(
      await find(where(on.core.alias(heroes, 'update')), on.core.alias(heroes, 'update')),
    ).toEqual(early);
    expect(() => fuzzyWhere(heroes, 'born', { before: undefined })).toThrow('certainlyBefore');
  });

  it('refuses an undefined relation wherever it would widen a write', async () => {
    const where = fuzzyWhere(heroes, 'born', { certainlyBefore: 0, certainlyAfter: undefined });
    const chosen = () => on.db.select({ id: heroes.id }).from(heroes).where(where);
    const [subquery, cte] = [chosen().as('chosen'), on.db.$with('chosen').as(chosen())];
    const writes = [
      on.db.delete(heroes).where(where),
      on.db
        .update(heroes)
        .set({ name: 'A' })
        .where(or(where, eq(heroes.id, 1))),
      on.db.delete(teams).where(inArray(teams.id, chosen())),
      on.db.delete(teams).where(inArray(teams.id, on.db.select().from(subquery))),
      on.db
        .with(cte)
        .delete(teams)
        .where(inArray(teams.id, on.db.select().from(cte))),
    ];
    if (on.dialect !== 'mysql') {
      const upsert = { target: heroes.id, set: { name: 'A' }, setWhere: where };
      writes.push(on.db.insert(heroes).values({ id: 1 }).onConflictDoUpdate(upsert));
    }
    if (insertsSelects(on.db, teams))
      writes.push(on.db.insert(teams).select(sql`select * from ${heroes} where ${where}`));
    for (const write of writes) expect(() => write.toSQL()).toThrow('certainlyAfter is undefined');
    const run = async (statement) => on.db[on.dialect === 'sqlite' ? 'run' : 'execute'](statement);
    // The last is a condition alone, as a CHECK or a policy has it.
    for (const part of [sql`with gone as ${writes[0]} select 1`, sql`${writes[1]}`, where])
      await expect(run(part)).rejects.toThrow('certainlyAfter is undefined');
    expect(await find(where)).toHaveLength(2);
  });

  it('is a condition for a CHECK of the table', async () => {
    const extra = (t) => [
      on.core.check(
        `${newName()}_late`,
        and(
          or(orm.isNull(t.born), fuzzyWhere(t, 'born', { certainlyAfter: -100 })),
          not(fuzzyWhere(t, 'born', { equals: '1750?' })),
        ),
      ),
    ];
    const table = await on.create(on.fuzzyDate('born'), { extra });
    const insert = async (id, born) => on.db.insert(table).values({ id, born });
    for (const [id, born] of ['-0043', '1750', null].entries()) await insert(id, born);
    for (const born of ['-0500', '1750?']) await expect(insert(9, born)).rejects.toThrow();
    expect(await on.stored(table)).toEqual(['-0043', '1750', null]);
    const { params } = on.db
      .select()
      .from(table)
      .where(fuzzyWhere(table, 'born', { within: 1750 }))
      .toSQL();
    expect(params).toContain(17500101);
  });

  it('converts a placeholder that a date is compared with', async () => {
    const [first, second] = [sql.placeholder('first'), sql.placeholder('second')];
    const values = { first: '1980/1989', second: FuzzyDate.from('-0043') };
    const select = (where) => on.db.select().from(heroes).where(where).orderBy(heroes.id);
    const queries = [
      [select(eq(heroes.born, first)), ['198X']],
      [select(eq(heroes.born, sql.param(first, heroes.born))), ['198X']],
      [select(and(orm.ne(heroes.born, second), inArray(heroes.born, [first, second]))), ['198X']],
      [select(inArray(heroes.born, [second, 1985])), ['1985', '-0043']],
      [select(sql`${heroes.born} = ${values.second}`), ['-0043']],
      [
        on.related(teams, heroes).heroes.findMany({ where: whereOf((t) => eq(t.born, second)) }),
        ['-0043'],
      ],
    ];
    for (const [query, expected] of queries)
      expect(texts(await query.prepare(newName()).execute(values))).toEqual(expected);
  });

  const sources = () => [
    heroes,
    on.core.alias(heroes, 'other'),
    on.db.select().from(heroes).as('subquery'),
  ];

  it('refuses to compare the text', () => {
    for (const source of sources()) {
      const { born, id } = source;
      const conditions = [
        ...['gt', 'gte', 'lt', 'lte', 'between', 'notBetween'].map((operator) =>
          orm[operator](born, '1990', '1995'),
        ),
        orm.lt(sql`'1990'`, born),
        orm.between(sql`'1990'`, sql`'1980'`, born),
        sql`${born}>=${'1990'}`,
        sql`(${born}, ${id}) > (${'1990'}, ${1})`,
        orm.gt(sql`coalesce(${born}, '1')`.mapWith(heroes.born), '1990'),
      ];
      for (const condition of conditions) {
        const filtered = () => on.db.select().from(source).where(not(condition));
        for (const query of [
          filtered,
          () => on.db.select({ condition }).from(source),
          () => on.db.delete(teams).where(orm.exists(filtered())),
          () => on.db.update(heroes).set({ name: 'A' }).where(condition),
        ])
          expect(() => query().toSQL()).toThrow('compare the text of the fuzzy date born');
      }
    }
  });

  it('refuses to sort the text', () => {
    for (const source of sources()) {
      const { born, id } = source;
      const select = (fields?) => on.db.select(fields).from(source);
      const either = sql`coalesce(${born}, '1')`.mapWith(heroes.born).as('either');
      const queries = [
        () => select().orderBy(born).limit(1),
        () => select().orderBy(sql`coalesce(${id}, 0)`, orm.desc(born), id),
        () => select().orderBy((fields) => orm.asc(fields.born)),
        () => select({ either }).orderBy(either),
        () => on.db.select().from(select().orderBy(born).as('sorted')),
        () => select().union(select()).orderBy(born),
        () => select().union(select()).orderBy(orm.desc(born)),
        () => select({ first: orm.min(born) }),
        () => select({ last: orm.max(born).as('last') }),
        () => select({ rank: sql`rank() OVER (ORDER BY ${born})` }),
      ];
      for (const query of queries)
        expect(() => query().toSQL()).toThrow('sort the text of the fuzzy date born');
    }
  });

  it("refuses a table's own CHECK on the text", async () => {
    const columns = { ...on.fuzzyDate('born'), ...on.fuzzyDate('died') };
    const extra = (t) => [on.core.check('life', orm.lte(t.born, t.died))];
    await expect(on.create(columns, { extra })).rejects.toThrow('compare the text');
  });

  it('lets through what does not depend on the order of the text', async () => {
    const { born, id } = heroes;
    const rows = await on.db
      .select({ born, rank: sql`rank() over (partition by ${born} order by count(${born}))` })
      .from(heroes)
      .where(and(orm.ne(born, '1985'), sql`length(${born}) > 4`, sql`'<' <> ${born}`))
      .groupBy(id, born)
      .having(orm.gt(orm.count(born), 0))
      .orderBy(orm.isNull(born), orm.desc(eq(born, '1990/..')), id, sql`(${born})`);
    expect(texts(rows)).toEqual(['1990/..', '-0043', '../1700', '-0500~']);
  });

  it('names a column that is no date, and a bad filter or direction', () => {
    expect(() => fuzzyWhere(heroes, 'name', {})).toThrow('"name"');
    expect(() => fuzzyOrder(heroes, 'bron')).toThrow('"bron"');
    expect(() => fuzzyWhere(heroes, 'born', { before: 1980 })).toThrow('certainlyBefore');
    expect(() => fuzzyOrder(heroes, 'born', 'asc; --')).toThrow('ASC or DESC');
  });

  it('filters and sorts a relational query', async () => {
    const query = on.related(teams, heroes).heroes;
    const sorted = await query.findMany({ orderBy: (hero) => fuzzyOrder(hero, 'born') });
    expect(texts(sorted)).toEqual(SORTED);
    expect(Object.keys(sorted[0])).toEqual([
      'id',
      'name',
      'born',
      ...(on.showsBounds ? ['born1', 'born2'] : []),
      'team',
    ]);
    for (const where of [
      whereOf((hero) => fuzzyWhere(hero, 'born', { within: '1985' })),
      whereOf((hero) => eq(hero.born, '1985')),
      ...(IS_1
        ? [{ born: '1985' }, { born: { in: [1985] } }]
        : [fuzzyWhere(heroes, 'born', { within: 1985 })]),
    ])
      expect(texts(await query.findMany({ where }))).toEqual(['1985']);
    const later = IS_1 ? { born: { gt: '1990' } } : (hero, { gt }) => gt(hero.born, '1990');
    await expectRefusal(() => query.findMany({ where: later }), 'invalid_option');
    const orders = IS_1 ? [{ born: 'asc' }, { ofTeam: { founded: 'desc' } }] : [heroes.born];
    for (const orderBy of [...orders, (hero, { desc }) => [hero.id, desc(hero.born)]])
      await expectRefusal(() => query.findMany({ orderBy }), 'invalid_option');
  });

  // Drizzle's nested queries do not run on MariaDB, with a date or without.
  it.runIf(on.dialect !== 'mysql')('reads, filters and sorts nested rows', async () => {
    const query = on.related(teams, heroes);
    const team = await query.teams.findFirst({
      where: whereOf((row) => fuzzyWhere(row, 'founded', { contains: 1950 })),
      with: {
        heroes: {
          where: whereOf((hero) => not(fuzzyWhere(hero, 'born', { equals: '-0500~' }))),
          orderBy: (hero) => fuzzyOrder(hero, 'born'),
          with: { ofTeam: true },
        },
      },
    });
    expect(texts(team.heroes)).toEqual(SORTED.slice(1));
    expect(team.heroes[0].born).toStrictEqual(FuzzyDate.from('-0043'));
    expect(team.heroes[0].ofTeam).toStrictEqual({
      id: 1,
      name: null,
      founded: FuzzyDate.from('19XX'),
      ...(on.showsBounds && { founded1: 19000101, founded2: 19991231 }),
    });
  });

  it.runIf(on.dialect === 'postgres')(
    'has an index for selective filters and first pages',
    async () => {
      const table = await on.heroes();
      await on.db.execute(sql`insert into ${table} (id, name, born)
      select row_number() over (), name, text from (${sql.raw(sampleRowsSql(10_000))}) sample`);
      await on.db.execute(sql`analyze ${table}`);
      const explain = ({ filter, direction, limit }) => {
        const query = on.db
          .select()
          .from(table)
          .where(fuzzyWhere(table, 'born', filter));
        const page = direction
          ? query.orderBy(...fuzzyOrder(table, 'born', direction)).limit(limit)
          : query;
        return on.db.execute(sql`explain ${page.getSQL()}`).then(({ rows }) => rows);
      };
      expect(await queriesWithoutIndex(explain)).toEqual([]);
    },
  );
}
