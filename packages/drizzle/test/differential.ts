// Random calls on a table with a date and on its twin with a plain text column. Given canonical
// strings, their results and rows must agree. DIFFERENTIAL_RUNS and DIFFERENTIAL_SEED search further.
import { inspect } from 'node:util';
import { FuzzyDate } from '@fuzzy-date/core';
import { count, countDistinct, eq, inArray, isNull, ne, notInArray, or, sql } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { fc, valueText } from '../../../tests/support/arbitraries.js';
import { expectAsTwin } from '../../../tests/support/record.js';
import { whereOf } from './harness.js';
import { insertsSelects } from './versions.js';

const { DIFFERENTIAL_RUNS = 8, DIFFERENTIAL_SEED = 19800403 } = process.env;

const all = (db, t) => db.select().from(t).orderBy(t.id);
const returning = (on, query) =>
  on.dialect === 'mysql' ? query.then(() => []) : query.returning();
const byId = (rows) => rows.toSorted((a, b) => a.id - b.id);
const freeId = async (db, t) => ((await all(db, t)).at(-1)?.id ?? 0) + 1;
let statements = 0;

/** `a` and `b` may be null or undefined; `date` is a date. */
const CALLS = {
  insert: async ({ on, db, t }, { a, b }) =>
    returning(on, db.insert(t).values({ id: await freeId(db, t), born: a, died: b })),
  async insertMany({ on, db, t }, { a, b, date }) {
    const id = await freeId(db, t);
    return returning(
      on,
      db.insert(t).values([a, b, date].map((born, at) => ({ id: id + at, born }))),
    );
  },
  insertAt: ({ on, db, t }, { id, a }) => returning(on, db.insert(t).values({ id, born: a })),
  insertSelect: ({ on, db, t }, { id }) =>
    returning(
      on,
      db.insert(t).select(
        db
          .select({
            id: sql`${t.id} + 100`.as('id'),
            name: t.name,
            born: t.died,
            died: t.born,
            team: t.team,
          })
          .from(t)
          .where(eq(t.id, id)),
      ),
    ),
  update: ({ on, db, t }, { id, a, b }) =>
    returning(on, db.update(t).set({ name: 'U', born: a, died: b }).where(eq(t.id, id))),
  updateByDate: ({ on, db, t }, { a, date }) =>
    returning(on, db.update(t).set({ name: 'D', died: a }).where(eq(t.born, date))).then(byId),
  updateFromColumn: ({ on, db, t }, { id }) =>
    returning(on, db.update(t).set({ died: t.born }).where(eq(t.id, id))),
  async writeBack({ on, db, t }, { id }) {
    const [row] = await all(db, t);
    return returning(
      on,
      db
        .update(t)
        .set({ ...row, id })
        .where(eq(t.id, id)),
    );
  },
  upsert: ({ on, db, t }, { id, a, b }) =>
    returning(on, on.upsert(db.insert(t).values({ id, born: a }), t.id, { name: 'S', died: b })),
  upsertExcluded: ({ on, db, t }, { id, a }) =>
    returning(
      on,
      on.upsert(db.insert(t).values({ id, born: a }), t.id, { born: on.excluded('born') }),
    ),
  async prepared({ db, t }, { id, a = null }) {
    const update = db
      .update(t)
      .set({ born: sql.placeholder('a') })
      .where(eq(t.id, id));
    await update.prepare(`differential${++statements}`).execute({ a });
  },
  remove: ({ on, db, t }, { date }) =>
    returning(on, db.delete(t).where(eq(t.died, date))).then(byId),
  find: ({ db, t }, { date }) => all(db, t).where(or(ne(t.born, date), isNull(t.died))),
  findIn: ({ db, t }, { a = null, date }) => all(db, t).where(inArray(t.born, [a, date])),
  findNotIn: ({ db, t }, { date }) => all(db, t).where(notInArray(t.born, [date])),
  counts: ({ db, t }) => db.select({ some: count(t.born), kinds: countDistinct(t.born) }).from(t),
  groups: ({ db, t }) =>
    db
      .select({ born: t.born, rows: count() })
      .from(t)
      .groupBy(t.born)
      .orderBy(sql`min(${t.id})`),
  selfJoin({ on, db, t }) {
    const other = on.core.alias(t, 'other');
    return db
      .select({ id: t.id, other })
      .from(t)
      .leftJoin(other, eq(t.born, other.died))
      .orderBy(t.id, other.id);
  },
  subquery({ db, t }, { date }) {
    const inner = db.select().from(t).as('inner_rows');
    return all(db, inner).where(ne(inner.born, date));
  },
  union: ({ db, t }) =>
    db
      .select({ id: t.id, date: t.born })
      .from(t)
      .union(db.select({ id: sql`-${t.id}`.as('id'), date: t.died }).from(t))
      .then(byId),
  relational: ({ query }, { date }) =>
    query.heroes.findMany({ where: whereOf((t) => ne(t.born, date)) }).then(byId),
};

