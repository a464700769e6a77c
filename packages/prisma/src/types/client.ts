// An extension can add results, but cannot change the types of arguments. It can replace members of
// the client, though: so each is replaced by what Prisma's own types make of a type map with dates.
import type { FuzzyDate } from '@fuzzy-date/core';
import type {
  Call,
  DefaultArgs,
  DynamicClientExtensionThis,
  ExtendsHook,
  TypeMapCbDef,
  TypeMapDef,
} from '@prisma/client/runtime/client';
import type { WithDates } from './arguments.js';
import type { DatesAmong, DatesOf, FieldOf, NullOf } from './dates.js';

type FuzzyModel<Model extends TypeMapDef, Config> = {
  payload: Model['payload'];
  fields: Model['fields'];
  operations: {
    [Name in keyof Model['operations']]: {
      args: WithDates<
        Model['operations'][Name]['args'],
        Model['payload'],
        Config,
        Name extends `create${string}` ? 'createArguments' : 'arguments'
      >;
      result: Model['operations'][Name]['result'];
    };
  };
};

type OmittedKeys<Own> = { [Key in keyof Own]: Own[Key] extends true ? Key : never }[keyof Own];

/** A date's fields are left out of rows, and so is a date whose columns the client omits. */
type ModelOmissions<Own, Dates> = Own &
  Record<
    | FieldOf<Dates, keyof Dates>
    | DatesAmong<Dates, OmittedKeys<Own>, 'earliest'>
    | DatesAmong<Dates, OmittedKeys<Own>, 'latest'>,
    true
  >;

type Omissions<Own, Config> = {
  [Model in keyof Own | keyof Config]: ModelOmissions<
    Model extends keyof Own ? NonNullable<Own[Model]> : object,
    DatesOf<Config, Model>
  >;
};

export interface FuzzyTypeMap<TypeMap extends TypeMapDef, Config> {
  globalOmitOptions: { omit: Omissions<NonNullable<TypeMap['globalOmitOptions']['omit']>, Config> };
  meta: TypeMap['meta'];
  model: { [Name in keyof TypeMap['model']]: FuzzyModel<TypeMap['model'][Name], Config> };
  other: TypeMap['other'];
}

export interface FuzzyTypeMapCb<Inner extends TypeMapCbDef, Config> extends TypeMapCbDef {
  returns: FuzzyTypeMap<Call<Inner, this['params']>, Config>;
}

type DateResults<Dates> = {
  -readonly [Name in keyof Dates]: () => { compute: () => FuzzyDate | NullOf<Dates, Name> };
};

export interface FuzzyExtArgs<Config> {
  result: { -readonly [Model in keyof Config]: DateResults<DatesOf<Config, Model>> };
  client: {
    /** Writes the sort fields of the rows where they are empty or stale, and counts those writes. */
    $fillSortFields: () => () => Promise<number>;
  };
}

type FuzzyClient<Cb extends TypeMapCbDef, ExtArgs extends TypeMapDef> = DynamicClientExtensionThis<
  Call<Cb, { extArgs: ExtArgs }>,
  Cb,
  ExtArgs
>;

type Replacing<Client> = DefaultArgs & {
  client: { [Key in keyof Client & string]: () => Client[Key] };
};

/**
 * What `fuzzyDates` gives to `$extends`. `Cb` and `ExtArgs` describe the client, and are inferred
 * from the call of `$extends` around it. Without one, only results can be typed.
 */
export type FuzzyExtension<Config, Cb extends TypeMapCbDef, ExtArgs extends TypeMapDef> = [
  Cb,
] extends [never]
  ? (client: object) => Extended<DefaultArgs & FuzzyExtArgs<Config>>
  : (client: {
      $extends: ExtendsHook<'extends', Cb, ExtArgs>;
    }) => Extended<
      Replacing<FuzzyClient<FuzzyTypeMapCb<Cb, Config>, ExtArgs & FuzzyExtArgs<Config>>>
    >;

type Extended<ExtArgs> = { $extends: { extArgs: ExtArgs } };
