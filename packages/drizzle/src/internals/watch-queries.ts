// Drizzle tells a column nothing of the SQL around it, so this looks where the SQL is put together.
import { is, SQL, sql } from 'drizzle-orm';
import { changesRows, inspect } from '../inspect.js';
import type { Flavour } from '../table-date.js';
import { changedHost } from './members.js';

const WATCHED = Symbol.for('fuzzy-date.drizzle.watched');

/** The statement that is being written. It is kept on `SQL`, for every copy of this package. */
const STATEMENT = Symbol.for('fuzzy-date.drizzle.statement');
const shared = SQL as { [STATEMENT]?: SQL };

const inspected = new WeakSet<SQL>();

interface SelectConfig {
  setOperators: { orderBy?: unknown[] }[];
}

export const dialectPrototype = ({ host }: Flavour) =>
  Reflect.get(host.Dialect, 'prototype') as object;

/** Puts `watch` around a method, once. It gets the receiver, the arguments and the call. */
export function wrap<Self extends object, Given extends unknown[]>(
  prototype: Self,
  name: string,
  watch: (self: Self, given: Given, proceed: () => unknown) => unknown,
): void {
  const native = Reflect.get(prototype, name) as (...given: unknown[]) => unknown;
  if (typeof native !== 'function') throw changedHost(name);
  if (WATCHED in native) return;
  function watched(this: Self, ...given: unknown[]) {
    return watch(this, given as Given, () => native.apply(this, given));
  }
  Object.assign(prototype, { [name]: Object.assign(watched, { [WATCHED]: true }) });
}

/** False also where the statement is not known, as with a second copy of drizzle-orm. */
export function isReading(): boolean {
  const statement = shared[STATEMENT];
  return statement !== undefined && !changesRows(statement.queryChunks);
}

export function watchQueries(flavour: Flavour): void {
  wrap(SQL.prototype, 'toQuery', (statement, _, proceed) => {
    if (!inspected.has(statement)) inspect(statement.queryChunks);
    const outer = shared[STATEMENT];
    shared[STATEMENT] = outer ?? statement;
    try {
      return proceed();
    } finally {
      shared[STATEMENT] = outer;
    }
  });
  const dialect = dialectPrototype(flavour);
  // A selection and the order of a union turn their columns into bare names.
  wrap(dialect, 'buildSelection', (_, [fields]: [{ field: unknown }[]], proceed) => {
    for (const { field } of fields) {
      const expression = is(field, SQL.Aliased) ? field.sql : field;
      if (is(expression, SQL)) inspect(expression.queryChunks);
    }
    return proceed();
  });
  wrap(dialect, 'buildSelectQuery', (_, [{ setOperators }]: [SelectConfig], proceed) => {
    for (const term of setOperators.flatMap(({ orderBy }) => orderBy ?? []))
      inspect([sql`order by ${term}`]);
    // It may become a subquery, which the statement around it does not show.
    const select = proceed() as SQL;
    inspect(select.queryChunks);
    inspected.add(select);
    return select;
  });
}
