import { sortKey } from '@fuzzy-date/sql';
import {
  check,
  customType,
  getTableConfig,
  index,
  type IndexBuilder,
  integer,
  PgDialect,
} from 'drizzle-orm/pg-core';
import { dateColumns } from './date-columns.js';
import { variantOf } from './internals.js';
import { datesAmong, expressionOn, namesOf } from './schema.js';
import type { Flavour } from './table-date.js';
import type { DateType, FuzzyDateFunction, Method, UpsertWithInputs, WithInputs } from './types.js';

export { fuzzyOrder, fuzzyWhere } from './query.js';

type Builder = ReturnType<ReturnType<typeof customType<DateType>>>;

const FLAVOUR: Flavour = {
  dialect: 'postgres',
  text: (name, type) => customType(type)(name),
  bound: (name, expression) => integer(name).generatedAlwaysAs(expression),
  check,
  dialectPrototype: PgDialect.prototype,
  getTableConfig,
};

export const fuzzyDate = dateColumns.bind(null, FLAVOUR) as FuzzyDateFunction<Builder>;

/** The indexes of a table's dates, or of the named ones. Spread it in the table's extra config. */
export function fuzzyIndexes<Columns extends object>(
  columns: Columns,
  ...keys: (keyof Columns & string)[]
): IndexBuilder[] {
  return datesAmong(columns, keys).flatMap((date) => {
    const names = namesOf(date);
    // What the columns that an extra config gets have, and the bounds are not among those.
    const order = { order: 'asc', nulls: 'last' };
    const bound = (role: 'earliest' | 'latest') =>
      variantOf<object>(date.columns[role], { indexConfig: order, defaultConfig: order });
    return [
      index(names.pair).on(bound('earliest'), bound('latest')),
      index(names.latest).on(bound('latest')),
      index(names.asc).on(expressionOn(date, (column) => `(${sortKey(column)})`)),
      index(names.desc).on(expressionOn(date, (column) => `(${sortKey(column)}) DESC NULLS LAST`)),
    ];
  });
}

// Without type parameters, which differ between the majors.
declare module 'drizzle-orm/pg-core' {
  // @ts-expect-error -- see above
  interface PgInsertBuilder {
    values<Row, Result>(
      this: { values: Method<Row, Result> },
      rows: NoInfer<WithInputs<Row> | WithInputs<Row>[]>,
    ): Result;
  }
  // @ts-expect-error -- see above
  interface PgInsertBase {
    onConflictDoUpdate<Config, Result>(
      this: { onConflictDoUpdate: Method<Config, Result> },
      config: NoInfer<UpsertWithInputs<Config>>,
    ): Result;
  }
  // @ts-expect-error -- see above
  interface PgUpdateBuilder {
    set<Row, Result>(this: { set: Method<Row, Result> }, row: NoInfer<WithInputs<Row>>): Result;
  }
}
