// The public methods that take lists of attributes. They complete the lists before any hook runs.
import type { Row } from '@fuzzy-date/sql';
import { ValidationError } from 'sequelize';
import type { Wrappers } from '../attach/wrap-methods.js';
import { sendable } from '../errors.js';
import { type Instance, type ModelClass, type Options, viewOf } from '../internals.js';
import { dateBehind, datesOf } from '../model-date.js';
import { hasBadDate } from '../read/held-value.js';
import { buildingPartial } from '../read/partial-instances.js';
import { checkBeforeWriting } from './check-instance.js';
import { type Copied, withCopied } from './copied-columns.js';
import { completeList } from './field-lists.js';

/** Lists each date with its columns. Half a pair is left for the write to judge. */
function withColumns(model: ModelClass, options: Options, byDefault: (name: string) => boolean) {
  const listed = Array.isArray(options.fields) ? options.fields : undefined;
  const dates = datesOf(model).filter(({ name }) => listed?.includes(name) ?? byDefault(name));
  const paired = datesOf(model).filter(
    ({ earliest, latest }) => listed?.includes(earliest) && listed.includes(latest),
  );
  const names = [...dates, ...paired].flatMap(({ name, columns }) => [name, ...columns]);
  const fields = listed && [...new Set([...listed, ...names])];
  const copied: Copied = new Map(dates.map((date) => [date, undefined]));
  return withCopied(fields ? { ...options, fields } : options, copied);
}

/** What Sequelize would list, if a date were among the table's attributes. */
function listedByDefault(model: ModelClass, values: Row): string[] {
  const { timestamps, updatedAt = true } = model.options;
  const stamp = timestamps && updatedAt ? [updatedAt === true ? 'updatedAt' : updatedAt] : [];
  const given = Object.keys(values).filter((key) => values[key] !== undefined);
  return [...new Set([...given.filter((key) => model.rawAttributes[key]), ...stamp])];
}

function withDatesInTable(model: ModelClass): ModelClass {
  const tableAttributes = { ...model.tableAttributes };
  for (const { name } of datesOf(model)) tableAttributes[name] = model.rawAttributes[name];
  return viewOf(model, { tableAttributes });
}

export const modelWrites: Wrappers = {
  bulkCreate: (bulkCreate) =>
    async function (this: ModelClass, records: Row[], given?: Options) {
      const options = { ...given };
      if (Array.isArray(options.fields)) options.fields = completeList(this, options.fields);
      let model: ModelClass | undefined;
      if (Array.isArray(options.updateOnDuplicate)) {
        const listed = options.updateOnDuplicate as string[];
        const hasDate = datesOf(this).some(({ name }) => listed.includes(name));
        // Sequelize cuts this list down to the table's attributes, and a hook may look for the date.
        if (hasDate && this.hasHook('beforeBulkCreate')) model = withDatesInTable(this);
        else options.updateOnDuplicate = completeList(this, listed);
      }
      if (options.hooks === false && options.include && !options.individualHooks) {
        const instances = this.bulkBuild(records, { include: options.include as [] });
        checkBeforeWriting(instances, options, Boolean(options.validate));
      }
      return await bulkCreate.call(model ?? this, records, options);
    },

  upsert: (upsert) =>
    async function (this: ModelClass, values: Row, options?: Options) {
      const completed = withColumns(this, { ...options }, () => false);
      return await buildingPartial(() => upsert.call(this, values, completed));
    },

  update: (update) =>
    async function (this: ModelClass, given: Row, givenOptions?: Options) {
      if (!givenOptions) return await update.call(this, given, givenOptions);
      const [values, options] = [{ ...given }, { ...givenOptions }];
      const copied: Copied = new Map();
      for (const date of datesOf(this)) {
        if (date.columns.some((column) => values[column] !== undefined)) continue;
        const result = values[date.name] === undefined ? undefined : date.accept(values[date.name]);
        copied.set(date, result?.ok ? result.value : undefined);
        if (result?.ok) Object.assign(values, date.toColumns(result.value));
      }
      const hasDate = datesOf(this).some(({ name }) => values[name] !== undefined);
      if (Array.isArray(options.fields)) options.fields = completeList(this, options.fields);
      // Otherwise Sequelize adds every value to its list.
      else if (hasDate && (options.validate === false || options.sideEffects === false))
        options.fields = listedByDefault(this, values);
      const run = () => update.call(this, values, withCopied(options, copied));
      return await (options.validate === false ? run() : buildingPartial(run));
    },
};

export const instanceWrites: Wrappers = {
  save: (save) =>
    async function (this: Instance, given?: Options, ...others: unknown[]) {
      const isListed = (name: string) => this.isNewRecord || this._changed.has(name);
      const options = withColumns(this.constructor, { ...given }, isListed);
      if (given?.hooks === false) checkBeforeWriting([this], given, given.validate !== false);
      return await save.call(this, options, ...others);
    },

  validate: (validate) =>
    async function (this: Instance, options?: Options) {
      // A declared column's own rules hold whenever its date is validated.
      const { fields } = options ?? {};
      const unlisted =
        fields && Object.keys(this.rawAttributes).filter((key) => !fields.includes(key));
      const skipped = (options?.skip as string[] | undefined) ?? unlisted;
      const skip = skipped?.filter((key) => skipped.includes(dateBehind(this, key)?.name ?? key));
      try {
        return await validate.call(this, skip ? { ...options, skip } : options);
      } catch (error) {
        throw error instanceof ValidationError && hasBadDate(this) ? sendable(error) : error;
      }
    },
};
