// Sequelize's `set` overwrites an attribute's previous value each time, and `update` with
// `individualHooks` depends on that. `previous('born')` is the value as last loaded or saved, so
// that one is kept aside while the date is changed.
import type { FuzzyDate } from '@fuzzy-date/core';
import type { Instance } from '../internals.js';
import { isValue, type ModelDate } from '../model-date.js';
import { peekRow } from './held-value.js';

const savedValues = new WeakMap<Instance, Map<ModelDate, FuzzyDate | null | undefined>>();

/** A corrupt one is undefined, so that a repair can be audited. */
export function previousValue(instance: Instance, date: ModelDate): FuzzyDate | null | undefined {
  const saved = savedValues.get(instance);
  if (saved?.has(date)) return saved.get(date);
  const row = instance._previousDataValues;
  const held = row[date.name];
  return isValue(held) ? held : peekRow(date, row);
}

export function overwritePrevious(instance: Instance, date: ModelDate, held: unknown): void {
  const previous = instance._previousDataValues;
  if (!isValue(held) || held === previous[date.name]) return;
  const saved = savedValues.get(instance) ?? new Map<ModelDate, FuzzyDate | null | undefined>();
  savedValues.set(instance, saved.set(date, previousValue(instance, date)));
  Object.assign(previous, date.toColumns(held))[date.name] = held;
}

/** Sequelize renews the previous values of what it saved or loaded, which leaves out the columns. */
export function renewPrevious(instance: Instance, date: ModelDate): void {
  const { dataValues, _previousDataValues: previous } = instance;
  savedValues.get(instance)?.delete(date);
  if (previous[date.name] !== dataValues[date.name]) return;
  for (const column of date.columns)
    if (dataValues[column] !== undefined) previous[column] = dataValues[column];
}
