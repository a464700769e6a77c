import { invalidOption } from '@fuzzy-date/core/adapter';
import type { Table } from 'drizzle-orm';
import { callers } from './callers.js';
import { asOperand } from './comparisons.js';
import { type Columns, EXTRA_CONFIG } from './internals.js';
import { dateOf, type TableDate } from './table-date.js';

type ExtraConfig = (columns: Columns) => object;

/** Completes a table that has dates, and gives what it is to hold as its columns. */
export function attachDates(table: Table, declared: Columns): Columns {
  const all: Columns = {};
  const dates: TableDate[] = [];
  for (const [key, column] of Object.entries(declared)) {
    all[key] = column;
    const date = dateOf(column);
    if (!date) continue;
    dates.push(date);
    all[`${key}.earliest`] = date.columns.earliest;
    all[`${key}.latest`] = date.columns.latest;
    Object.assign(table, { [key]: asOperand(column) });
  }
  checkNames(dates, all);
  addChecks(table, dates);

  // drizzle-kit must create the bounds, and queries must not know them: Drizzle would select them,
  // write them back with a whole row, and count them in `insert().select()`.
  return new Proxy(all, {
    ownKeys: () => Object.keys(callers().includes('getTableConfig') ? all : declared),
  });
}

function checkNames(dates: TableDate[], all: Columns): void {
  const names = Object.values(all).map(({ name }) => name);
  for (const { storage } of dates) {
    for (const name of [storage.earliest, storage.latest]) {
      if (names.indexOf(name) !== names.lastIndexOf(name))
        throw invalidOption(
          `columns of ${storage.name}`,
          `another name than ${name}, which is taken`,
        );
    }
  }
}

/** The CHECK is no option, so it does not wait for the table's extra config to name it. */
function addChecks(table: Table, dates: TableDate[]): void {
  const checks = dates.flatMap((date) => date.flavour.check(date));
  let own: ExtraConfig | undefined;
  const withChecks: ExtraConfig = (columns) => [
    ...(Object.values(own?.(columns) ?? []) as unknown[]),
    ...checks,
  ];
  Object.defineProperty(table, EXTRA_CONFIG, {
    get: () => withChecks,
    set: (given: ExtraConfig) => (own = given),
  });
}
