import { invalidOption } from '@fuzzy-date/core/adapter';
import type { Table } from 'drizzle-orm';
import { asOperand } from './encoders.js';
import { type Columns, EXTRA_CONFIG } from './internals.js';
import { checkOf, namesOf } from './schema.js';
import { isTableConfigAsking } from './table-config.js';
import { dateOf, type Flavour, type TableDate } from './table-date.js';
import { definition } from './template.js';

type ExtraConfig = (columns: Columns) => object;

/** Completes a table that has dates, and gives what it is to hold as its columns. */
export function attachDates(flavour: Flavour, table: Table, declared: Columns): Columns {
  const all: Columns = {};
  const dates: TableDate[] = [];
  for (const [key, column] of Object.entries(declared)) {
    all[key] = column;
    const date = dateOf(column);
    if (!date) continue;
    dates.push(date);
    flavour.inlineCheck?.(date);
    all[`${key}.earliest`] = date.columns.earliest;
    all[`${key}.latest`] = date.columns.latest;
    Object.assign(table, { [key]: asOperand(column) });
  }
  checkNames(dates, all);
  const checks = flavour.inlineCheck ? [] : dates.map((date) => flavour.check(...checkOf(date)));
  let listedBounds = false;
  addChecks(table, () => (listedBounds ? checks : dates.map(missedBounds)));

  // drizzle-kit must create the bounds, and queries must not know them: Drizzle would select them,
  // write them back with a whole row, and count them in `insert().select()`.
  return new Proxy(all, {
    ownKeys() {
      listedBounds = isTableConfigAsking(flavour.getTableConfig.name);
      return Object.keys(listedBounds ? all : declared);
    },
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
function addChecks(table: Table, checks: () => unknown[]): void {
  let own: ExtraConfig | undefined;
  const withChecks: ExtraConfig = (columns) => {
    // First, since the application's config may list the columns again.
    const ours = checks();
    return [...(Object.values(own?.(columns) ?? []) as unknown[]), ...ours];
  };
  Object.defineProperty(table, EXTRA_CONFIG, {
    get: () => withChecks,
    set: (given: ExtraConfig) => (own = given),
  });
}

/** A CHECK that stops drizzle-kit, which would otherwise leave the bounds out or drop them. */
function missedBounds(date: TableDate): unknown {
  const refusal = definition(
    () => '',
    () => {
      throw date.storage.queryError(
        `drizzle-kit cannot see the generated columns of the fuzzy date ${date.storage.name}. Run it with stack traces on, and without minifying drizzle-orm.`,
      );
    },
  );
  return date.flavour.check(namesOf(date).check, refusal);
}
