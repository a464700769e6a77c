// Drizzle tells a column nothing of the SQL around it, so this looks where the SQL is put together.
import type { Row } from '@fuzzy-date/sql';
import { is, SQL, sql, type Table } from 'drizzle-orm';
import { refuseNulls } from './encoders.js';
import { inspect } from './inspect.js';

const WATCHED = Symbol.for('fuzzy-date.drizzle.watched');

const inspected = new WeakSet<SQL>();

interface SelectConfig {
  setOperators: { orderBy?: unknown[] }[];
}

interface InsertConfig {
  table: Table;
  /** The rows, or a select. */
  values: Row[] | object;
}

/** Puts `watch` around a method, once. It gets the receiver, the arguments and the call. */
function wrap<Self extends object, Given extends unknown[]>(
  prototype: Self,
  name: string,
  watch: (self: Self, given: Given, proceed: () => unknown) => unknown,
): void {
  const native = Reflect.get(prototype, name) as (...given: unknown[]) => unknown;
  if (typeof native !== 'function')
    throw new Error(`@fuzzy-date/drizzle does not know this drizzle-orm, which has no ${name}.`);
  if (WATCHED in native) return;
  function watched(this: Self, ...given: unknown[]) {
    return watch(this, given as Given, () => native.apply(this, given));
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
  wrap(dialect, 'buildInsertQuery', (_, [{ table, values }]: [InsertConfig], proceed) => {
    if (Array.isArray(values)) refuseNulls(table, values as Row[]);
    return proceed();
  });
  wrap(dialect, 'buildUpdateSet', (_, [table, row]: [Table, Row], proceed) => {
    refuseNulls(table, [row]);
    return proceed();
  });
}
