// Checks what the user's hooks leave behind. Wrapping `runHooks` puts this after every hook,
// whenever it was added, and reaches the rows of a bulkCreate that another model starts.
import { checkInstance, checkUnlisted, expandFields, toColumnValues } from './check-writes.js';
import type { FuzzyAttribute, Values } from './fuzzy-attribute.js';
import { attributesOf, type Instance, type ModelClass, type Options } from './internals.js';
import { rewriteWhere } from './rewrite-where.js';
import type { Wrappers } from './wrap-methods.js';

const MUTED = Symbol('muted hooks');

/** Keeps the meaning of `hooks: false` for the user's hooks, and lets our checks run all the same. */
export function muteHooks(options: Options, names: RegExp): void {
  if (options.hooks === false) Object.assign(options, { hooks: true, [MUTED]: names });
}

const snapshot = ({ dataValues }: Instance, { name, columns }: FuzzyAttribute): unknown[] =>
  [name, ...columns].map((key): unknown => dataValues[key]);

async function aroundSave(instance: Instance, options: Options, run: () => unknown): Promise<void> {
  const before = attributesOf(instance).map((attribute) => snapshot(instance, attribute));
  await run();
  // Sequelize saves what a hook changes unless the caller listed the fields.
  if (options.defaultFields || options.individualHooks) {
    attributesOf(instance).forEach((attribute, at) => {
      if (snapshot(instance, attribute).every((value, key) => value === before[at]?.[key])) return;
      options.fields = expandFields(instance.constructor, [
        ...(options.fields ?? []),
        attribute.name,
      ]);
    });
  }
  checkInstance(instance, options.fields);
}

function afterBulkCreateHooks(model: ModelClass, instances: Instance[], options: Options): void {
  options.fields &&= expandFields(model, options.fields);
  for (const instance of instances) {
    // With `validate`, Sequelize gathers the errors of every row, but only for the listed fields.
    if (options.validate) checkUnlisted(instance, options.fields);
    else checkInstance(instance, options.fields);
  }
}

function afterBulkHooks(model: ModelClass, options: Options): void {
  options.where &&= rewriteWhere(model, options.where);
  if (!options.fields || !options.attributes) return;
  options.fields = expandFields(model, options.fields);
  options.attributes = toColumnValues(model, options.attributes as Values, options.fields, false);
}

export const hookWrappers: Wrappers = {
  runHooks: (runHooks) =>
    async function (this: ModelClass, name: string, ...args: unknown[]) {
      const [subject, options] = args as [unknown, Options];
      const muted = args
        .map((argument) => (argument as Options | undefined)?.[MUTED])
        .find(Boolean) as RegExp | undefined;
      const run = () => (muted?.test(name) ? undefined : runHooks.call(this, name, ...args));
      if (name === 'beforeCreate' || name === 'beforeUpdate')
        return aroundSave(subject as Instance, options, run);

      const result = await run();
      if (name === 'beforeBulkCreate') afterBulkCreateHooks(this, subject as Instance[], options);
      else if (/^beforeBulk(Update|Destroy|Restore)$/.test(name))
        afterBulkHooks(this, subject as Options);
      return result;
    },
};
