// A seed or a migration may hand an instance's `dataValues` to the connection's query interface.
import type { Row } from '@fuzzy-date/sql';
import { Model } from 'sequelize';
import type { Method, Wrappers } from '../attach/wrap-methods.js';
import { type Connection, omit, type Options } from '../internals.js';
import { datesOf, isSame, isValue } from '../model-date.js';
import { columnsOf } from '../query/undeclared-columns.js';
import { peekRow } from '../read/held-value.js';

/**
 * Leaves out a date whose columns are in the row and say the same.
 * @param at The place of the rows among the arguments, after the table.
 */
const withoutDates = (at: number, optionsAt: number) => (write: Method) =>
  async function (this: { sequelize: Connection }, ...args: unknown[]) {
    const options = (args[optionsAt] ?? {}) as Options;
    const isOfModel = options.model ?? args[0] instanceof Model;
    if (isOfModel || !args[at]) return write.apply(this, args);
    let rows = [args[at]].flat() as Row[];
    for (const date of Object.values(this.sequelize.models).flatMap(datesOf)) {
      const isCopy = (row: Row) =>
        isValue(row[date.name]) && isSame(row[date.name], peekRow(date, row));
      if (!rows.some(isCopy)) continue;
      // A null may be meant for an old column of that name.
      const hasColumn = (await columnsOf(this.sequelize, args[at - 1], options)).includes(
        date.name,
      );
      rows = rows.map((row) =>
        isCopy(row) && (row[date.name] || !hasColumn) ? omit(row, date.name) : row,
      );
    }
    return write.apply(this, args.with(at, Array.isArray(args[at]) ? rows : rows[0]));
  };

export const rawRowWrappers: Wrappers = {
  insert: withoutDates(2, 3),
  bulkInsert: withoutDates(1, 2),
  bulkUpdate: withoutDates(1, 3),
};
