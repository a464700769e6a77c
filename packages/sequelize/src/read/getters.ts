import { FuzzyDate } from '@fuzzy-date/core';
import type { Row } from '@fuzzy-date/sql';
import type { Method, Wrappers } from '../attach/wrap-methods.js';
import type { Instance } from '../internals.js';
import { dateBehind, datesOf } from '../model-date.js';
import { markChanged } from '../write/assign.js';
import { hasBadDate, inputOf, isUnset, readValue } from './held-value.js';
import { previousValue, renewPrevious } from './previous-value.js';

interface GetOptions {
  plain?: boolean;
  raw?: boolean;
}

function getAll(instance: Instance, get: Method, options: GetOptions | undefined): Row {
  const values = { ...(get.call(instance, options) as Row) };
  const { dataValues } = instance;
  for (const date of datesOf(instance)) {
    const { name, columns } = date;
    const isHeld = name in values;
    // Deleting an attribute from `dataValues` is the usual way to hide it.
    const isHidden =
      isUnset(instance, date) || (!isHeld && instance._previousDataValues[name] !== undefined);
    const isSelected = isHeld || (instance._options.attributes?.includes(name) ?? true);
    const value = isSelected && !isHidden ? instance.get(name, options) : undefined;
    // A new record reads null for a date that it was not given. In JSON that could erase one.
    const isGiven = value !== null || [name, ...columns].some((key) => key in dataValues);
    if (value === undefined || !isGiven) delete values[name];
    else values[name] = options?.plain && FuzzyDate.is(value) ? value.toString() : value;
    // With no columns in it, edited JSON can be passed back with nothing stale to contradict it.
    if (options?.plain && (isHidden || value !== undefined))
      for (const column of columns) delete values[column];
  }
  return values;
}

/** They let a date and its columns answer for each other. */
export const getters: Wrappers = {
  get: (get) =>
    function (this: Instance, key?: string | GetOptions, options?: GetOptions) {
      if (!key || typeof key === 'object') return getAll(this, get, options ?? (key as GetOptions));
      const date = dateBehind(this, key);
      if (date?.name !== key) return get.call(this, key, options);
      if (options?.plain && hasBadDate(this, [date])) return inputOf(this.dataValues[key]);
      return options?.raw || !this._customGetters[key]
        ? readValue(this, date)
        : get.call(this, key, options);
    },

  getDataValue: (getDataValue) =>
    function (this: Instance, key: string) {
      const date = dateBehind(this, key);
      return date?.name === key ? readValue(this, date) : getDataValue.call(this, key);
    },

  changed: (changed) =>
    function (this: Instance, key?: string, isDirty?: boolean) {
      const date = dateBehind(this, key);
      const result = changed.call(this, key, isDirty);
      if (!date || isDirty === undefined) return result;
      if (isDirty || key === date.name) markChanged(this, date, isDirty);
      if (!isDirty && key === date.name) renewPrevious(this, date);
      // A bad input has no columns, and stays to be reported.
      const isClean = !date.columns.some((column) => this._changed.has(column));
      if (isClean && !hasBadDate(this, [date])) this._changed.delete(date.name);
      return result;
    },

  previous: (previous) =>
    function (this: Instance, key?: string) {
      const date = dateBehind(this, key);
      if (date && key) {
        const value = previousValue(this, date);
        if (key === date.name) return value;
        if (value !== undefined) return date.toColumns(value)[key];
      }
      const values = previous.call(this, key) as Row;
      if (key) return values;
      for (const one of datesOf(this)) {
        if (!this._changed.has(one.name)) continue;
        const value = (values[one.name] = previousValue(this, one));
        if (value !== undefined) Object.assign(values, one.toColumns(value));
      }
      return values;
    },
};
