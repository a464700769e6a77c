// Every place where the behavior enters Sequelize.

import type { Model } from 'sequelize';
import { CAUSES, queryError } from '../errors.js';
import type { Connection, ModelClass, Options } from '../internals.js';
import { dateBehind, datesOf } from '../model-date.js';
import { attributeWrappers } from '../query/translate-attributes.js';
import { selectWrappers } from '../query/translate-select.js';
import { lookingForOldColumns } from '../query/undeclared-columns.js';
import { getters } from '../read/getters.js';
import { mapOldColumn } from '../read/map-old-column.js';
import { checkBeforeWriting } from '../write/check-instance.js';
import { settleCopies, unlistCopies } from '../write/copied-columns.js';
import { translating } from '../write/query-interface.js';
import { rawRowWrappers } from '../write/raw-rows.js';
import { setters } from '../write/setters.js';
import { instanceWrites, modelWrites } from '../write/write-methods.js';
import { type Origin, originOf } from './data-types.js';
import { tableView, tableWrappers } from './table-view.js';
import { wrapMethods, type Wrappers } from './wrap-methods.js';

type Inherit = (model: ModelClass, earlier?: Origin[]) => void;

const connections = new WeakSet<Connection>();

/** A query on any model may include a date, so selects are translated for the whole connection. */
export function wrapConnection(sequelize: Connection, inherit: Inherit): void {
  if (connections.has(sequelize)) return;
  connections.add(sequelize);
  wrapMethods(sequelize.getQueryInterface().queryGenerator as object, selectWrappers);
  wrapMethods(sequelize.getQueryInterface(), {
    ...tableWrappers,
    ...rawRowWrappers,
    select: lookingForOldColumns(0, 2),
    rawSelect: lookingForOldColumns(3, 1),
  });
  sequelize.addHook('beforeQuery', mapOldColumn);
  sequelize.addHook('afterDefine', (model) => inherit(model as unknown as ModelClass));
  // A connection's hooks run after the model's.
  sequelize.addHook('beforeBulkCreate', (instances, options) =>
    checkBeforeWriting(instances, options, options.validate),
  );
  for (const hook of ['beforeCreate', 'beforeUpdate'] as const) {
    sequelize.addHook(hook, (instance: Model, options: object) => {
      unlistCopies(options as Options);
      checkBeforeWriting([instance], options);
    });
  }
  sequelize.addHook('beforeBulkUpdate', settleCopies);
}

/** A subclass with its own `init` inherits the property, and would drop what it is given. */
function refuseOrphans(subclass: ModelClass, names: string[]): void {
  const setterMethods = { ...subclass.options.setterMethods };
  for (const name of names.filter((one) => !subclass.rawAttributes[one])) {
    setterMethods[name] ??= function (this: Model, value: unknown) {
      if (dateBehind(subclass, name)) this.setDataValue(name, value);
      else if (value !== undefined) throw queryError(CAUSES.notAttached(subclass.name, name));
    };
  }
  subclass.options.setterMethods = setterMethods;
  subclass.refreshAttributes();
}

const staticWrappers = (inherit: Inherit): Wrappers => ({
  ...modelWrites,
  ...attributeWrappers,

  init: (init) =>
    function (this: ModelClass, ...args: unknown[]) {
      const isAgain = Object.hasOwn(this, 'rawAttributes');
      const origins = datesOf(this).flatMap(({ name }) => originOf(this.rawAttributes[name]) ?? []);
      const result = init.apply(this, args);
      if (isAgain) inherit(this, origins);
      else
        refuseOrphans(
          this,
          origins.map(({ name }) => name),
        );
      return result;
    },

  // The table has no column for a date, so a list made from this must not have it.
  refreshAttributes: (refreshAttributes) =>
    function (this: ModelClass) {
      refreshAttributes.call(this);
      for (const { name } of datesOf(this)) delete this.tableAttributes[name];
    },

  sync: (sync) =>
    async function (this: ModelClass, options?: Options) {
      await sync.call(tableView(this), options);
      return this;
    },
});

/** However many dates a model has, it is wrapped once. */
const unwrappers = new WeakMap<ModelClass, (() => unknown)[]>();

export function wrapModel(model: ModelClass, inherit: Inherit): void {
  if (unwrappers.has(model)) return;
  Object.defineProperty(model, 'queryInterface', {
    configurable: true,
    get(this: ModelClass) {
      const parent = Object.getPrototypeOf(model) as object;
      return translating(Reflect.get(parent, 'queryInterface', this) as object);
    },
  });
  unwrappers.set(model, [
    () => Reflect.deleteProperty(model, 'queryInterface'),
    wrapMethods(model, staticWrappers(inherit)),
    wrapMethods(model.prototype as object, { ...getters, ...setters, ...instanceWrites }),
  ]);
}

export function unwrapModel(model: ModelClass): void {
  for (const undo of unwrappers.get(model) ?? []) undo();
  unwrappers.delete(model);
}
