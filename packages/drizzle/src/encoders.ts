// Drizzle gives a column one encoder, for the values that are written and those it is compared with.
// Rules are for the first kind, so they apply unless a value is known to be of the second.
import { FuzzyDateError } from '@fuzzy-date/core';
import { FuzzyTextColumn } from '@fuzzy-date/sql';
import { type Column, getTableName } from 'drizzle-orm';
import { callers } from './callers.js';
import { tableOf, variantOf } from './internals.js';

const OPERAND = Symbol.for('fuzzy-date.drizzle.operand');

/** Drizzle 1's own names for tables in a relational query. */
const RELATIONAL_ALIAS = /^[df]\d+$/;

const ORDERING: unknown[] = ['gt', 'gte', 'lt', 'lte', 'between', 'notBetween'];

export const encoderFor = (storage: FuzzyTextColumn) => (input: unknown) => {
  // It comes from a placeholder or from `$onUpdate`, and would erase the date.
  if (input === undefined) {
    const message = `${storage.name} was given undefined. Use null for no date.`;
    throw new FuzzyDateError({ code: 'invalid_type', message });
  }
  return storage.toText(input);
};

/** What `table.born` is. Writes take their column from the table's list instead. */
export const asOperand = (column: Column) =>
  Object.create(Object.getPrototypeOf(column) as object, {
    ...Object.getOwnPropertyDescriptors(column),
    [OPERAND]: { value: true },
  }) as Column;

export function watchComparisons(column: Column, storage: FuzzyTextColumn): void {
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
  Object.defineProperty(column, 'mapToDriverValue', {
    get() {
      refuseOrdering(storage);
      return encode;
    },
  });
}

/** An operator looks at a column's encoder when it binds its operand. */
function refuseOrdering(storage: FuzzyTextColumn): void {
  const names = callers().filter((name) => name !== 'checkColumnWithValue');
  const binding = names.indexOf('bindIfParam');
  if (binding < 0 || !ORDERING.includes(names[binding + 1])) return;
  throw storage.queryError(
    `${String(names[binding + 1])} would compare the text of the fuzzy date ${storage.name}. Use fuzzyWhere with a relation such as certainlyBefore or possiblyBefore.`,
  );
}
