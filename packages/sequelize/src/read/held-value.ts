// An instance holds a date in `dataValues` under its own name, as it holds any attribute. Where
// that is undefined the columns speak: they may be missing, half selected or corrupt.
import type { FuzzyDate } from '@fuzzy-date/core';
import type { Row } from '@fuzzy-date/sql';
import { CAUSES, CorruptFuzzyDateError, queryError, validationError } from '../errors.js';
import { fieldOf, type Instance, type ModelClass } from '../internals.js';
import { datesOf, isValue, type ModelDate, Refused } from '../model-date.js';
import { isPartial } from './partial-instances.js';

/** Undefined where the row has neither bound, as for any attribute that was not selected. */
export function readRow(
  model: ModelClass,
  date: ModelDate,
  row: Row,
): FuzzyDate | null | undefined {
  if (row[date.earliest] === undefined && row[date.latest] === undefined) return;
  const missing = date.columns.find((column) => row[column] === undefined);
  if (missing) throw queryError(CAUSES.notLoaded(`${model.name}.${date.name}`, missing));
  const result = date.fromColumns(row);
  if (result.ok) return result.value;
  const key = Object.fromEntries(model.primaryKeyAttributes.map((name) => [name, row[name]]));
  const column = result.column.split('/').map((name) => fieldOf(model, name));
  throw new CorruptFuzzyDateError(model.name, key, column.join('/'), result.issue);
}

/** As `readRow`, with undefined in place of an error. */
export function peekRow(date: ModelDate, row: Row): FuzzyDate | null | undefined {
  for (const column of date.columns) if (row[column] === undefined) return;
  const result = date.fromColumns(row);
  return result.ok ? result.value : undefined;
}

export const inputOf = (held: unknown) => (held instanceof Refused ? held.input : held);

export const hasBadDate = (instance: Instance, dates = datesOf(instance)) =>
  dates.some((date) => {
    const held: unknown = instance.dataValues[date.name];
    return held !== undefined && instance._changed.has(date.name) && !date.accept(held).ok;
  });

/** Whether the program has set the date to undefined, or taken its columns out of `dataValues`. */
export function isUnset(instance: Instance, { name, earliest, latest }: ModelDate): boolean {
  const { dataValues } = instance;
  if (dataValues[name] === undefined) return name in dataValues;
  if (dataValues[earliest] !== undefined || dataValues[latest] !== undefined) return false;
  const hadColumns =
    instance._previousDataValues[earliest] !== undefined || instance._changed.has(earliest);
  return hadColumns && isValue(dataValues[name]);
}

export function readValue(instance: Instance, date: ModelDate): FuzzyDate | null | undefined {
  if (isUnset(instance, date)) return;
  const held: unknown = instance.dataValues[date.name];
  if (held === undefined) {
    const isNew = instance.isNewRecord;
    // A new row has no unselected flags.
    const flags = isNew && date.flags ? { [date.flags]: null } : {};
    const value = readRow(instance.constructor, date, { ...flags, ...instance.dataValues });
    return value === undefined && isNew && !isPartial(instance) ? null : value;
  }
  if (held === null || (isValue(held) && !instance._changed.has(date.name))) return held;
  const result = date.accept(held);
  if (!result.ok) throw validationError(date.name, result.issue, inputOf(held), instance);
  return isValue(held) ? held : result.value;
}