// A few that come up again and again, so that comparisons find rows.
const dates = fc.oneof(fc.constantFrom('1994-12-31', '198X', '../-0043~'), valueText());
const values = fc.oneof(dates, dates, fc.constantFrom(null, undefined));
const steps = fc.array(
  fc.record({
    call: fc.constantFrom(...Object.keys(CALLS)),
    id: fc.integer({ min: 1, max: 4 }),
    given: fc.record({ a: values, b: values, date: dates }),
    asValue: fc.boolean(),
    ending: fc.constantFrom(undefined, undefined, undefined, 'commit', 'rollback'),
  }),
  { minLength: 1, maxLength: 16, size: 'max' },
);

const EVERY_CALL = Object.keys(CALLS).map((call) => ({
  call,
  id: call === 'insertAt' ? 50 : 1,
  given: { a: '1980/1989', b: null, date: '198X' },
}));

/** Shows a date as its string, and fails for one that was read as anything but a FuzzyDate. */
const view = (value, isOurs) =>
  JSON.stringify(value, function (key, member) {
    if (isOurs && member && ['born', 'died', 'date'].includes(key))
      expect(FuzzyDate.is(this[key])).toBe(true);
    return member;
  });

async function perform(world, { call, id, given, asValue, ending }) {
  const { on, isOurs } = world;
  const convert = (text) =>
    text && (!isOurs ? FuzzyDate.from(text).toString() : asValue ? FuzzyDate.from(text) : text);
  const args = { id, a: convert(given.a), b: convert(given.b), date: convert(given.date) };
  let result;
  const run = async (db) => {
    result = await CALLS[call]({ ...world, db }, args);
    if (ending === 'rollback') db.rollback();
  };
  const failure = await (ending ? on.db.transaction(run) : run(on.db)).catch(
    (error) => (error.cause ?? error).code ?? error.message,
  );
  return { failure, result: view(result, isOurs), rows: view(await all(on.db, world.t), isOurs) };
}

export function differential(on) {
  it('behaves as a plain column does', { timeout: 1_800_000 }, async () => {
    const teams = await on.heroes();
    async function createWorld(isOurs, columns, extra?) {
      const t = await on.create({ ...columns, team: on.integer() }, { extra });
      return { on, isOurs, t, query: on.related(teams, t) };
    }
    const ours = await createWorld(true, { ...on.fuzzyDate('born'), ...on.fuzzyDate('died') });
    const twin = await createWorld(false, { born: on.text(), died: on.text() }, null);
    const succeeded = new Set();
    const lacking = insertsSelects(on.db, teams) ? [] : ['insertSelect', 'updateFromColumn'];
    await fc.assert(
      fc.asyncProperty(steps, async (sequence) => {
        for (const { t } of [ours, twin]) {
          await on.db.delete(t);
          await on.db.insert(t).values([
            { id: 1, born: '198X' },
            { id: 2, died: '198X' },
          ]);
        }
        for (const step of sequence.filter(({ call }) => !lacking.includes(call))) {
          const expected = await perform(twin, step);
          expectAsTwin(inspect(step), await perform(ours, step), expected);
          if (!expected.failure) succeeded.add(step.call);
        }
      }),
      {
        examples: [[EVERY_CALL]],
        numRuns: Number(DIFFERENTIAL_RUNS),
        seed: Number(DIFFERENTIAL_SEED),
        endOnFailure: true,
      },
    );
    // Two calls that both fail agree too, and prove little.

    expect(Object.keys(CALLS).filter((call) => !succeeded.has(call))).toEqual(lacking);
  });
}
