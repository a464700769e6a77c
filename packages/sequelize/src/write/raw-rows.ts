// A seed or a migration may hand an instance's `dataValues` to the connection's query interface.
import { FuzzyDate } from '@fuzzy-date/core';
import type { Row } from '@fuzzy-date/sql';
import type { Method, Wrappers } from '../attach/wrap-methods.js';
import { type Connection, omit } from '../internals.js';
import { datesOf, isSame } from '../model-date.js';
import { peekRow } from '../read/held-value.js';

/** Leaves out a date whose columns are in the row and say the same. */
const withoutDatesAt = (at: number) => (write: Method) =>
  function (this: { sequelize: Connection }, ...args: unknown[]) {
    const { model } = (args[at + 1] ?? {}) as Row;
    if (model || !args[at]) return write.apply(this, args);
    const dates = Object.values(this.sequelize.models).flatMap(datesOf);
    const toColumns = (row: Row) =>
      dates.reduce((others, date) => {
        const held = others[date.name];
        const isCopy = (held === null || FuzzyDate.is(held)) && isSame(held, peekRow(date, row));
        return isCopy ? omit(others, date.name) : others;
      }, row);
    const given = args[at] as Row | Row[];
    return write.apply(
      this,
      args.with(at, Array.isArray(given) ? given.map(toColumns) : toColumns(given)),
    );
  };

export const rawRowWrappers: Wrappers = {
  insert: withoutDatesAt(2),
  bulkInsert: withoutDatesAt(1),
  bulkUpdate: withoutDatesAt(1),
};
