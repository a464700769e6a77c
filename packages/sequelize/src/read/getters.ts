import { FuzzyDate } from '@fuzzy-date/core';
import type { Row } from '@fuzzy-date/sql';
import type { Method, Wrappers } from '../attach/wrap-methods.js';
import type { Instance } from '../internals.js';
import { dateBehind, datesOf, type ModelDate } from '../model-date.js';
import { readColumn, readValue } from './held-value.js';
import { forgetPrevious, previousValue } from './previous-value.js';

interface GetOptions {
  plain?: boolean;
  raw?: boolean;
}

const readKey = (instance: Instance, date: ModelDate, key: string) =>
  key === date.name ? readValue(instance, date) : readColumn(date, instance.dataValues, key);

function getAll(instance: Instance, get: Method, options: GetOptions | undefined): Row {
  const values = { ...(get.call(instance, options) as Row) };
  for (const date of datesOf(instance)) {
    const { name, columns } = date;
    const isShown = name in values || (instance._options.attributes?.includes(name) ?? true);
    const value = isShown ? instance.get(name, options) : undefined;
    if (value === undefined) continue;
    values[name] = options?.plain && FuzzyDate.is(value) ? value.toString() : value;
    for (const column of columns) {
      // With no columns in it, edited JSON can be passed back with nothing stale to contradict it.
      if (options?.plain) delete values[column];
      else values[column] ??= instance.get(column, options);
    }
  }
  return values;
}

/** They let a date and its columns answer for each other. */
export const getters: Wrappers = {
  get: (get) =>
    function (this: Instance, key?: unknown, options?: GetOptions) {
      if (!key || typeof key === 'object') return getAll(this, get, options ?? (key || undefined));
      const date = dateBehind(this, key);
      return date && (options?.raw || !this._customGetters[key as string])
        ? readKey(this, date, key as string)
        : get.call(this, key, options);
    },

  getDataValue: (getDataValue) =>
    function (this: Instance, key: string) {
      const date = dateBehind(this, key);
      return date ? readKey(this, date, key) : getDataValue.call(this, key);
    },

  changed: (changed) =>
    function (this: Instance, key?: string, isDirty?: boolean) {
      const date = dateBehind(this, key);
      if (date && isDirty === undefined && this._changed.has(date.name)) return true;
      if (date && isDirty === false && key === date.name) {
        for (const column of date.columns) this._changed.delete(column);
        forgetPrevious(this, date);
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
