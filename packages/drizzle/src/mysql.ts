import {
  check,
  customType,
  getTableConfig,
  index,
  type IndexBuilder,
  int,
  type MySqlColumn,
  MySqlDialect,
} from 'drizzle-orm/mysql-core';
import { dateColumns } from './date-columns.js';
import { datesAmong, namesOf } from './schema.js';
import type { Flavour } from './table-date.js';
import type { DateType, FuzzyDateFunction, Method, UpsertWithInputs, WithInputs } from './types.js';

export { fuzzyOrder, fuzzyWhere } from './query.js';

type Builder = ReturnType<ReturnType<typeof customType<DateType>>>;

const FLAVOUR: Flavour = {
  dialect: 'mysql',
  text: (name, type) => customType(type)(name),
  bound: (name, expression) => int(name).generatedAlwaysAs(expression, { mode: 'stored' }),
  check,
  dialectPrototype: MySqlDialect.prototype,
  getTableConfig,
};

export const fuzzyDate = dateColumns.bind(null, FLAVOUR) as FuzzyDateFunction<Builder>;

/** The indexes of a table's dates, or of the named ones. Spread it in the table's extra config. */
export function fuzzyIndexes<Columns extends object>(
  columns: Columns,
  ...keys: (keyof Columns & string)[]
): IndexBuilder[] {
  return datesAmong(columns, keys).flatMap((date) => {
    const { earliest, latest } = date.columns as Record<'earliest' | 'latest', MySqlColumn>;
    const names = namesOf(date);
    return [index(names.pair).on(earliest, latest), index(names.latest).on(latest)];
  });
}

// Without type parameters, which differ between the majors.
declare module 'drizzle-orm/mysql-core' {
  // @ts-expect-error -- see above
  interface MySqlInsertBuilder {
    values<Row, Result>(
      this: { values: Method<Row, Result> },
      rows: NoInfer<WithInputs<Row> | WithInputs<Row>[]>,
    ): Result;
  }
  // @ts-expect-error -- see above
  interface MySqlInsertBase {
    onDuplicateKeyUpdate<Config, Result>(
      this: { onDuplicateKeyUpdate: Method<Config, Result> },
      config: NoInfer<UpsertWithInputs<Config>>,
    ): Result;
  }
  // @ts-expect-error -- see above
  interface MySqlUpdateBuilder {
    set<Row, Result>(this: { set: Method<Row, Result> }, row: NoInfer<WithInputs<Row>>): Result;
  }
}
