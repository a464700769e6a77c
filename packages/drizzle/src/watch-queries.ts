// Drizzle tells a column nothing of the SQL around it, so this looks where the SQL is put together.
import { is, SQL, sql } from 'drizzle-orm';
import { inspect } from './inspect.js';

const WATCHED = Symbol.for('fuzzy-date.drizzle.watched');

const inspected = new WeakSet<SQL>();

interface SelectConfig {
  setOperators: { orderBy?: unknown[] }[];
}

/** Puts `watch` around a method, once. It gets the receiver, the first argument and the call. */
function wrap<Self extends object, First>(
  prototype: Self,
  name: string,
  watch: (self: Self, first: First, proceed: () => unknown) => unknown,
): void {
  const native = Reflect.get(prototype, name) as (...given: unknown[]) => unknown;
  if (typeof native !== 'function')
    throw new Error(`@fuzzy-date/drizzle does not know this drizzle-orm, which has no ${name}.`);
  if (WATCHED in native) return;
  function watched(this: Self, ...given: unknown[]) {
    return watch(this, given[0] as First, () => native.apply(this, given));
  }
  Object.assign(prototype, { [name]: Object.assign(watched, { [WATCHED]: true }) });
}

/** @param dialect The prototype of one of Drizzle's dialects. */
export function watchQueries(dialect: object): void {
  wrap(SQL.prototype, 'toQuery', (statement, _, proceed) => {
    if (!inspected.has(statement)) inspect(statement.queryChunks);
    return proceed();
  });
  // A selection and the order of a union turn their columns into bare names.
  wrap(dialect, 'buildSelection', (_, fields: { field: unknown }[], proceed) => {
    for (const { field } of fields) {
      const expression = is(field, SQL.Aliased) ? field.sql : field;
      if (is(expression, SQL)) inspect(expression.queryChunks);
    }
    return proceed();
  });
  wrap(dialect, 'buildSelectQuery', (_, { setOperators }: SelectConfig, proceed) => {
    for (const term of setOperators.flatMap(({ orderBy }) => orderBy ?? []))
      inspect([sql`order by ${term}`]);
    // It may become a subquery, which the statement around it does not show.
    const select = proceed() as SQL;
    inspect(select.queryChunks);
    inspected.add(select);
    return select;
  });
}
