import type { FuzzyDate, FuzzyDateInput } from '@fuzzy-date/core';
import type { TextColumnOptions } from '@fuzzy-date/sql';
import type { AnyColumn, DrizzleTypeError, SQL, SQLWrapper } from 'drizzle-orm';

export type Direction = 'asc' | 'desc' | 'ASC' | 'DESC';

export interface DateType {
  data: FuzzyDate;
  driverData: string;
}

export interface DateColumn {
  _: { data: FuzzyDate };
}

export type DateKey<Source> = {
  [Key in keyof Source & string]: Source[Key] extends DateColumn ? Key : never;
}[keyof Source & string];

export interface FuzzyDateFunction<Builder extends { notNull(): unknown }> {
  /** A date that every row has. Spread it among a table's columns. */
  <Name extends string>(
    name: Name,
    options: TextColumnOptions & { allowNull: false },
  ): Record<Name, ReturnType<Builder['notNull']>>;
  /** A date. Spread it among a table's columns. */
  <Name extends string>(name: Name, options?: TextColumnOptions): Record<Name, Builder>;
}

// A Drizzle column has one type for reading and writing. So each entry gives the methods that write
// an overload, which is the method's own signature with any input where that takes a FuzzyDate.

/** Infers a method's first signature. Signatures pair up from the last, hence the padding. */
export interface Method<Argument, Result> {
  (argument: Argument): Result;
  (argument: never): unknown;
  (argument: never): unknown;
  (argument: never): unknown;
}

type KeysOfDates<Row> = {
  [Key in keyof Row]-?: [Extract<Row[Key], FuzzyDate>] extends [never] ? never : Key;
}[keyof Row];

/** `never` for a table without dates, which leaves it to Drizzle's own signatures. */
export type WithInputs<Row> = [KeysOfDates<Row>] extends [never]
  ? never
  : { [Key in keyof Row]: Key extends KeysOfDates<Row> ? Row[Key] | FuzzyDateInput : Row[Key] };

export type UpsertWithInputs<Config> = {
  [Key in keyof Config]: Key extends 'set' ? WithInputs<Config[Key]> : Config[Key];
};

type SortsText = DrizzleTypeError<'This would sort the text of a fuzzy date. Use fuzzyOrder.'>;

declare module 'drizzle-orm' {
  interface BinaryOperator {
    (left: DateColumn, right: FuzzyDateInput): SQL;
  }
  function inArray(column: DateColumn, values: readonly FuzzyDateInput[]): SQL;
  function notInArray(column: DateColumn, values: readonly FuzzyDateInput[]): SQL;

  function min(column: DateColumn): SortsText;
  function max(column: DateColumn): SortsText;
  function asc(column: DateColumn): SortsText;
  function desc(column: DateColumn): SortsText;
  // `columns.map(asc)` takes its type from the last signature.
  function asc(column: AnyColumn | SQLWrapper): SQL;
  function desc(column: AnyColumn | SQLWrapper): SQL;
}
