// Sequelize copies what a write returns straight into `dataValues`, past the instance's setters.
import { FuzzyDate } from '@fuzzy-date/core';
import type { Row } from '@fuzzy-date/sql';
import {
  dialectOf,
  fieldOf,
  type Instance,
  type ModelClass,
  omit,
  type Options,
} from '../internals.js';
import { datesOf, type ModelDate } from '../model-date.js';
import { peekRow } from '../read/held-value.js';

function refresh(
  { dataValues }: Instance,
  date: ModelDate,
  before: Row,
  returnsAll: boolean,
): void {
  const { name, columns, oldColumn } = date;
  if (!returnsAll && [name, ...columns].every((key) => dataValues[key] === before[key])) return;
  // The old column comes back under the date's name.
  if (oldColumn && dataValues[name] !== before[name] && !FuzzyDate.is(dataValues[name]))
    dataValues[oldColumn] = dataValues[name];
  dataValues[name] = peekRow(date, dataValues);
  if (dataValues[name] === undefined) delete dataValues[name];
}

/** Runs a write, and leaves the instance's dates agreeing with the columns that it returned. */
export async function keepingInStep(
  instance: Instance | undefined,
  isReturning: unknown,
  run: () => unknown,
): Promise<unknown> {
  if (!instance || !isReturning || dialectOf(instance.sequelize) !== 'postgres') return await run();
  const before = { ...instance.dataValues };
  const result = await run();
  for (const date of datesOf(instance)) refresh(instance, date, before, isReturning === true);
  return result;
}

/** After a plain INSERT, a date that was not given is known to be null. */
export function markAbsent(instance: Instance, written: Row): void {
  const { dataValues, constructor: model } = instance;
  for (const date of datesOf(instance)) {
    const isWritten = written[fieldOf(model, date.earliest)] !== undefined;
    if (!isWritten && [date.name, ...date.columns].every((key) => dataValues[key] === undefined))
      Object.assign(dataValues, date.toColumns(null))[date.name] = null;
  }
}

/** What `bulkCreate` is to copy into its instances. */
export function bulkResults(model: ModelClass, options: Options, written: Row[], results: unknown) {
  const areNew = !options.ignoreDuplicates && !options.updateOnDuplicate;
  const rows = (Array.isArray(results) ? results : []) as (Row | undefined)[];
  for (const date of datesOf(model)) {
    const fields = date.columns.map((column) => [column, fieldOf(model, column)] as const);
    const earliest = fieldOf(model, date.earliest);
    const inserted = areNew && options.fields?.includes(date.name) ? written : [];
    for (let at = 0; at < Math.max(rows.length, inserted.length); at++) {
      let row = rows[at] ?? {};
      if (date.oldColumn && date.name in row)
        row = { ...omit(row, date.name), [date.oldColumn]: row[date.name] };
      const sent = inserted[at];
      if (!(earliest in row)) {
        if (sent && sent[earliest] === undefined) row[date.name] = null;
      } else if (fields.some(([, field]) => row[field] !== sent?.[field])) {
        const columns = fields.map(([column, field]) => [
          column,
          field in row ? row[field] : sent?.[field],
        ]);
        row[date.name] = peekRow(date, Object.fromEntries(columns) as Row);
      }
      rows[at] = row;
    }
  }
  return rows;
}
