// Each call takes a world, its generated arguments, and the options of the running transaction.
import { col, fn, Op } from 'sequelize';
import { fc } from '../../../../tests/support/arbitraries.js';
import { DAYS } from './world.js';

const sometimes = (record) => fc.record(record, { requiredKeys: [], noNullPrototype: true });
const day = fc.constantFrom(...DAYS);
const id = fc.integer({ min: 1, max: 5 });
const name = fc.constantFrom('a', 'b', 'h');
const values = sometimes({ name, born: fc.option(day), note: day });

const test = fc.oneof(
  day,
  fc.constant(null),
  fc.subarray(DAYS),
  fc
    .tuple(fc.constantFrom(Op.eq, Op.ne, Op.not), fc.option(day))
    .map(([op, value]) => ({ [op]: value })),
  fc.subarray(DAYS, { minLength: 1 }).map((days) => ({ [Op.notIn]: days })),
  day.map((one) => ({ [Op.or]: [one, null] })),
);
const leaf = sometimes({ born: test, name, note: day });
const filled = leaf.filter((one) => 'born' in one || 'name' in one);
const where = fc.oneof(
  leaf,
  fc.constant({ born: { [Op.notIn]: [] } }),
  fc
    .tuple(leaf, fc.constantFrom(Op.or, Op.and), filled, filled)
    .map(([own, op, ...two]) => ({ ...own, [op]: two })),
  filled.map((one) => ({ [Op.or]: one })),
  // Our "not" keeps rows with no date, where SQL's drops them.
  day.map((one) => ({ [Op.not]: { [Op.or]: [{ born: one }, { born: null }] } })),
);

const writeOptions = sometimes({
  fields: fc.subarray(['name', 'born', 'note'], { minLength: 1 }).map((list) => ['id', ...list]),
  validate: fc.boolean(),
  hooks: fc.boolean(),
});

export const callArguments = fc.record(
  {
    id,
    values,
    other: values,
    where,
    options: writeOptions,
    scope: fc.constantFrom('defaultScope', 'defaultScope', 'first', 'dated', 'discreet'),
    direction: fc.constantFrom('ASC', 'DESC'),
    attributes: fc.constantFrom(undefined, ['id', 'born'], ['id', 'label'], ['id', 'name'], {
      exclude: ['born', 'label'],
    }),
    flag: fc.boolean(),
  },
  { noNullPrototype: true },
);

/** Puts in the world's name for `born`, and takes out `note` where the model has none. */
export function adapt(value, world) {
  const hasNote = 'note' in world.Hero.getAttributes();
  const keep = (key) => hasNote || key !== 'note';
  if (Array.isArray(value)) return value.filter(keep).map((item) => adapt(item, world));
  if (!value || typeof value !== 'object') return value === 'born' ? world.born : value;
  const keys = Reflect.ownKeys(value).filter(keep);
  return Object.fromEntries(keys.map((key) => [adapt(key, world), adapt(value[key], world)]));
}

const scoped = ({ Hero }, { scope }) => Hero.scope(scope);
const load = ({ Hero }, { id }, shared) =>
  Hero.unscoped().findByPk(id, { ...shared, hooks: false, rejectOnEmpty: true });
const inserted = ({ born }, hero) => hero && [hero.id, hero.name, hero[born] ?? null];
const ids = (rows) => rows.map((row) => row.id).sort();

