// One application, built twice: with the behavior, and with one plain DATEONLY column in its place.
import { FuzzyDate } from '@fuzzy-date/core';
import { DataTypes, literal, Model, Op, Utils } from 'sequelize';
import { fuzzyDateBehavior, readFuzzyDate } from '../../src/index.js';
import { HOOKS, watchColumns, watchHooks } from './hooks.js';

export const DAYS = ['1980-04-03', '1990-01-01', '2000-12-31'];

const created = new Set();

function defineModels(sequelize, shape, isFuzzy) {
  const { underscored, born, paranoid, oldColumn, declared } = shape;
  const suffix = [isFuzzy, underscored, born === 'born', paranoid, oldColumn, declared].map(Number);
  const define = (name, attributes, options) =>
    sequelize.define(name, attributes, {
      tableName: `${name}_${suffix.join('')}`,
      underscored,
      timestamps: false,
      ...options,
    });
  const date = (extra) => ({ type: isFuzzy ? DataTypes.VIRTUAL : DataTypes.DATEONLY, ...extra });
  const notMillennium = (value) => {
    if (String(value) === DAYS[2]) throw new Error('not that day');
  };
  const Team = define('Team', { name: DataTypes.STRING });
  const Hero = define(
    'Hero',
    {
      name: DataTypes.STRING,
      wins: { type: DataTypes.INTEGER, defaultValue: 0 },
      [born]: date(declared && { defaultValue: '1970-07-07', validate: { notMillennium } }),
      ...(oldColumn && {
        note: {
          type: DataTypes.STRING,
          field: isFuzzy ? Utils.underscoredIf(born, underscored) : 'old',
        },
      }),
      label: {
        type: DataTypes.VIRTUAL(DataTypes.STRING, [born]),
        get() {
          return `b. ${String(this[born] ?? null)}`;
        },
      },
    },
    {
      timestamps: paranoid,
      paranoid,
      createdAt: false,
      updatedAt: false,
      scopes: {
        first: { where: { [born]: DAYS[0] } },
        dated: { where: { [Op.and]: [{ [born]: { [Op.ne]: null } }] } },
        modest: { attributes: { exclude: ['wins'] } },
        discreet: { attributes: { exclude: [born, 'label'] } },
      },
    },
  );
  const Member = define('Member', { since: date() });
  if (isFuzzy) {
    fuzzyDateBehavior(Hero, { attributes: [born], flags: 'column' });
    fuzzyDateBehavior(Member, { attributes: ['since'] });
  }
  const loose = { constraints: false, foreignKey: 'teamId' };
  Team.hasMany(Hero, { as: 'heroes', ...loose });
  Hero.belongsTo(Team, { as: 'team', ...loose });
  Team.hasMany(Hero.scope('dated'), { as: 'dated', ...loose });
  const through = { model: Member, unique: false };
  Hero.belongsToMany(Team, { as: 'clubs', through, constraints: false });
  return { Team, Hero, Member };
}

export async function createWorld(sequelize, shape, isFuzzy) {
  const models = defineModels(sequelize, shape, isFuzzy);
  const { Team, Hero, Member } = models;
  const { born } = shape;
  const field = Hero.getAttributes()[born].field;
  // Sequelize does not map the scope of an included association.
  Team.hasMany(Hero, {
    as: 'undated',
    constraints: false,
    foreignKey: 'teamId',
    scope: { [field]: null },
  });

  for (const model of Object.values(models)) {
    const key = `${sequelize.getDialect()} ${model.tableName}`;
    await (created.has(key) ? model.destroy({ where: {}, force: true }) : model.sync());
    created.add(key);
  }
  await Team.bulkCreate([{ id: 1 }, { id: 2 }]);
  await Hero.bulkCreate(
    [...DAYS, null].map((day, at) => ({
      id: at + 1,
      name: 'ab'[at % 2],
      [born]: day,
      note: DAYS[(at + 1) % 3],
      teamId: at < 3 ? 1 : 2,
    })),
  );
  await Member.bulkCreate(
    DAYS.map((since, at) => ({ since, HeroId: 1 + (at >> 1), TeamId: 1 + (at % 2) })),
  );

  const isColumn = (key) => /(born|birthDate|birth_date|since)(1|2|Flags|_flags)$/.test(key);
  const world = {
    ...models,
    sequelize,
    born,
    /** Its name in `$heroes.born$`, `group` and the hooks that run after Sequelize's mapping. */
    field,
    log: [],
    /** What hooks and validators see of the columns, which only the release gate compares. */
    details: [],
    /** Plain data, in which a date is its string and a raw row's columns are the date. */
    view(value) {
      if (FuzzyDate.is(value)) return value.toString();
      if (value instanceof Date) return 'a time';
      if (value instanceof Model) return world.view(value.toJSON());
      if (Array.isArray(value)) return value.map(world.view);
      if (!value || typeof value !== 'object') return value;
      const entries = Reflect.ownKeys(value).map((key) => [String(key), world.view(value[key])]);
      return Object.fromEntries(entries);
    },
    rawView(row) {
      const entries = Object.entries(row).filter(([key]) => !isColumn(key));
      const hasColumns = entries.length < Object.keys(row).length;
      if (hasColumns) entries.push([born, readFuzzyDate(Hero, born, row)]);
      return world.view(Object.fromEntries(entries));
    },
    /** A list of attributes has the columns too. */
    withoutColumns: (names) => names.filter((name) => !isColumn(name)),
    /** We sort nulls last on every database, so the twin has to ask for that. */
    order(path, attribute, direction) {
      const item = [...path, attribute, direction];
      if (isFuzzy) return [item];
      if (sequelize.getDialect() !== 'mysql') return [item.with(-1, `${direction} NULLS LAST`)];
      return [[...path, attribute, literal(' IS NULL')], item];
    },
  };
  if (shape.defaultScope) Hero.addScope('defaultScope', Hero.options.scopes[shape.defaultScope]);
  if (isFuzzy) watchColumns(world);
  watchHooks(world, shape);
  for (const name of shape.hooks) HOOKS[name](world);
  watchHooks(world, shape);
  return world;
}
