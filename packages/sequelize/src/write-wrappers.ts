// Sequelize drops a virtual attribute from `fields`, `updateOnDuplicate` and unvalidated updates, and
// `hooks: false` turns hooks off. So the model's own write methods are wrapped.
import { checkInstance, expandFields, isListed, toColumnValues } from './check-writes.js';
import { CAUSES, queryError } from './errors.js';
import type { Values } from './fuzzy-attribute.js';
import { muteHooks } from './hook-wrappers.js';
import { isChanged } from './instance-value.js';
import {
  attributesOf,
  fieldOf,
  findAttribute,
  type Instance,
  type ModelClass,
  type Options,
} from './internals.js';
import { rewriteWhere } from './rewrite-where.js';
import type { Wrappers } from './wrap-methods.js';

/** A copy of a write's options in which every list names columns. */
export function expandOptions(
  model: ModelClass,
  given: Options | null | undefined,
  mayOmit?: (column: string) => boolean,
): Options {
  const options = given ?? {};
  const expanded = { ...options };
  const attributes = attributesOf(model);
  if (Array.isArray(options.fields)) expanded.fields = expandFields(model, options.fields, mayOmit);
  if (Array.isArray(options.updateOnDuplicate)) {
    expanded.updateOnDuplicate = expandFields(model, options.updateOnDuplicate as string[]);
  }
  for (const list of ['returning', 'conflictFields', 'conflictAttributes']) {
    const names = options[list];
    if (!Array.isArray(names)) continue;
    expanded[list] = names.flatMap((name: unknown): readonly unknown[] => {
      const attribute = findAttribute(model, name);
      if (!attribute) return [name];
      const columns =
        list === 'returning' ? attribute.columns : [attribute.earliest, attribute.latest];
      return list === 'conflictAttributes'
        ? columns
        : columns.map((column) => fieldOf(model, column));
    });
  }
  if (options.conflictWhere) expanded.conflictWhere = rewriteWhere(model, options.conflictWhere);
  // Under `omitNull` an open end would otherwise keep the old bound.
  const fields = attributes.flatMap(({ columns }) =>
    columns.map((column) => fieldOf(model, column)),
  );
  expanded.allowNull = [...((options.allowNull as string[] | undefined) ?? []), ...fields];
  return expanded;
}

export const instanceWriteWrappers: Wrappers = {
  save: (save) =>
    async function (this: Instance, options?: Options, ...extra: unknown[]) {
      const isStored = (column: string) => !this.isNewRecord && !this._changed.has(column);
      // A bound that was set alone takes the other along; see `assign`.
      for (const attribute of attributesOf(this)) {
        if (options?.fields || !isChanged(this, attribute)) continue;
        for (const column of attribute.columns) this._changed.add(column);
      }
      const expanded = expandOptions(this.constructor, options, isStored);
      // Otherwise validation reports it together with the model's other errors, or the hook check does.
      if (expanded.validate === false || expanded.hooks === false)
        checkInstance(this, expanded.fields);
      return await save.call(this, expanded, ...extra);
    },
};

export const modelWriteWrappers: Wrappers = {
  bulkCreate: (bulkCreate) =>
    async function (this: ModelClass, records: unknown, options?: Options) {
      const expanded = expandOptions(this, options);
      muteHooks(expanded, /Bulk/);
      return await bulkCreate.call(this, records, expanded);
    },

  update: (update) =>
    async function (this: ModelClass, values: Values, options?: Options) {
      const expanded = expandOptions(this, options);
      return await update.call(
        this,
        toColumnValues(this, values, expanded.fields, false),
        expanded,
      );
    },

  upsert: (upsert) =>
    async function (this: ModelClass, values: Values, options?: Options) {
      // The inserted row takes every value, whatever `fields` lists.
      return await upsert.call(
        this,
        toColumnValues(this, values, undefined, true),
        expandOptions(this, options),
      );
    },

  increment: (increment) =>
    async function (this: ModelClass, fields: string | string[] | Values, options?: Options) {
      const names =
        typeof fields === 'string'
          ? [fields]
          : Array.isArray(fields)
            ? fields
            : Object.keys(fields ?? {});
      const attribute = attributesOf(this).find((candidate) => isListed(candidate, names));
      if (attribute) throw queryError(CAUSES.arithmetic(attribute.name, 'increment or decrement'));
      // Sequelize writes into these options, and the translated `where` is not the caller's to see.
      return await increment.call(this, fields, { ...options });
    },
};
