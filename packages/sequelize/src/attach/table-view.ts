import {
  type Definition,
  type Definitions,
  fieldOf,
  type Index,
  type ModelClass,
  viewOf,
} from '../internals.js';
import { datesOf, type ModelDate } from '../model-date.js';
import { Scope } from '../query/scope.js';
import { translateWhere } from '../query/translate-where.js';
import { originOf } from './data-types.js';
import type { Wrappers } from './wrap-methods.js';

type IndexField = string | { name?: string; attribute?: string };

/** An index names columns, so beside a declared old column it means that one. */
function names(field: unknown, date: ModelDate): boolean {
  const { attribute, name = field } = field as Exclude<IndexField, string>;
  return !date.oldColumn && [date.name, date.field].includes((attribute ?? name) as string);
}

export function hasUniqueIndex(model: ModelClass, date: ModelDate): boolean {
  return (
    Boolean(model.rawAttributes[date.name]?.unique) ||
    model._indexes.some(({ unique, fields }) => unique && fields.some((one) => names(one, date)))
  );
}

function translateIndex(model: ModelClass, index: Index, isMeant: typeof names): Index {
  const fields = index.fields.flatMap((field) => {
    const date = datesOf(model).find((one) => isMeant(field, one));
    if (!date) return field;
    const bounds = [date.earliest, date.latest].map((column) => fieldOf(model, column));
    return typeof field === 'string'
      ? bounds
      : bounds.map((name) => ({ ...(field as object), name, attribute: name }));
  });
  const where = index.where && translateWhere(index.where, new Scope(model));
  return { ...index, fields, ...(where ? { where } : {}) };
}

/** The model as its table is, for `sync` and for finding an upsert's unique key. */
export function tableView(model: ModelClass): ModelClass {
  const tableAttributes = { ...model.tableAttributes };
  const fieldRawAttributesMap = { ...model.fieldRawAttributesMap };
  for (const { name, field, oldColumn } of datesOf(model)) {
    // `alter` neither changes nor drops a primary key, so an old column that nobody declared is safe.
    fieldRawAttributesMap[field] = { primaryKey: true } as Definition;
    if (!oldColumn) continue;
    const definition = { ...model.rawAttributes[oldColumn], field: name } as Definition;
    tableAttributes[oldColumn] = fieldRawAttributesMap[name] = definition;
  }
  const uniqueKeys = Object.entries(model.uniqueKeys).map(([name, key]) => {
    const translated = translateIndex(model, key, (field, date) => field === date.field);
    const isDate = translated.fields.length > key.fields.length;
    return [name, isDate ? { ...translated, customIndex: true } : key] as const;
  });
  return viewOf(model, {
    tableAttributes,
    fieldRawAttributesMap,
    uniqueKeys: Object.fromEntries(uniqueKeys),
    _indexes: model._indexes.map((index) => translateIndex(model, index, names)),
  });
}

/** For a migration that makes a table from a model's attributes. */
export const tableWrappers: Wrappers = {
  createTable: (createTable) =>
    function (this: unknown, table: unknown, attributes: Definitions, ...rest: unknown[]) {
      const columns = Object.entries(attributes).filter(([, definition]) => !originOf(definition));
      return createTable.call(this, table, Object.fromEntries(columns), ...rest);
    },
};
