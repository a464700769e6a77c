import type { Row } from '@fuzzy-date/sql';
import type { Method, Wrappers } from '../attach/wrap-methods.js';
import { type Instance, omit } from '../internals.js';
import { dateBehind, datesOf, isSame, type ModelDate, Refused } from '../model-date.js';
import { loadRow } from '../read/load-row.js';
import { noteSetting } from '../read/partial-instances.js';
import type { SetOptions } from '../read/set-options.js';
import { overwritePrevious } from '../read/previous-value.js';
import { assignColumn, assignDate, markChanged, unset } from './assign.js';
import { exactDay } from './plain-days.js';

/** Given both the date and its columns, as an edited copy of `get()` has, takes the side that changed. */
function setDate(instance: Instance, date: ModelDate, values: Row, options?: SetOptions): void {
  const put = (key: string) =>
    options?.raw ? instance.setDataValue(key, values[key]) : instance.set(key, values[key]);
  const input = values[date.name];
  const given = date.columns.filter((column) => values[column] !== undefined);
  if (input === undefined) return given.forEach(put);

  const { dataValues } = instance;
  const isEdited = given.some((column) => values[column] !== dataValues[column]);
  const together = isEdited ? date.acceptWrite(input, values) : undefined;
  if (!together || together.ok) return void put(date.name);
  const alone = date.accept(input);
  const held: unknown = dataValues[date.name];
  if (alone.ok && isSame(held, alone.value)) given.forEach(put);
  else assignDate(instance, date, new Refused(together.issue, input));
}

function setMany(instance: Instance, set: Method, values: Row, options?: SetOptions): void {
  const dates = datesOf(instance);
  let others = values;
  for (const { name, columns } of dates)
    for (const key of [name, ...columns]) if (key in others) others = omit(others, key);
  // The dates come first, so that the model's own setters can read them.
  if (options?.reset) set.call(instance, {}, options);
  for (const date of dates) {
    const isListed = options?.attributes?.some((key) => dateBehind(instance, key) === date);
    if (isListed ?? true) setDate(instance, date, values, options);
  }
  if (!options?.reset) return void set.call(instance, others, options);
  for (const key in others) instance.changed(key, false);
  set.call(instance, others, { ...options, reset: false });
}

export const setters: Wrappers = {
  set: (set) =>
    function (this: Instance, key: unknown, value?: unknown, options?: SetOptions) {
      noteSetting(this);
      if (typeof key === 'object' && key !== null) {
        const manyOptions = value as SetOptions | undefined;
        if (manyOptions?.raw && !this.isNewRecord) loadRow(this, set, key as Row, manyOptions);
        else setMany(this, set, key as Row, manyOptions);
        return this;
      }
      const date = dateBehind(this, key);
      // Each attribute of each loaded row comes this way.
      if (options?.raw && key !== date?.name) return set.call(this, key, value, options);
      // A custom setter ends in `setDataValue`.
      if (!options?.raw && this._customSetters[key as string])
        return set.call(this, key, value, options);
      if (!date)
        return set.call(
          this,
          key,
          exactDay(this.rawAttributes[key as string], value, this),
          options,
        );
      if (key !== date.name) assignColumn(this, date, () => set.call(this, key, value, options));
      else if (value === undefined) unset(this, date);
      else {
        const held: unknown = this.dataValues[date.name];
        assignDate(this, date, value);
        // This is how Sequelize sets a default, which is no change.
        if (options?.raw && this.isNewRecord) markChanged(this, date, false);
        else if (!isSame(held, this.dataValues[date.name])) overwritePrevious(this, date, held);
      }
      return this;
    },

  setDataValue: (setDataValue) =>
    function (this: Instance, key: string, value: unknown) {
      const date = dateBehind(this, key);
      if (!date) return setDataValue.call(this, key, value);
      if (key === date.name && value === undefined) unset(this, date);
      else if (key === date.name) assignDate(this, date, value);
      else assignColumn(this, date, () => setDataValue.call(this, key, value));
    },
};
