// Lists of attributes in a write's options. To name a date's columns is to name the date.
import type { Row } from '@fuzzy-date/sql';
import type { Wrappers } from '../attach/wrap-methods.js';
import { CAUSES, queryError, validationError } from '../errors.js';
import { fieldOf, type Instance, type ModelClass, type Options } from '../internals.js';
import { dateBehind, dateCalled, datesOf, type ModelDate } from '../model-date.js';

import { previousValue } from '../read/previous-value.js';

function namesPair(date: ModelDate, isNamed: (column: string) => boolean): boolean {
  const issue = date.halfPairIssue(isNamed);
  if (issue) throw validationError(date.name, issue);
  return isNamed(date.earliest);
}

/** Whether `fields` names the date by its columns. A stored bound that stays may be left out. */
export function namesByColumns(instance: Instance, date: ModelDate, options: Options): boolean {
  const { fields = [], defaultFields } = options;
  if (defaultFields || !date.columns.some((column) => fields.includes(column))) return false;
  const previous = instance.isNewRecord ? undefined : previousValue(instance, date);
  const stays = (column: string) =>
    previous !== undefined && instance.dataValues[column] === date.toColumns(previous)[column];
  return namesPair(date, (column) => fields.includes(column) || stays(column));
}

/** @param values Those of an update, which Sequelize cuts down to `fields`. */
function completeFields(model: ModelClass, options: Options | undefined, values: Row = {}) {
  if (!Array.isArray(options?.fields)) return options;
  const listed = options.fields;
  const fields = new Set(listed);
  for (const date of datesOf(model)) {
    if (!listed.includes(date.name) && !namesPair(date, (column) => listed.includes(column)))
      continue;
    fields.add(date.name);
    for (const column of date.columns) if (values[column] !== undefined) fields.add(column);
  }
  return { ...options, fields: [...fields] };
}

/** The `fields` of an include reach a nested bulkCreate past `completeFields`. */
export function checkNestedFields(model: ModelClass, { parent, as }: Options): void {
  const { includeMap } = (parent ?? {}) as { includeMap?: Record<string, Options | undefined> };
  const fields = includeMap?.[as as string]?.fields ?? [];
  for (const { name, columns } of datesOf(model)) {
    if (!fields.includes(name) && columns.some((column) => fields.includes(column)))
      throw queryError(CAUSES.nestedFields(name));
  }
}

/** These two show the query interface only the values that `fields` lists. */
export const listWrappers: Wrappers = {
  bulkCreate: (bulkCreate) =>
    async function (this: ModelClass, records: unknown, options?: Options) {
      return await bulkCreate.call(this, records, completeFields(this, options));
    },

  update: (update) =>
    async function (this: ModelClass, values: Row, options?: Options) {
      return await update.call(this, values, completeFields(this, options, values));
    },
};

/** A declared column's own rules hold whenever its date is validated. */
export const validateWrappers: Wrappers = {
  validate: (validate) =>
    function (this: Instance, options?: Options) {
      const { fields } = options ?? {};
      const unlisted =
        fields && Object.keys(this.rawAttributes).filter((key) => !fields.includes(key));
      const skipped = (options?.skip as string[] | undefined) ?? unlisted;
      const skip = skipped?.filter((key) => skipped.includes(dateBehind(this, key)?.name ?? key));
      return validate.call(this, skip ? { ...options, skip } : options);
    },
};

const fieldsOf = (model: ModelClass, columns: readonly string[]) =>
  columns.map((column) => fieldOf(model, column));

function expand(model: ModelClass, list: unknown[], columnsOf: (date: ModelDate) => string[]) {
  const expanded = list.flatMap((key) => {
    const date = dateCalled(model, key);
    return date ? fieldsOf(model, columnsOf(date)) : key;
  });
  return [...new Set(expanded)];
}

/** The lists that reach the query interface, with columns in place of dates. */
export function translateLists(model: ModelClass, options: Options): Options {
  const lists: Options = {};
  const { updateOnDuplicate, returning } = options;
  const all = (date: ModelDate) => [...date.columns];
  if (Array.isArray(updateOnDuplicate)) {
    const isNamed = (column: string) => updateOnDuplicate.includes(fieldOf(model, column));
    const paired = datesOf(model).filter(
      (date) => !updateOnDuplicate.includes(date.field) && namesPair(date, isNamed),
    );
    const named = [...(updateOnDuplicate as unknown[]), ...paired.map(({ field }) => field)];
    lists.updateOnDuplicate = expand(model, named, all);
  }
  for (const name of ['upsertKeys', 'conflictFields']) {
    const keys = options[name];
    if (Array.isArray(keys)) lists[name] = expand(model, keys, (one) => [one.earliest, one.latest]);
  }
  if (returning) {
    const everything = fieldsOf(model, Object.keys(model.tableAttributes));
    lists.returning = expand(model, Array.isArray(returning) ? returning : everything, all);
  }
  return lists;
}
