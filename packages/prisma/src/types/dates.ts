// What the types can tell from the config that `fuzzyDates` was given.

/** A model's dates with their options, whichever way they were listed. */
export type DatesOf<Config, Model> = Model extends string
  ? Uncapitalize<Model> extends keyof Config
    ? Config[Uncapitalize<Model>] extends readonly (infer Name extends string)[]
      ? Record<Name, object>
      : Config[Uncapitalize<Model>]
    : object
  : object;

interface Suffixes {
  earliest: '1';
  latest: '2';
  flags: 'Flags';
  sort: 'Sort';
  sortDesc: 'SortDesc';
}

/** The names that the fields of the dates `Name` have, or would have. */
export type FieldOf<
  Dates,
  Name extends keyof Dates,
  Role extends keyof Suffixes = keyof Suffixes,
> = {
  [N in Name]: {
    [R in Role]: Dates[N] extends { columns: Record<R, infer Field extends string> }
      ? Field
      : `${N & string}${Suffixes[R]}`;
  }[Role];
}[Name];

/** The dates that have their field for `Role` among `Keys`. */
export type DatesAmong<Dates, Keys, Role extends keyof Suffixes = 'earliest'> = {
  [Name in keyof Dates]: FieldOf<Dates, Name, Role> extends Keys ? Name : never;
}[keyof Dates];

export type RequiredDates<Dates> = {
  [Name in keyof Dates]: Dates[Name] extends { allowNull: false } ? Name : never;
}[keyof Dates];

export type NullOf<Dates, Name> = Name extends RequiredDates<Dates> ? never : null;
