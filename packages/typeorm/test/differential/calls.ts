import { FuzzyDate } from '@fuzzy-date/core';
import { Equal, In, IsNull, Not, Or } from 'typeorm';
import { fc } from '../../../../tests/support/arbitraries.js';

// Exact days sort and compare as their text does.
const day = fc.constantFrom('0079-08-24', '1980-04-03', '1994-12-31', '1995-01-01');
const id = fc.integer({ min: 1, max: 4 });

export const callArguments = fc.record({
  id,
  other: id,
  day,
  born: fc.oneof({ arbitrary: day, weight: 3 }, fc.constantFrom(null, undefined)),
  began: fc.option(day),
  name: fc.constantFrom('Ada', 'Bosch', undefined),
  form: fc.constantFrom('text', 'value', 'parts'),
  where: fc.constantFrom('value', 'equal', 'in', 'null', 'notNull', 'or', 'embedded'),
  direction: fc.constantFrom('ASC', 'DESC'),
  options: fc.constantFrom({}, {}, { transaction: false }, { reload: false }, { listeners: false }),
});

const FORMS = {
  text: (text) => text,
  value: FuzzyDate.from,
  parts: (text) => FuzzyDate.from(text).toParts(),
};

/** The arguments for one world, where ours gets its dates in any form. */
export function adapt(args, { isFuzzy }) {
  const input = (text) => (isFuzzy && text ? FORMS[args.form](text) : text);
  const [day, born, began] = [args.day, args.born, args.began].map(input);
  const where = {
    value: { born: day },
    equal: { born: Equal(day) },
    in: { born: In([day, input('1980-04-03')]) },
    null: { born: IsNull() },
    notNull: { born: Not(IsNull()) },
    or: [{ born: Or(Equal(day), IsNull()) }, { id: args.id }],
    embedded: { reign: { began: day } },
  }[args.where];
  const values = () => ({ id: args.id, name: args.name, born, reign: { began } });
  return { ...args, day, born, began, where, values };
}

const byId = { id: 'ASC' };
const load = (heroes, id, options) =>
  heroes.findOne({ where: { id }, withDeleted: true, ...options });
const affected = async (result) => (await result).affected;

/** Where a saved entity had no date, TypeORM says null, and we go on saying nothing. */
const saved = async (result) =>
  [await result].flat().map((hero) => ({ ...hero, born: hero.born ?? null }));

/** Each takes the repositories and the arguments. */
export const CALLS = {
  savePlain: ({ heroes }, { values, options }) => saved(heroes.save(values(), options)),
  saveCreated: ({ heroes }, { values, options }) =>
    saved(heroes.save(heroes.create(values()), options)),
  saveChunks: ({ heroes }, { values, id, day, options }) =>
    saved(
      heroes.save(
        [values(), heroes.create({ id: (id % 4) + 1, born: day, reign: { began: null } })],
        {
          ...options,
          chunk: 1,
        },
      ),
    ),
  async saveLoaded({ heroes }, { id, born, options }) {
    const hero = await load(heroes, id);
    return hero && saved(heroes.save(Object.assign(hero, { born }), options));
  },
  saveUnchanged: async ({ heroes }) => heroes.save(await heroes.find({ order: byId })),
  async savePartial({ heroes }, { id, name }) {
    const hero = await load(heroes, id, { select: { id: true, name: true } });
    if (hero) await heroes.save(Object.assign(hero, { name }));
  },
  async saveMerged({ heroes }, { id, values }) {
    const hero = await load(heroes, id);
    return hero && heroes.save(heroes.merge(hero, values()));
  },
  async savePreloaded({ heroes }, { values }) {
    const hero = await heroes.preload(values());
    return hero && heroes.save(hero);
  },
  async cascadeDown({ teams }, { other, values, options }) {
    const team = await teams.save(teams.create({ id: other, heroes: [values()] }), options);
    return saved(team.heroes);
  },
  cascadeUp: ({ heroes }, { other, values }) =>
    saved(heroes.save({ ...values(), team: { id: other } })),
  async insert({ heroes }, { id, values }) {
    await heroes.delete(id);
    return (await heroes.insert(values())).identifiers;
  },
  async insertOrIgnore({ heroes }, { values }) {
    await heroes
      .createQueryBuilder()
      .insert()
      .values(values())
      .orIgnore()
      .updateEntity(false)
      .execute();
  },
  upsert: async ({ heroes }, { values }) => void (await heroes.upsert(values(), ['id'])),
  async upsertLoaded({ heroes }, { id, other }) {
    const hero = await load(heroes, id);
    if (hero) await heroes.upsert({ ...hero, id: other }, ['id']);
  },
  async orUpdate({ heroes }, { id, day, began }) {
    const rows = [
      { id, born: day },
      { id: (id % 4) + 1, born: began },
    ];
    await heroes.createQueryBuilder().insert().values(rows).orUpdate(['born'], ['id']).execute();
  },
  update: ({ heroes }, { id, born, began }) =>
    affected(heroes.update(id, { born, reign: { began } })),
  updateWhere: ({ heroes }, { where, born }) =>
    affected(heroes.update(where, { born, name: 'Cy' })),
  async updateLoaded({ heroes }, { id, other }) {
    const hero = await load(heroes, id);
    return hero && affected(heroes.update(other, { ...hero, id: other }));
  },
  updateBySql: ({ heroes }, { where }) =>
    affected(
      heroes
        .createQueryBuilder()
        .update()
        .set({ born: () => "'1500-01-01'" })
        .where(where)
        .execute(),
    ),
  increment: ({ heroes }, { where }) => affected(heroes.increment(where, 'version', 2)),
  delete: ({ heroes }, { where }) => affected(heroes.delete(where)),
  softDelete: ({ heroes }, { where }) => affected(heroes.softDelete(where)),
  restore: ({ heroes }, { where }) => affected(heroes.restore(where)),
  softRemove: async ({ heroes }, { where }) =>
    heroes.softRemove(await heroes.find({ where, order: byId })),
  remove: async ({ heroes }, { where }) => heroes.remove(await heroes.find({ where, order: byId })),
  find: ({ heroes }, { where }) => heroes.findAndCount({ where, order: byId, take: 2 }),
  select: ({ heroes }) => heroes.find({ select: { id: true, born: true }, order: byId }),
  exists: ({ heroes }, { where }) => heroes.existsBy(where),
  page: ({ heroes }, { direction }) =>
    heroes.find({
      where: { born: Not(IsNull()) },
      order: { born: direction, id: 'ASC' },
      relations: { team: true },
      take: 2,
    }),
  related: ({ teams }, { where }) =>
    teams.find({
      where: { heroes: where },
      relations: { heroes: true },
      order: { id: 'ASC', heroes: byId },
    }),
  async raw({ heroes }, { where }) {
    const query = heroes.createQueryBuilder('h').select('h.born', 'day').where(where);
    return query.orderBy('h.id').getRawMany();
  },
};
