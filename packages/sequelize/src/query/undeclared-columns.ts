// `col('born')` means an old column of that name where the table has one, and else the date. Only
// the database knows of a column that the model does not declare.
import { Op, Utils } from 'sequelize';
import type { Method } from '../attach/wrap-methods.js';
import { isPlainObject, type ModelClass, type Options } from '../internals.js';
import { datesOf } from '../model-date.js';

/** The names that `col` and `Op.col` give, without their tables. */
function addColumnNames(node: unknown, names: Set<string>): void {
  if (typeof node !== 'object' || node === null) return;
  const { col = (node as Options)[Op.col], args, val, attribute, logic } = node as Options;
  if (typeof col === 'string') names.add(col.slice(col.lastIndexOf('.') + 1));
  let members: unknown[] = [];
  if (Array.isArray(node)) members = node;
  else if (isPlainObject(node)) members = Reflect.ownKeys(node).map((key) => node[key]);
  else if (node instanceof Utils.SequelizeMethod) members = [args, val, attribute, logic];
  for (const member of members) addColumnNames(member, names);
}

const partsOf = (query: Options): Options[] => [
  query,
  ...((query.include ?? []) as Options[]).flatMap(partsOf),
];

/** Gives nothing to wait for unless the query has such a name. */
export function lookForOldColumns(model: ModelClass | undefined, query: Options = {}) {
  const parts = partsOf({ ...query, model });
  const names = new Set<string>();
  for (const { where, having, on, order, group, attributes } of parts)
    // In `count` and `max`, Sequelize itself writes an attribute as `col`.
    addColumnNames([where, having, on, order, group, !query.dataType && attributes], names);
  if (!names.size) return;

  const { transaction, logging } = query;
  const lookups = parts.flatMap(({ model: owner }) =>
    datesOf(owner)
      .filter(({ name, field, oldColumn }) => !oldColumn && (names.has(name) || names.has(field)))
      .map(async (date) => {
        const { sequelize } = owner as ModelClass;
        const table = (owner as ModelClass).getTableName();
        const options = { transaction, logging } as object;
        const columns = await sequelize.getQueryInterface().describeTable(table, options);
        date.undeclaredColumns = [date.name, date.field].filter((name) => name in columns);
      }),
  );
  return lookups.length ? Promise.all(lookups) : undefined;
}

/** For a method of the query interface that selects. */
export const lookingForOldColumns = (modelAt: number, queryAt: number) => (select: Method) =>
  async function (this: unknown, ...args: unknown[]) {
    const lookup = lookForOldColumns(args[modelAt] as ModelClass, args[queryAt] as Options);
    if (lookup) await lookup;
    return select.apply(this, args);
  };
