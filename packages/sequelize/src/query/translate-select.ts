// Every select ends in the query generator's `selectQuery`, after all hooks and scopes, and so do
// the subqueries that Sequelize adds by itself.
import type { Wrappers } from '../attach/wrap-methods.js';
import type { ModelClass, Options } from '../internals.js';
import { datesOf } from '../model-date.js';
import { Scope } from './scope.js';
import { listAttributes, translateAttributes, translateGroup } from './translate-attributes.js';
import { translateOrder } from './translate-order.js';
import { translateWhere } from './translate-where.js';

const includesOf = (options: Options) =>
  ((options.include ?? []) as Options[]).filter((include) => include.model && !include.separate);

function joinedTables(options: Options, prefix = ''): [string, ModelClass][] {
  return includesOf(options).flatMap((include): [string, ModelClass][] => {
    const alias = prefix + (include.as as string);
    return [[alias, include.model as ModelClass], ...joinedTables(include, `${alias}->`)];
  });
}

/** What a query and an include have in common. */
function translateClauses(options: Options, scope: Scope, query: Options): Options {
  const clauses: Options = {};
  for (const clause of ['where', 'having', 'on'])
    if (options[clause]) clauses[clause] = translateWhere(options[clause], scope);
  const attributes = listAttributes(scope.model, options.attributes);
  if (Array.isArray(attributes)) clauses.attributes = translateAttributes(attributes, scope, query);
  const translateInclude = (include: Options): Options =>
    !include.model || include.separate
      ? include
      : { ...include, ...translateClauses(include, scope.within(include.model), query) };
  if (options.include) clauses.include = (options.include as Options[]).map(translateInclude);
  if (options.through && options !== query)
    clauses.through = translateInclude(options.through as Options);
  return clauses;
}

export const selectWrappers: Wrappers = {
  selectQuery: (selectQuery) =>
    function (this: unknown, table: unknown, query?: Options, model?: ModelClass) {
      const joined = query ? joinedTables(query) : [];
      if (
        !query ||
        !model ||
        ![model, ...joined.map(([, one]) => one)].some((one) => datesOf(one).length)
      )
        return selectQuery.call(this, table, query, model);

      const alias = (query.tableAs as string | undefined) ?? model.name;
      const { attributes, include } = query;
      const tables = new Map([[alias, model], ...joined]);
      const scope = new Scope(model, tables, attributes as unknown[] | undefined);
      const translated = { ...query, ...translateClauses(query, scope, query) };
      if (query.group) translated.group = translateGroup(query.group, scope);
      if (query.order) translated.order = translateOrder(query.order, scope, translated);

      // The generator leaves notes in its options for reading the rows. Instances keep `include`
      // and `attributes` for `reload`, so those go back as the caller wrote them.
      const sql = selectQuery.call(this, table, translated, model);
      Object.assign(query, translated, { attributes, include });
      return sql;
    },
};
