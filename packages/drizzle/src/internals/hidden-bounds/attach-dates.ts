import { sql, type Table } from 'drizzle-orm';
import { addChecks, checkNames, checksOf, namesOf } from '../../schema.js';
import { dateOf, type Flavour, type TableDate } from '../../table-date.js';
import { type Columns, withBareNames } from '../members.js';
import { isTableConfigAsking } from './table-config.js';
import { asOperand } from './writes.js';

/** Completes a table that has dates, and gives what it is to hold as its columns. */
export function attachDates(flavour: Flavour, table: Table, declared: Columns): Columns {
  const all: Columns = {};
  const dates: TableDate[] = [];
  for (const [key, column] of Object.entries(declared)) {
    all[key] = column;
    const date = dateOf(column);
    if (!date?.hidesBounds) continue;
    dates.push(date);
    flavour.inlineCheck?.(date);
    all[`${key}.earliest`] = date.columns.earliest;
    all[`${key}.latest`] = date.columns.latest;
    Object.assign(table, { [key]: asOperand(column) });
  }
  for (const date of dates) checkNames(date, all);
  let listedBounds = false;
  // These are asked for first, since the application's config may list the columns again.
  addChecks(table, dates, () => (listedBounds ? dates.flatMap(checksOf) : dates.map(missedBounds)));

  // drizzle-kit must create the bounds, and queries must not know them: Drizzle would select them,
  // write them back with a whole row, and count them in `insert().select()`.
  return new Proxy(all, {
    ownKeys() {
      listedBounds = isTableConfigAsking(flavour.host.getTableConfig.name);
      return Object.keys(listedBounds ? all : declared);
    },
  });
}

/** A CHECK that stops drizzle-kit, which would otherwise leave the bounds out or drop them. */
function missedBounds(date: TableDate): unknown {
  const refusal = withBareNames(sql``, () => {
    throw date.storage.queryError(
      `drizzle-kit cannot see the generated columns of the fuzzy date ${date.storage.name}. Declare it with fuzzyColumns, or run the kit with stack traces on and without minifying drizzle-orm.`,
    );
  });
  return date.flavour.check(namesOf(date).check, refusal);
}
