import { FuzzyDate } from '@fuzzy-date/core';
import { safeFromNullable } from '@fuzzy-date/core/adapter';
import type { Row } from '@fuzzy-date/sql';
import type { Method } from '../attach/wrap-methods.js';
import { type Instance, omit } from '../internals.js';
import { datesOf, type ModelDate } from '../model-date.js';
import { peekRow, readRow } from './held-value.js';
import { renewPrevious } from './previous-value.js';
import { type SetOptions, withoutDates } from './set-options.js';

function store({ dataValues, _previousDataValues }: Instance, key: string, value: unknown): void {
  if (value !== undefined) dataValues[key] = _previousDataValues[key] = value;
  else for (const values of [dataValues, _previousDataValues]) delete values[key];
}

/** An include's default list is the table's attributes, and `reload` asks for those by name. */
const selectsDate = (instance: Instance, selected: unknown[], name: string) =>
  selected.includes(name) ||
  Object.keys(instance.constructor.tableAttributes).every((key) => selected.includes(key));

function loadColumns(instance: Instance, date: ModelDate, row: Row, options: SetOptions): void {
  const { name } = date;
  const { dataValues } = instance;
  const selected = options.attributes ?? instance._options.attributes;
  if (selected && !selectsDate(instance, selected, name) && dataValues[name] === undefined) return;
  for (const column of date.columns) {
    if (row[column] !== undefined && row[column] !== dataValues[column])
      store(instance, column, row[column]);
  }
  store(instance, name, peekRow(date, dataValues));
}

/** Cached JSON has the date and not its columns. What is no date stays, and fails when it is read. */
function loadInput(instance: Instance, date: ModelDate, input: unknown): void {
  const result = safeFromNullable(input, { parse: date.options.parse });
  const columns = result.ok ? date.toColumns(result.value) : {};
  for (const column of date.columns) store(instance, column, columns[column]);
  store(instance, date.name, result.ok ? result.value : input);
}

export const aliasColumn = (date: ModelDate, at: number, alias: string) =>
  `${date.aliasKey}_${at}_${alias}`;

function loadAliases(instance: Instance, date: ModelDate, row: Row): void {
  const prefix = aliasColumn(date, 0, '');
  for (const key of Object.keys(row).filter((one) => one.startsWith(prefix))) {
    const alias = key.slice(prefix.length);
    const columns = date.columns.map((column, at) => [column, row[aliasColumn(date, at, alias)]]);
    const aliased = { ...row, ...Object.fromEntries(columns) } as Row;
    store(instance, alias, readRow(instance.constructor, date, aliased));
  }
}

/**
 * The usual row: all of a date's columns, sound, and nothing else of it. Written out, since V8 is
 * fast where a line always sees the same key.
 */
function loadWhole(instance: Instance, date: ModelDate, row: Row): boolean {
  const { name, earliest, latest, flags } = date;
  if (row[earliest] === undefined || row[latest] === undefined) return false;
  if (row[name] !== undefined || (flags && row[flags] === undefined)) return false;
  const result = date.fromColumns(row);
  if (!result.ok) return false;
  const { dataValues, _previousDataValues: previous } = instance;
  dataValues[earliest] = previous[earliest] = row[earliest];
  dataValues[latest] = previous[latest] = row[latest];
  if (flags) dataValues[flags] = previous[flags] = row[flags];
  dataValues[name] = previous[name] = result.value;
  return true;
}

function loadDate(instance: Instance, date: ModelDate, row: Row, options: SetOptions): void {
  if (options.attributes?.includes(date.name) && loadWhole(instance, date, row)) return;
  const input = row[date.name];
  const hasColumns = row[date.earliest] !== undefined || row[date.latest] !== undefined;
  // Text beside the columns is the old column that they replaced. A value is from no database.
  const isEdited = FuzzyDate.is(input) && !input.equals(peekRow(date, row));
  if (hasColumns && !isEdited) loadColumns(instance, date, row, options);
  else if (input !== undefined) loadInput(instance, date, input);
}

/** Sets a row that comes from the database, or from a cache of it. */
export function loadRow(instance: Instance, set: Method, row: Row, options: SetOptions): void {
  const dates = datesOf(instance);
  let others = row;
  for (const { name } of dates) if (row[name] !== undefined) others = omit(others, name);
  set.call(instance, others, withoutDates(dates, options));
  for (const date of dates) {
    loadDate(instance, date, row, options);
    if (instance._changed.size) renewPrevious(instance, date);
    if (row[date.aliasKey] !== undefined) loadAliases(instance, date, row);
    if (options.reset) instance.changed(date.name, false);
  }
}
