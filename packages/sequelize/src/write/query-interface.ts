// A model hands every write to its query interface last. A model with dates gets one that
// translates, and then calls the connection's own.
import type { Row } from '@fuzzy-date/sql';
import { tableView } from '../attach/table-view.js';
import { type Method, wrapMethods, type Wrappers } from '../attach/wrap-methods.js';
import { CAUSES, queryError } from '../errors.js';
import {
  fieldOf,
  type Instance,
  isPlainObject,
  type ModelClass,
  type Options,
} from '../internals.js';
import { datesOf } from '../model-date.js';
import { Scope } from '../query/scope.js';
import { dropSortKeys } from '../query/translate-order.js';
import { translateWhere } from '../query/translate-where.js';
import { lookForOldColumns } from '../query/undeclared-columns.js';
import { unlistCopies } from './copied-columns.js';
import { checkNestedFields, translateLists } from './field-lists.js';
import { finalValues } from './final-values.js';
import { bulkResults, keepingInStep, markAbsent } from './returned-rows.js';
import { namingUniqueDates } from './unique-error.js';

const where = (model: ModelClass, condition: unknown) =>
  translateWhere(condition, new Scope(model));

/** For a condition that the caller wrote. */
async function ownWhere(model: ModelClass, condition: unknown, options?: Options) {
  await lookForOldColumns(model, { ...options, where: condition });
  return where(model, condition);
}

function finalOptions(model: ModelClass, options: Options): Options {
  const translated = { ...options, ...translateLists(model, options) };
  const { conflictWhere } = options;
  // In an array, since Sequelize takes an object whose only key is an operator for empty.
  if (isPlainObject(conflictWhere) && Reflect.ownKeys(conflictWhere).length)
    translated.conflictWhere = [where(model, conflictWhere)];
  return translated;
}

const arithmetic = (run: Method) =>
  async function (...args: [ModelClass, unknown, unknown, Row, Row, Options]) {
    const [model, table, condition, amounts, others, options] = args;
    for (const { name, field, columns } of datesOf(model)) {
      if ([field, ...columns.map((column) => fieldOf(model, column))].some((key) => key in amounts))
        throw queryError(CAUSES.arithmetic(name, 'increment or decrement'));
    }
    const returning = Array.isArray(options.returning) ? translateLists(model, options) : {};
    const translated = await ownWhere(model, condition, options);
    return keepingInStep(options.instance as Instance | undefined, options.returning ?? true, () =>
      run(model, table, translated, amounts, others, { ...options, ...returning }),
    );
  };

/** Code that borrows a model's query interface names no model, and gets the table as it is. */
const wrappers: Wrappers = {
  insert: (insert) => async (instance: Instance, table: unknown, given: Row, options: Options) => {
    if (!datesOf(instance).length) return insert(instance, table, given, options);
    const model = instance.constructor;
    unlistCopies(options);
    const values = finalValues(given, { model, options, instance, isInsert: true });
    const result = await keepingInStep(instance, options.returning, () =>
      insert(instance, table, values, finalOptions(model, options)),
    );
    if (!options.ignoreDuplicates) markAbsent(instance, values);
    return result;
  },

  update:
    (update) =>
    async (instance: Instance, table: unknown, given: Row, key: unknown, options: Options = {}) => {
      const model = instance.constructor;
      unlistCopies(options);
      const values = finalValues(given, { model, options, instance });
      return keepingInStep(instance, options.returning, () =>
        update(instance, table, values, where(model, key), finalOptions(model, options)),
      );
    },

  upsert:
    (upsert) =>
    async (table: unknown, inserted: Row, updated: Row, key: unknown, options: Options) => {
      const model = options.model as ModelClass;
      const instance = options.instance as Instance | undefined;
      const values = finalValues(inserted, { model, options, instance, isInsert: true });
      const changes = finalValues(updated, { model, options, instance });
      const view = datesOf(model).some(({ isUnique }) => isUnique) ? tableView(model) : model;
      return keepingInStep(instance, options.returning, () =>
        upsert(table, values, changes, key, { ...finalOptions(model, options), model: view }),
      );
    },

  bulkInsert:
    (bulkInsert) => async (table: unknown, records: Row[], options?: Options, types?: unknown) => {
      const model = options?.model;
      if (!model) return bulkInsert(table, records, options, types);
      checkNestedFields(model, options);
      const write = { model, options, isInsert: true };
      const rows = records.map((values) => finalValues(values, write));
      const results = await bulkInsert(table, rows, finalOptions(model, options), types);
      return bulkResults(model, options, rows, results);
    },

  bulkUpdate:
    (bulkUpdate) =>
    async (table: unknown, given: Row, condition: unknown, options?: Options, types?: unknown) => {
      const model = options?.model;
      if (!model) return await bulkUpdate(table, given, condition, options, types);
      const values = finalValues(given, { model, options });
      return bulkUpdate(
        table,
        values,
        await ownWhere(model, condition, options),
        finalOptions(model, options),
        types,
      );
    },

  bulkDelete:
    (bulkDelete) => async (table: unknown, condition: unknown, options, model?: ModelClass) =>
      await bulkDelete(
        table,
        model ? await ownWhere(model, condition, options as Options) : condition,
        options,
        model,
      ),

  // A model with no primary key finds its row by the last query's conditions.
  delete: (remove) => async (instance: Instance, table: unknown, key: unknown, options) =>
    await remove(instance, table, where(instance.constructor, key), options),

  increment: arithmetic,
  decrement: arithmetic,

  select: (select) => async (model: unknown, table: unknown, options?: Options) => {
    const rows = await select(model, table, options);
    if (options?.raw && options.subQuery) dropSortKeys(rows);
    return rows;
  },
};

const translators = new WeakMap<object, object>();

export function translating(queryInterface: object): object {
  let translator = translators.get(queryInterface);
  if (!translator) {
    translator = Object.create(queryInterface) as object;
    const onOriginal = Object.entries(wrappers).map(([name, wrap]) => [
      name,
      (method: Method) => wrap(namingUniqueDates(method.bind(queryInterface))),
    ]);
    wrapMethods(translator, Object.fromEntries(onOriginal) as Wrappers);
    // A subclass asks its parent, whose answer already translates.
    translators.set(queryInterface, translator).set(translator, translator);
  }
  return translator;
}
