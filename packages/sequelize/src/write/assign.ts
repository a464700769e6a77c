// Assigning the date clears its columns, and assigning a column renews the date. So an instance
// never holds two answers.
import type { FuzzyDate } from '@fuzzy-date/core';
import { isSameDate, type Row } from '@fuzzy-date/sql';
import type { Instance } from '../internals.js';
import { isValue, type ModelDate, Refused } from '../model-date.js';
import { readColumn } from '../read/held-value.js';

/** Stored in another form, such as a zero date, the same value is still worth writing. */
function isStoredAs(date: ModelDate, value: FuzzyDate | null, row: Row): boolean {
  const columns = date.toColumns(value);
  return date.columns.every((column) => [undefined, columns[column]].includes(row[column]));
}

const isSame = (a: unknown, b: unknown): a is FuzzyDate | null =>
  isValue(a) && isValue(b) && isSameDate(a, b);

/** An input that is refused stays as it is, until validation or the write reports it. */
export function assignDate(instance: Instance, date: ModelDate, input: unknown): void {
  // To Sequelize undefined means "not given"; only an explicit blank clears a date.
  if (input === undefined) return;
  const dataValues = instance.dataValues;
  const result = date.accept(input);
  const value = result.ok ? result.value : input;
  const held = dataValues[date.name];
  const previous = instance._previousDataValues[date.name];
  if (!isSame(previous, value) || !isStoredAs(date, previous, dataValues)) {
    instance._changed.add(date.name);
    for (const column of date.columns) if (column in dataValues) delete dataValues[column];
  }
  // Sequelize compares by identity in places.
  dataValues[date.name] = isSame(previous, value) ? previous : isSame(held, value) ? held : value;
}

/** @param write Sets the column as Sequelize would. */
export function assignColumn(instance: Instance, date: ModelDate, write: () => void): void {
  const { dataValues, _changed: changed } = instance;
  const { name, columns, flags } = date;
  const held: unknown = dataValues[name];
  // The other bound comes from the date so far, but never from a default.
  if (!instance.isNewRecord || changed.has(name)) {
    for (const column of columns) {
      const value = readColumn(date, dataValues, column);
      if (value !== undefined) dataValues[column] = value;
    }
  }
  write();
  if (!columns.some((column) => changed.has(column))) return;
  const isBadInput = held instanceof Refused ? held.input !== undefined : held && !isValue(held);
  if (isBadInput) return;

  const result = date.acceptWrite(undefined, dataValues);
  const areFlagsUnknown = flags && !instance.isNewRecord && dataValues[flags] === undefined;
  if (result) changed.add(name);
  if (result && !result.ok) dataValues[name] = new Refused(result.issue);
  else if (result && !areFlagsUnknown) dataValues[name] = result.value;
  else delete dataValues[name];
}
