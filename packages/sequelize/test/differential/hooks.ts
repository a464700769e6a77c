import { Op } from 'sequelize';

const HOOK_DAY = '1955-05-05';

const without = (list, name) => list.filter((item) => item !== name);

/** Hooks that change values, fields and conditions. */
export const HOOKS = {
  'set before validation': ({ Hero, born }) =>
    Hero.beforeValidate((hero) => void (hero.name === 'h' && (hero[born] = HOOK_DAY))),
  'set before saving': ({ Hero, born }) =>
    Hero.beforeSave((hero) => void (hero.name === 'a' && hero.set(born, HOOK_DAY))),
  'set the data value': ({ Hero, born }) =>
    Hero.beforeSave((hero) => void (hero.name === 'h' && hero.setDataValue(born, null))),
  'write into dataValues': ({ Hero, born }) =>
    Hero.beforeCreate((hero) => void (hero.dataValues[born] = HOOK_DAY)),
  'put the old value back': ({ Hero, born }) =>
    Hero.beforeUpdate(async (hero, { transaction }) => {
      const stored = await Hero.unscoped().findByPk(hero.id, { transaction, hooks: false });
      if (stored) hero[born] = stored[born];
    }),
  'derive the name': ({ Hero, born }) =>
    Hero.beforeSave((hero) => void (hero.changed(born) && (hero.name = String(hero[born])))),
  'unlist in an update': ({ Hero, born }) =>
    Hero.beforeUpdate((_, options) => void (options.fields = without(options.fields, born))),
  'unlist in a create': ({ Hero, born }) =>
    Hero.beforeCreate((_, options) => void (options.fields = without(options.fields, born))),
  'unlist in a bulkCreate': ({ Hero, born }) =>
    Hero.beforeBulkCreate((_, options) => void (options.fields = without(options.fields, born))),
  'set in a bulkCreate': ({ Hero, born }) =>
    Hero.beforeBulkCreate(([hero]) => void (hero[born] = HOOK_DAY)),
  'remove from a bulk update': ({ Hero, born }) =>
    Hero.beforeBulkUpdate(({ attributes }) => void delete attributes[born]),
  'add to a bulk update': ({ Hero, born }) =>
    Hero.beforeBulkUpdate(({ attributes, fields }) => {
      attributes[born] = HOOK_DAY;
      fields.push(born);
    }),
  'replace Op.and': ({ Hero }) => {
    for (const hook of ['beforeBulkDestroy', 'beforeBulkUpdate', 'beforeFind', 'beforeCount'])
      Hero.addHook(hook, (options) => {
        options.where = { ...options.where, [Op.and]: [{ id: { [Op.ne]: 2 } }] };
      });
  },
  'add a condition': ({ Hero, born, field }) => {
    const add = (key) => (options) => {
      options.where = { [Op.and]: [options.where ?? {}, { [key]: { [Op.ne]: '1990-01-01' } }] };
    };
    Hero.beforeFind(add(born));
    Hero.beforeBulkUpdate(add(born));
    Hero.beforeBulkRestore(add(field));
  },
  'drop the condition': ({ Hero, born }) =>
    Hero.beforeFind(({ where }) => void (where && delete where[born])),
};

/** Records what each kind of hook sees. */
export function watchHooks(world, { oldColumn, hooks }) {
  const { Hero, born, view, withoutColumns } = world;
  const watch = (names, see) => {
    for (const name of names)
      Hero.addHook(name, (...args) => void world.log.push([name, view(see(...args))]));
  };
  const instance = (hero) => ({
    id: hero.id,
    // After an insert we know that a date that was not given is null. The twin does on PostgreSQL.
    born: hero[born] ?? null,
    changed: withoutColumns(hero.changed() || []).sort(),
    // The twin's is the value before the last assignment, and ours the one that is stored.
    previous: hooks.length ? null : (hero.previous(born) ?? null),
  });
  const fields = (options) => [...new Set(withoutColumns(options.fields ?? []))].sort();
  // The old column has another name in the twin.
  const where = (options) => (oldColumn ? null : options.where);

  watch(['beforeValidate', 'beforeSave', 'afterSave'], (hero, options) => [
    instance(hero),
    fields(options),
  ]);
  watch(['beforeBulkCreate', 'afterBulkCreate'], (heroes, options) => [
    heroes.map(instance),
    fields(options),
  ]);
  watch(['beforeBulkUpdate', 'afterBulkUpdate'], (options) => [
    withoutColumns(Object.keys(options.attributes))
      .sort()
      .map((name) => [name, options.attributes[name]]),
    fields(options),
    where(options),
  ]);
  watch(['beforeUpsert'], (values, options) => [values, fields(options)]);
  watch(['beforeFind', 'beforeFindAfterOptions', 'beforeCount'], where);
  watch(['beforeBulkDestroy', 'afterBulkDestroy', 'beforeBulkRestore'], where);
}

/** Records what a validator and the hooks see of the date and its columns. */
export function watchColumns(world) {
  const { Hero, born, view } = world;
  const names = [born, `${born}1`, `${born}2`, `${born}Flags`];
  const each = (read) => Object.fromEntries(names.map((name) => [name, view(read(name))]));
  const see = (hero) => ({
    id: hero.id,
    isNewRecord: hero.isNewRecord,
    values: each((name) => hero.get(name)),
    dataValues: each((name) => hero.dataValues[name]),
    previous: each((name) => hero.previous(name)),
    isChanged: each((name) => hero.changed(name)),
    changed: (hero.changed() || []).sort(),
    previousNames: Object.keys(hero.previous()).sort(),
  });
  Hero.options.validate.watch = function () {
    world.details.push({ at: 'validator', ...see(this) });
  };
  for (const at of ['beforeValidate', 'beforeSave', 'afterSave']) {
    Hero.addHook(at, (hero, { fields = [] }) => {
      world.details.push({ at, ...see(hero), fields: [...new Set(fields)].sort() });
    });
  }
  for (const at of ['beforeBulkCreate', 'beforeBulkUpdate', 'beforeUpsert']) {
    Hero.addHook(at, (...args) => {
      const { fields, attributes = {} } = args.at(-1);
      const given = each((name) => attributes[name]);
      world.details.push({ at, fields: [...new Set(fields)].sort(), given });
    });
  }
}
