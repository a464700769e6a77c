// Sequelize has no hook for `max()` or `include.where`, and `hooks: false` turns off the others.
// Every query does pass through the model's `_injectScope`, and every select its `_paranoidClause`.
import { CAUSES, queryError } from './errors.js';
import { muteHooks } from './hook-wrappers.js';
import {
  attributesOf,
  fieldOf,
  findAttribute,
  isPlainObject,
  type ModelClass,
  type Options,
} from './internals.js';
import { rewriteNestedOrder, rewriteOrder } from './rewrite-order.js';
import { rewriteNestedWhere, rewriteWhere } from './rewrite-where.js';
import type { Wrappers } from './wrap-methods.js';
import { expandOptions } from './write-wrappers.js';

function rewriteConditions(model: ModelClass, options: Options): void {
  for (const clause of ['where', 'having', 'on'])
    options[clause] &&= rewriteWhere(model, options[clause]);
}

/** The query that includes `model` may name its dates too, whatever model that query is on. */
function rewriteParentQuery(model: ModelClass, include: Options): void {
  const path: Options[] = [];
  let query = include;
  for (; query.parent; query = query.parent as Options) path.unshift(query);
  query.where &&= rewriteNestedWhere(model, path.map(({ as }) => as).join('.'), query.where);
  rewriteNestedOrder(model, path, query);
}

function rewriteGroup(model: ModelClass, options: Options): void {
  const group = [options.group].flat();
  if (!group.some((name) => findAttribute(model, name))) return;
  options.group = group.flatMap(
    (name): unknown[] =>
      findAttribute(model, name)?.columns.map((column) => fieldOf(model, column)) ?? [name],
  );
}

export const queryWrappers: Wrappers = {
  _injectScope: (injectScope) =>
    function (this: ModelClass, options: Options) {
      injectScope.call(this, options);
      if (!attributesOf(this).length) return;
      rewriteConditions(this, options);
      rewriteGroup(this, options);
      if (options.parent) {
        rewriteParentQuery(this, options);
        // An include doubles as the options of a nested create.
        Object.assign(options, expandOptions(this, options));
        muteHooks(options, /./);
      }
    },

  _paranoidClause: (paranoidClause) =>
    function (this: ModelClass, model: ModelClass, options: Options = {}) {
      if (attributesOf(model).length) {
        // Again, for what the find hooks added.
        rewriteConditions(model, options);
        if (model === this && !options.parent) rewriteOrder(model, options);
      }
      return paranoidClause.call(this, model, options);
    },

  _expandAttributes: (expandAttributes) =>
    function (this: ModelClass, options: Options) {
      const { attributes } = options;
      if (isPlainObject(attributes) && Array.isArray(attributes.exclude)) {
        const exclude = attributes.exclude.flatMap((name: unknown) => [
          name,
          ...(findAttribute(this, name)?.columns ?? []),
        ]);
        options.attributes = { ...attributes, exclude };
      }
      return expandAttributes.call(this, options);
    },

  aggregate: (aggregate) =>
    async function (this: ModelClass, field: unknown, operation: string, options?: Options) {
      const attribute = findAttribute(this, String(field).replace(`${this.name}.`, ''));
      if (attribute) throw queryError(CAUSES.arithmetic(attribute.name, `${operation}()`));
      return await aggregate.call(this, field, operation, options);
    },

  restore: (restore) =>
    async function (this: ModelClass, options?: Options) {
      return await restore.call(this, { ...options, where: rewriteWhere(this, options?.where) });
    },
};