export const CALLS = {
  create: async (world, { id, values, options }, shared) =>
    inserted(world, await world.Hero.create({ id: id + 3, ...values }, { ...options, ...shared })),

  build: ({ Hero }, { id, values }) => Hero.build({ id, ...values }),

  async bulkCreate(world, { id, values, other, options, flag }, shared) {
    // Rows saved one by one would race.
    const rows = [{ id: id + 10, ...values }, ...(flag ? [] : [{ id: id + 3, ...other }])];
    const heroes = await world.Hero.bulkCreate(rows, {
      individualHooks: flag,
      ...options,
      ...shared,
    });
    return heroes.map((hero) => inserted(world, hero));
  },

  async updateOnDuplicate({ Hero, born }, { id, values, flag }, shared) {
    const updateOnDuplicate = flag ? [born] : ['name'];
    await Hero.bulkCreate([{ id, ...values }], { updateOnDuplicate, ...shared });
  },

  async upsert({ Hero, born }, { id, values, options }, shared) {
    const [hero] = await Hero.upsert({ id, ...values }, { ...options, ...shared });
    return hero[born];
  },

  async findOrCreate(world, { id, values, flag }, shared) {
    const where = { [world.born]: DAYS[id % 3] };
    const options = {
      where,
      defaults: { id: id + 20, name: values.name },
      order: ['id'],
      ...shared,
    };
    const [hero, isNew] = await world.Hero[flag ? 'findOrCreate' : 'findCreateFind'](options);
    return [inserted(world, hero), isNew];
  },

  async 'nested create'({ Team }, { id, values, flag }, shared) {
    const team = { id: id + 10, heroes: [{ id: id + 30, ...values }] };
    await Team[flag ? 'create' : 'bulkCreate'](flag ? team : [team], {
      include: 'heroes',
      ...shared,
    });
  },

  async save(world, args, shared) {
    const hero = await load(world, args, shared);
    await Object.assign(hero, args.values).save({ ...args.options, ...shared });
    const saved = [hero.toJSON(), world.withoutColumns(hero.changed() || []).sort()];
    return [saved, args.flag ? await hero.save(shared) : await hero.reload(shared)];
  },

  async 'instance update'(world, args, shared) {
    const hero = await load(world, args, shared);
    return hero.update(args.values, { ...args.options, ...shared });
  },

  async 'update of a part'({ Hero }, { id, values, attributes }, shared) {
    const hero = await Hero.findByPk(id, { attributes, ...shared });
    return hero?.update(values, shared);
  },

  async 'JSON round trip'({ Hero }, { id, values, attributes }, shared) {
    const hero = await Hero.findByPk(id, { attributes, ...shared });
    const json = { ...hero?.toJSON(), label: undefined, ...values };
    return Hero.update(json, { where: { id }, ...shared });
  },

  async update(world, args, shared) {
    const { values, where, options, flag } = args;
    const given = { where, individualHooks: flag, ...options, ...shared };
    return (await scoped(world, args).update(values, given))[0];
  },

  async 'update returning'({ Hero, sequelize }, { values, where }, shared) {
    const returning = sequelize.getDialect() === 'postgres';
    const [count, heroes] = await Hero.update(values, { where, returning, ...shared });
    return [count, heroes?.sort((a, b) => a.id - b.id)];
  },

  async increment(world, args, shared) {
    await scoped(world, args).increment('wins', { where: args.where, ...shared });
    return (await load(world, args, shared)).decrement('wins', shared);
  },

  destroy: (world, args, shared) =>
    scoped(world, args).destroy({ where: args.where, individualHooks: args.flag, ...shared }),

  async restore({ Hero }, { where, flag }, shared) {
    if (Hero.options.paranoid) await Hero.restore({ where, individualHooks: flag, ...shared });
  },

  async findAll(world, args, shared) {
    const { where, attributes, direction, flag } = args;
    const order = [...world.order([], world.born, direction), 'id'];
    const query = { where, attributes, order, raw: flag, ...shared };
    const rows = await scoped(world, args).findAll(query);
    return flag ? rows.map(world.rawView) : rows;
  },

  alias: ({ Hero, field }, { where }, shared) =>
    Hero.findAll({
      attributes: ['id', [field, 'since']],
      where,
      order: ['id'],
      ...shared,
    }),

  'a page with an include': ({ Hero, born, order }, { where, direction }, shared) =>
    // The twin cannot sort a page by a column that its scope leaves out.
    Hero.scope('dated').findAndCountAll({
      where,
      include: 'clubs',
      distinct: true,
      order: [...order([], born, direction), 'id', ['clubs', 'id']],
      limit: 2,
      ...shared,
    }),

  aggregates: async (world, args, shared) => {
    const { Hero, born, field } = world;
    const query = { where: args.where, ...shared };
    const groups = await Hero.findAll({
      ...query,
      attributes: [born, [fn('count', col('id')), 'rows']],
      group: [args.flag ? field : `Hero.${field}`],
      order: world.order([], born, 'ASC'),
    });
    return [
      groups,
      await scoped(world, args).count(query),
      await Hero.count({ ...query, col: field, distinct: args.flag }),
      await Hero.max('id', query),
    ];
  },

  async include({ Team, born, order }, { id, where, attributes, direction, flag }, shared) {
    const associations = Object.keys(Team.associations);
    const association = associations[id % associations.length];
    const teams = await Team.findAll({
      include: { association, where, attributes, required: flag },
      order: ['id', ...order([association], born, direction), [association, 'id']],
      limit: id > 3 ? 1 : undefined,
      ...shared,
    });
    const found = teams.map((team) => team.toJSON());
    const reloaded = await teams[0]?.reload({ order: [[association, 'id']], ...shared });
    return [found, reloaded];
  },

  'separate include': ({ Team, born, order }, { where, direction, flag }, shared) =>
    Team.findAll({
      include: {
        association: 'heroes',
        where,
        separate: true,
        required: false,
        limit: flag ? 1 : undefined,
        order: [...order([], born, direction), 'id'],
      },
      order: ['id'],
      ...shared,
    }),

  async 'nested key'({ Team, field }, { id }, shared) {
    const key = `$heroes.${field}$`;
    return ids(
      await Team.findAll({ include: 'heroes', where: { [key]: DAYS[id % 3] }, ...shared }),
    );
  },

  async 'join model'(world, args, shared) {
    const { Hero, Member, order } = world;
    const hero = await load(world, args, shared);
    await hero.addClub(1, { through: { since: args.values[world.born] }, ...shared });
    const where = args.flag ? { since: args.where[world.born] ?? null } : undefined;
    return Hero.findAll({
      include: { association: 'clubs', through: { where } },
      order: ['id', ...order(['clubs', Member], 'since', args.direction), ['clubs', 'id']],
      ...shared,
    });
  },

  async accessors({ Team }, { id, where, values }, shared) {
    const team = await Team.findByPk(1, shared);
    await team.createHero({ id: id + 40, ...values }, shared);
    return [
      ids(await team.getHeroes({ where, ...shared })),
      await team.countDated({ where, ...shared }),
    ];
  },
};
