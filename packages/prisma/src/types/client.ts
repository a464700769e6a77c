// An extension can add results, but cannot change the types of arguments. It can replace members of
// the client, though: so each is replaced by what Prisma's own types make of a type map with dates.
import type { FuzzyDate } from '@fuzzy-date/core';
import type {
  DefaultArgs,
  DynamicClientExtensionThis,
  TypeMapDef,
} from '@prisma/client/runtime/client';
import type { DatesOf, NullOf } from './dates.js';
import type { FuzzyTypeMap, FuzzyTypeMapCb } from './type-map.js';

type DateResults<Dates> = {
  -readonly [Name in keyof Dates]: () => { compute: () => FuzzyDate | NullOf<Dates, Name> };
};

export type FuzzyExtArgs<Config> = DefaultArgs & {
  result: { -readonly [Model in keyof Config]: DateResults<DatesOf<Config, Model>> };
  client: {
    /** Writes the sort fields of the rows where they are empty or stale, and counts those writes. */
    $fillSortFields: () => () => Promise<number>;
  };
};

type Members<Client, Keys extends keyof Client> = { client: { [Key in Keys]: () => Client[Key] } };

/** What earlier extensions added. Typed SQL is kept too, since only its own copy of the types fits it. */
type Earlier<Client> = (Client extends { $extends: { extArgs: infer ExtArgs } } ? ExtArgs : never) &
  Members<Client, keyof Client & '$queryRawTyped'>;

type FuzzyClient<Client, Config, ExtArgs extends TypeMapDef> = DynamicClientExtensionThis<
  FuzzyTypeMap<Client, Config, ExtArgs['result']>,
  FuzzyTypeMapCb<Client, Config>,
  ExtArgs
>;

type Replacing<Client> = DefaultArgs & Members<Client, keyof Client & string>;

type Extended<ExtArgs> = { $extends: { extArgs: ExtArgs } };

/**
 * What `fuzzyDates` gives to `$extends`. `Client` is inferred from the call of `$extends` around it.
 * Without one, only results can be typed.
 */
export type FuzzyExtension<Config, Client> = [Client] extends [never]
  ? (client: object) => Extended<FuzzyExtArgs<Config>>
  : (
      client: Client,
    ) => Extended<Replacing<FuzzyClient<Client, Config, Earlier<Client> & FuzzyExtArgs<Config>>>>;
