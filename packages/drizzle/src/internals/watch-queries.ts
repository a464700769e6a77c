// Drizzle tells a column nothing of the SQL around it, so this looks where the SQL is put together.
import { is, type Query, SQL, sql } from 'drizzle-orm';
import { inspect, isRead } from '../inspect.js';
import type { Flavour } from '../table-date.js';
import { changedHost } from './members.js';

const WATCHED = Symbol.for('fuzzy-date.drizzle.watched');

/** The statement that is being written. It is kept on `SQL`, for every copy of this package. */
const STATEMENT = Symbol.for('fuzzy-date.drizzle.statement');
const shared = SQL as { [STATEMENT]?: { refusalOfWrite?: () => Error } };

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

/** Fails the statement that is being written, unless it is a read. A second copy's is not known. */
export function requireRead(refusal: () => Error): void {
  const statement = shared[STATEMENT];
  if (!statement) throw refusal();
  statement.refusalOfWrite ??= refusal;
}

export function watchQueries(flavour: Flavour): void {
  wrap(SQL.prototype, 'toQuery', (statement, _, proceed) => {
    if (!inspected.has(statement)) inspect(statement.queryChunks);
    if (shared[STATEMENT]) return proceed();
    const current: (typeof shared)[typeof STATEMENT] = (shared[STATEMENT] = {});
    try {
      // Only the finished text shows all of it: `sql` can hold the builder of a delete.
      const query = proceed() as Query;
      if (current.refusalOfWrite && !isRead(query.sql)) throw current.refusalOfWrite();
      return query;
    } finally {
      shared[STATEMENT] = undefined;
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
