// Assigning the date renews its columns, and assigning a column renews the date. They count as
// changed together, so that two saves at once cannot leave one bound of each.

import type { Instance } from '../internals.js';
import { isSame, isValue, type ModelDate, Refused } from '../model-date.js';
import { previousValue } from '../read/previous-value.js';

export function markChanged({ _changed: changed }: Instance, date: ModelDate, isDirty: boolean) {
  for (const key of [...date.columns, date.name]) changed[isDirty ? 'add' : 'delete'](key);
}

/** An input that is refused stays as it is, until validation or the write reports it. */
export function assignDate(instance: Instance, date: ModelDate, input: unknown): void {
  // To Sequelize undefined means "not given"; only an explicit blank clears a date.
  if (input === undefined) return;
  const { dataValues, _previousDataValues: previous, _changed: changed } = instance;
  const { name } = date;
  const result = date.accept(input);
  if (!result.ok) {
    dataValues[name] = input;
    changed.add(name);
    return;
  }
  const columns = date.toColumns(result.value);
  // Stored in another form, such as a zero date, the same value is still worth writing.
  const isStored =
    isSame(previous[name], result.value) &&
    date.columns.every((column) => [undefined, columns[column]].includes(previous[column]));
  if (!isStored) markChanged(instance, date, true);
  // Sequelize compares with the previous value by identity in places.
  Object.assign(dataValues, columns)[name] = isStored ? previous[name] : result.value;
}

/** As for any attribute, undefined hides the date and takes back a change. It erases nothing. */
export function unset(instance: Instance, date: ModelDate): void {
  const { dataValues } = instance;
  if (dataValues[date.name] === undefined) return;
  dataValues[date.name] = undefined;
  if (!instance.isNewRecord && !instance._changed.has(date.name)) return;
  const stored = previousValue(instance, date);
  for (const column of date.columns) delete dataValues[column];
  if (stored !== undefined && !instance.isNewRecord)
    Object.assign(dataValues, date.toColumns(stored));
  markChanged(instance, date, false);
}

/** @param write Sets the column as Sequelize would. */
export function assignColumn(instance: Instance, date: ModelDate, write: () => void): void {
  const { dataValues, _changed: changed } = instance;
  const { name, columns, flags } = date;
  const held: unknown = dataValues[name];
  // The other bound comes from the date so far, but never from a default.
  if (instance.isNewRecord && held !== undefined && !changed.has(name))
    for (const column of columns) if (!changed.has(column)) delete dataValues[column];
  write();
  if (!columns.some((column) => changed.has(column))) return;
  const isBadInput = held instanceof Refused ? held.input !== undefined : held && !isValue(held);
  if (isBadInput) return;

  const result = date.acceptWrite(undefined, dataValues);
  const areFlagsUnknown = flags && !instance.isNewRecord && dataValues[flags] === undefined;
  if (result) markChanged(instance, date, true);
  if (result && !result.ok) dataValues[name] = new Refused(result.issue);
  else if (result && !areFlagsUnknown) dataValues[name] = result.value;
  else delete dataValues[name];
}
