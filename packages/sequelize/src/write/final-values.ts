// The one point at which a write is checked and a date becomes columns. Every hook, setter and
// validator has had its turn.
import type { Row } from '@fuzzy-date/sql';
import { literal } from 'sequelize';
import { validationError } from '../errors.js';
import { fieldOf, type Instance, type ModelClass, omit, type Options } from '../internals.js';
import { datesOf, type ModelDate } from '../model-date.js';
import { inputOf } from '../read/held-value.js';
import { namesByColumns } from './field-lists.js';

export interface Write {
  model: ModelClass;
  options: Options;
  instance?: Instance;
  /** A date that is not given then gets its default, or NULL. */
  isInsert?: boolean;
}

/** What a column's DEFAULT would give. */
function defaultOf(model: ModelClass, date: ModelDate): unknown {
  const fallback: unknown = model.rawAttributes[date.name]?.defaultValue;
  return typeof fallback === 'function' ? undefined : fallback;
}

function translateDate(date: ModelDate, values: Row, write: Write): Row {
  const { model, options, instance, isInsert } = write;
  let input = values[date.field];
  let given: Row = {};
  for (const column of date.columns) given[column] = values[fieldOf(model, column)];
  if (instance && input === undefined) {
    const held: unknown = instance.dataValues[date.name];
    const isListed = options.fields?.includes(date.name);
    if (isListed && held === undefined) given = instance.dataValues;
    else if (!isListed && namesByColumns(instance, date, options)) {
      [input, given] = [held, held === undefined ? instance.dataValues : {}];
      // So that Sequelize counts it as saved.
      options.fields?.push(date.name);
    }
  }

  let result = date.acceptWrite(input, given);
  if (!result && isInsert) {
    result = date.accept(defaultOf(model, date) ?? null);
    if (result.ok && !result.value) result = undefined;
  }
  if (result && !result.ok)
    throw validationError(date.name, result.issue, inputOf(input), instance);
  const row = omit(values, date.field);
  if (!result) return row;

  const columns = date.toColumns(result.value);
  // Flags that an instance never loaded are not its to clear.
  const keepsFlags = instance && !isInsert && input === undefined;
  // `omitNull` would drop an open end, and leave the old bound in its place.
  const omitsNull = options.omitNull ?? model.sequelize.options.omitNull;
  for (const column of date.columns) {
    if (keepsFlags && given[column] === undefined) continue;
    row[fieldOf(model, column)] = columns[column] ?? (omitsNull ? literal('NULL') : null);
  }
  return row;
}

/** @param values Keyed by field, as Sequelize hands them to the query interface. */
export function finalValues(values: Row, write: Write): Row {
  let row = values;
  for (const date of datesOf(write.model)) row = translateDate(date, row, write);
  return row;
}
