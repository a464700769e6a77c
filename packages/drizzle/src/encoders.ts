// Drizzle gives a column one encoder, for the values that are written and those it is compared with.
// Rules are for the first kind, so they apply unless a value is known to be of the second.
import { FuzzyDateError } from '@fuzzy-date/core';
import { FuzzyTextColumn, type Row } from '@fuzzy-date/sql';
import { type Column, getTableName, is, Param, type Table } from 'drizzle-orm';
import { tableOf, variantOf } from './internals.js';
import { dateOf } from './table-date.js';

const OPERAND = Symbol.for('fuzzy-date.drizzle.operand');

/** Drizzle 1's own names for tables in a relational query. */
const RELATIONAL_ALIAS = /^[df]\d+$/;

export const encoderFor = (storage: FuzzyTextColumn) => (input: unknown) => {
  // It comes from a placeholder or from `$onUpdate`, and would erase the date.
  if (input === undefined) {
    const message = `${storage.name} was given undefined. Use null for no date.`;
    throw new FuzzyDateError({ code: 'invalid_type', message });
  }
  return storage.toText(input);
};

/** Drizzle gives no encoder a null, so a required date would get only the database's error. */
export function refuseNulls(table: Table, rows: Row[]): void {
  // Not Drizzle's list of columns, since each listing of that reads the call stack.
  for (const [key, column] of Object.entries(table)) {
    const storage = dateOf(column)?.storage;
    if (storage?.options.allowNull !== false) continue;
    for (const { [key]: given } of rows)
      if ((is(given, Param) ? given.value : given) === null) storage.toText(null);
  }
}

/** What `table.born` is. Writes take their column from the table's list instead. */
export const asOperand = (column: Column) =>
  Object.create(Object.getPrototypeOf(column) as object, {
    ...Object.getOwnPropertyDescriptors(column),
    [OPERAND]: { value: true },
  }) as Column;

/** Lifts the rules from the values that `column` is compared with. */
export function spareOperands(column: Column, storage: FuzzyTextColumn): void {
  const { parse, messages } = storage.options;
  const encodeWrite = encoderFor(storage);
  const encodeOperand = encoderFor(new FuzzyTextColumn(storage.name, { parse, messages }));

  // Subqueries and relational queries alias `column.table`. An update aliases the table itself.
  const table = variantOf(tableOf(column), { [OPERAND]: true });
  Object.assign(column, { table });
  const isOperand = (used: Column) =>
    OPERAND in used ||
    (used !== column &&
      (OPERAND in tableOf(used) || RELATIONAL_ALIAS.test(getTableName(tableOf(used)))));

  function encode(this: Column, input: unknown) {
    return (isOperand(this) ? encodeOperand : encodeWrite)(input);
  }
  column.mapToDriverValue = encode;
}
