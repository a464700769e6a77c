import { FuzzyDate } from '@fuzzy-date/core';
import type { Row } from '@fuzzy-date/sql';
import type { Method, Wrappers } from '../attach/wrap-methods.js';
import type { Instance } from '../internals.js';
import { dateBehind, datesOf } from '../model-date.js';
import { readValue } from './held-value.js';
import { previousValue, renewPrevious } from './previous-value.js';

interface GetOptions {
  plain?: boolean;
  raw?: boolean;
}

function getAll(instance: Instance, get: Method, options: GetOptions | undefined): Row {
  const values = { ...(get.call(instance, options) as Row) };
  for (const { name, columns } of datesOf(instance)) {
    const isHeld = name in values;
    // Deleting an attribute from `dataValues` is the usual way to hide it.
    const isHidden = !isHeld && instance._previousDataValues[name] !== undefined;
    const isSelected = isHeld || (instance._options.attributes?.includes(name) ?? true);
    const value = isSelected && !isHidden ? instance.get(name, options) : undefined;
    if (value === undefined && !isHidden) continue;
    if (!isHidden) values[name] = options?.plain && FuzzyDate.is(value) ? value.toString() : value;
    // With no columns in it, edited JSON can be passed back with nothing stale to contradict it.
    if (options?.plain) for (const column of columns) delete values[column];
  }
  return values;
}

/** They let a date and its columns answer for each other. */
export const getters: Wrappers = {
  get: (get) =>
    function (this: Instance, key?: string | GetOptions, options?: GetOptions) {
      if (!key || typeof key === 'object') return getAll(this, get, options ?? (key as GetOptions));
      const date = dateBehind(this, key);
      return date?.name === key && (options?.raw || !this._customGetters[key])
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
      if (date && isDirty === undefined && this._changed.has(date.name)) return true;
      if (date && isDirty === false && key === date.name) {
        for (const column of date.columns) this._changed.delete(column);
        renewPrevious(this, date);
      }
      if (date && isDirty) this._changed.add(date.name);
      return changed.call(this, key, isDirty);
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
        if (this._changed.has(one.name)) values[one.name] = previousValue(this, one);
        for (const column of one.columns) if (!this._changed.has(column)) delete values[column];
      }
      return values;
    },
};
