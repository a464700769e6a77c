// Makes an instance's own accessors treat a fuzzy date as one ordinary attribute.
import { FuzzyDate, safeFromNullable } from '@fuzzy-date/core';
import { isListed } from './check-writes.js';
import type { FuzzyAttribute, Values } from './fuzzy-attribute.js';
import { assign, chooseInput, isChanged, previousValue, readValue } from './instance-value.js';
import { attributesOf, findAttribute, type Instance } from './internals.js';
import type { Method, Wrappers } from './wrap-methods.js';

interface SetOptions {
  raw?: boolean;
  attributes?: unknown[];
}

/** With no columns in it, edited JSON can be passed back with nothing stale to contradict it. */
function toPlain(instance: Instance, values: Values): Values {
  const plain = { ...values };
  for (const { name, columns } of attributesOf(instance)) {
    const value = plain[name];
    if (value === undefined) continue;
    if (FuzzyDate.is(value)) plain[name] = value.toString();
    for (const column of columns) delete plain[column];
  }
  return plain;
}

function setMany(
  instance: Instance,
  set: Method,
  values: Values,
  options: SetOptions | undefined,
): unknown {
  const others = { ...values };
  const inputs = new Map<FuzzyAttribute, unknown>();
  let listed = options?.attributes;
  for (const attribute of attributesOf(instance)) {
    delete others[attribute.name];
    // Sequelize would set a virtual attribute even where `fields` leaves it out.
    if (listed && !isListed(attribute, listed)) continue;
    if (listed?.includes(attribute.name)) listed = [...listed, ...attribute.columns];
    const input = chooseInput(attribute, values, instance.dataValues);
    if (input === undefined) continue;
    inputs.set(attribute, input);
    for (const column of attribute.columns) delete others[column];
  }
  // First, so that the model's own setters can read them.
  for (const [attribute, input] of inputs) assign(instance, attribute, input);
  return set.call(instance, others, listed ? { ...options, attributes: listed } : options);
}

/**
 * A loaded row with a key named like the attribute. Beside the columns it is the old text column that
 * they replaced, and is ignored. Alone it comes from cached JSON, and stands for the columns.
 */
function toColumnRow(instance: Instance, row: Values): Values {
  for (const attribute of attributesOf(instance)) {
    if (row[attribute.name] === undefined) continue;
    const { [attribute.name]: input, ...others } = row;
    const result = row[attribute.earliest] === undefined && safeFromNullable(input);
    row = result && result.ok ? { ...others, ...attribute.toColumns(result.value) } : others;
  }
  return row;
}

export const accessorWrappers: Wrappers = {
  get: (get) =>
    function (this: Instance, key?: unknown, options?: { plain?: boolean }) {
      if (typeof key === 'string') {
        const attribute = findAttribute(this, key);
        return attribute ? readValue(this, attribute) : get.call(this, key, options);
      }
      const values = get.call(this, key, options) as Values;
      return ((key as typeof options) ?? options)?.plain ? toPlain(this, values) : values;
    },

  set: (set) =>
    function (this: Instance, key: unknown, value?: unknown, options?: SetOptions) {
      if (typeof key === 'object' && key !== null) {
        const manyOptions = value as SetOptions | undefined;
        if (!manyOptions?.raw || this.isNewRecord)
          return setMany(this, set, key as Values, manyOptions);
        return set.call(this, toColumnRow(this, key as Values), manyOptions);
      }
      const attribute = findAttribute(this, key);
      if (!attribute) return set.call(this, key, value, options);
      assign(this, attribute, value);
      return this;
    },

  getDataValue: (getDataValue) =>
    function (this: Instance, key: string) {
      const attribute = findAttribute(this, key);
      return attribute ? readValue(this, attribute) : getDataValue.call(this, key);
    },

  setDataValue: (setDataValue) =>
    function (this: Instance, key: string, value: unknown) {
      const attribute = findAttribute(this, key);
      return attribute ? assign(this, attribute, value) : setDataValue.call(this, key, value);
    },

  changed: (changed) =>
    function (this: Instance, key?: string, isDirty?: boolean) {
      if (key === undefined) {
        const keys = changed.call(this) as string[] | false;
        const fuzzy = attributesOf(this).filter((attribute) => isChanged(this, attribute));
        return keys && [...new Set([...keys, ...fuzzy.map(({ name }) => name)])];
      }
      const attribute = findAttribute(this, key);
      if (!attribute) return changed.call(this, key, isDirty);
      if (isDirty === undefined) return isChanged(this, attribute);
      for (const column of attribute.columns) changed.call(this, column, isDirty);
      if (!isDirty && this._changed.delete(key)) delete this.dataValues[key];
      return this;
    },

  previous: (previous) =>
    function (this: Instance, key?: string) {
      const attribute = findAttribute(this, key);
      if (attribute) return previousValue(this, attribute);
      const values = previous.call(this, key);
      if (key) return values;
      const fuzzy = attributesOf(this).filter((candidate) => isChanged(this, candidate));
      return {
        ...(values as Values),
        ...Object.fromEntries(fuzzy.map((one) => [one.name, previousValue(this, one)])),
      };
    },

  reload: (reload) =>
    async function (this: Instance, options?: unknown) {
      const result = await reload.call(this, options);
      // Sequelize clears the change marks of what it read, and so never a refused assignment's.
      for (const { name } of attributesOf(this)) {
        if (this._changed.delete(name)) delete this.dataValues[name];
      }
      return result;
    },
};
