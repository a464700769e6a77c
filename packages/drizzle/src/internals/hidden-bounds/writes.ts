// Drizzle gives a column one encoder, for the values that are written and those it is compared with.
// These tell them apart also where the statement is not seen, as with a second copy of drizzle-orm.
import type { FuzzyTextColumn, Row } from '@fuzzy-date/sql';
import { type Column, is, Param, type Table } from 'drizzle-orm';
import { dateOf, type Flavour } from '../../table-date.js';
import { encoderFor, encoderWithoutRules } from '../../text-column.js';
import { tableOf, variantOf } from '../members.js';
import { dialectPrototype, wrap } from '../watch-queries.js';

const OPERAND = Symbol.for('fuzzy-date.drizzle.operand');

interface InsertConfig {
  table: Table;
  /** The rows, or a select. */
  values: Row[] | object;
}

/** What `table.born` is. Writes take their column from the table's list instead. */
export const asOperand = (column: Column) =>
  Object.create(Object.getPrototypeOf(column) as object, {
    ...Object.getOwnPropertyDescriptors(column),
    [OPERAND]: { value: true },
  }) as Column;

/** Lifts the rules from the values that `column` is compared with. */
export function spareOperands(column: Column, storage: FuzzyTextColumn): void {
  const [encodeWrite, encodeOperand] = [encoderFor(storage), encoderWithoutRules(storage)];
  // Subqueries and relational queries alias `column.table`. An update aliases the table itself.
  const table = variantOf(tableOf(column), { [OPERAND]: true });
  Object.assign(column, { table });
  const isOperand = (used: Column) =>
    OPERAND in used || (used !== column && OPERAND in tableOf(used));

  function encode(this: Column, input: unknown) {
    return (isOperand(this) ? encodeOperand : encodeWrite)(input);
  }
  column.mapToDriverValue = encode;
}

function refuseNulls(table: Table, rows: Row[]): void {
  // Not Drizzle's list of columns, since each listing of that reads the call stack.
  for (const [key, column] of Object.entries(table)) {
    const date = dateOf(column);
    if (!date?.hidesBounds || date.storage.options.allowNull !== false) continue;
    for (const { [key]: given } of rows)
      if ((is(given, Param) ? given.value : given) === null) date.storage.toText(null);
  }
}

/** Drizzle gives no encoder a null, so a required date would get only the database's error. */
export function watchNulls(flavour: Flavour): void {
  const dialect = dialectPrototype(flavour);
  wrap(dialect, 'buildInsertQuery', (_, [{ table, values }]: [InsertConfig], proceed) => {
    if (Array.isArray(values)) refuseNulls(table, values as Row[]);
    return proceed();
  });
  wrap(dialect, 'buildUpdateSet', (_, [table, row]: [Table, Row], proceed) => {
    refuseNulls(table, [row]);
    return proceed();
  });
}
