// Reads and assigns an attribute on an instance. The columns are the only state, apart from a
// refused assignment, which waits in `dataValues` until validation reports it.
import type { FuzzyDate, FuzzyDateIssue } from '@fuzzy-date/core';
import { CAUSES, CorruptFuzzyDateError, queryError, validationError } from './errors.js';
import type { FuzzyAttribute, Values } from './fuzzy-attribute.js';
import { fieldOf, type Instance, type ModelClass } from './internals.js';

export class Refused {
  constructor(
    readonly input: unknown,
    readonly issue: FuzzyDateIssue,
  ) {}
}

export function refusedOn(instance: Instance, attribute: FuzzyAttribute): Refused | undefined {
  const waiting: unknown = instance.dataValues[attribute.name];
  return waiting instanceof Refused ? waiting : undefined;
}

export function isChanged(instance: Instance, { name, columns }: FuzzyAttribute): boolean {
  return instance._changed.has(name) || columns.some((column) => instance._changed.has(column));
}

/** Undefined where the row has none of the columns, as for any attribute that was not selected. */
export function readRow(
  model: ModelClass,
  attribute: FuzzyAttribute,
  row: Values,
): FuzzyDate | null | undefined {
  for (const column of attribute.columns) {
    if (row[column] !== undefined) continue;
    if (attribute.columns.every((other) => row[other] === undefined)) return;
    throw queryError(CAUSES.notLoaded(`${model.name}.${attribute.name}`, column));
  }
  const result = attribute.fromColumns(row);
  if (result.ok) return result.value;
  const key = Object.fromEntries(model.primaryKeyAttributes.map((name) => [name, row[name]]));
  const column = result.column.split('/').map((name) => fieldOf(model, name));
  throw new CorruptFuzzyDateError(model.name, key, column.join('/'), result.issue);
}

export function readValue(
  instance: Instance,
  attribute: FuzzyAttribute,
): FuzzyDate | null | undefined {
  const refused = refusedOn(instance, attribute);
  if (refused) throw validationError(attribute.name, refused.issue, refused.input, instance);
  // An instance that was built, and not loaded, has no unselected columns.
  if (!instance._options.isNewRecord)
    return readRow(instance.constructor, attribute, instance.dataValues);
  const result = attribute.fromColumns(instance.dataValues);
  if (!result.ok) throw validationError(attribute.name, result.issue, undefined, instance);
  return result.value;
}

/** The value as last loaded or saved. A corrupt one is undefined, so that a repair can be audited. */
export function previousValue(
  instance: Instance,
  attribute: FuzzyAttribute,
): FuzzyDate | null | undefined {
  const row = instance._previousDataValues;
  if (row[attribute.earliest] === undefined && row[attribute.latest] === undefined) return;
  const result = attribute.fromColumns(row);
  return result.ok ? result.value : undefined;
}

export function assign(instance: Instance, attribute: FuzzyAttribute, input: unknown): void {
  // To Sequelize undefined means "not given"; only an explicit blank clears a date.
  if (input === undefined) return;
  const { dataValues, _changed: changed } = instance;
  const result = input instanceof Refused ? input : attribute.accept(input);
  if ('issue' in result) {
    dataValues[attribute.name] =
      input instanceof Refused ? input : new Refused(input, result.issue);
    changed.add(attribute.name);
    return;
  }
  if (changed.delete(attribute.name)) delete dataValues[attribute.name];
  const columns = attribute.toColumns(result.value);
  if (attribute.columns.every((column) => columns[column] === dataValues[column])) return;
  // All columns are written, so that two concurrent saves cannot leave one bound of each.
  for (const column of attribute.columns) {
    dataValues[column] = columns[column];
    changed.add(column);
  }
}

/**
 * What to assign where `values` may hold both the attribute and its columns, as an edited copy of
 * `get()` does: the side that differs from `current`. Undefined leaves it to the columns.
 */
export function chooseInput(attribute: FuzzyAttribute, values: Values, current: Values): unknown {
  const input = values[attribute.name];
  const given = attribute.columns.filter((column) => values[column] !== undefined);
  const matches = (row: Values) => given.every((column) => values[column] === row[column]);
  if (input === undefined || matches(current)) return input;
  const result = attribute.accept(input);
  if (!result.ok) return input;
  const columns = attribute.toColumns(result.value);
  if (matches(columns)) return input;
  if (attribute.columns.every((column) => columns[column] === current[column])) return;
  return new Refused(input, {
    code: 'ambiguous',
    message: CAUSES.disagree(attribute.name, given.join(', ')),
  });
}
