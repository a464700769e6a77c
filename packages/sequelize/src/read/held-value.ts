// An instance holds a date in `dataValues` under its own name, as it holds any attribute. Where
// that is undefined the columns speak: they may be missing, half selected or corrupt.
import type { FuzzyDate } from '@fuzzy-date/core';
import type { Row } from '@fuzzy-date/sql';
import { CAUSES, CorruptFuzzyDateError, queryError, validationError } from '../errors.js';
import { fieldOf, type Instance, type ModelClass } from '../internals.js';
import { isValue, type ModelDate, Refused } from '../model-date.js';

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

export function readValue(instance: Instance, date: ModelDate): FuzzyDate | null | undefined {
  const held: unknown = instance.dataValues[date.name];
  if (held === undefined) {
    // A new row has no unselected flags.
    const flags = instance.isNewRecord && date.flags ? { [date.flags]: null } : {};
    return readRow(instance.constructor, date, { ...flags, ...instance.dataValues });
  }
  if (held === null || (isValue(held) && !instance._changed.has(date.name))) return held;
  const result = date.accept(held);
  if (!result.ok) throw validationError(date.name, result.issue, inputOf(held), instance);
  return isValue(held) ? held : result.value;
}
