// Prisma's generated argument types with the dates added. They are walked as `translate/` walks values.
import type { FuzzyDateFilter, FuzzyDateInput } from '@fuzzy-date/core';
import type { DatesAmong, DatesOf, FieldOf, NullOf, RequiredDates } from './dates.js';

/** What `where` takes for a date: a value, null for no date, or conditions that must all hold. */
export type FuzzyDateWhere =
  | FuzzyDateInput
  | null
  | (FuzzyDateFilter & {
      in?: readonly (FuzzyDateInput | null)[];
      notIn?: readonly (FuzzyDateInput | null)[];
      not?: FuzzyDateWhere;
    });

export type FuzzyDateOrder = 'asc' | 'desc' | { sort: 'asc' | 'desc'; nulls?: 'first' | 'last' };

export interface Payload {
  name: string;
  objects: object;
  scalars: object;
}

type Target<Relation> = Extract<Relation extends (infer Member)[] ? Member : Relation, Payload>;

/** What an object stands for. `nested` holds a relation's writes, and `key` a compound key's parts. */
type Place =
  | ('where' | 'key' | 'order' | 'select')
  | ('create' | 'update' | 'nested')
  | ('arguments' | 'createArguments');

/** Where each key of an operation's arguments or of a nested write leads. */
interface Arguments {
  where: 'where';
  cursor: 'where';
  having: 'where';
  orderBy: 'order';
  select: 'select';
  include: 'select';
  omit: 'select';
  create: 'create';
  update: 'update';
}

type NestedPlace<Key> = Key extends 'create'
  ? 'create'
  : Key extends 'update'
    ? 'update'
    : Key extends 'createMany' | 'connectOrCreate' | 'upsert'
      ? 'createArguments'
      : Key extends 'updateMany'
        ? 'arguments'
        : 'where';

type RelationPlace<At extends Place> = At extends 'create' | 'update'
  ? 'nested'
  : At extends 'select'
    ? 'arguments'
    : At;

type ArgumentMember<Value, Key, P extends Payload, Config, At> = Key extends keyof Arguments
  ? WithDates<Value, P, Config, Arguments[Key]>
  : Key extends 'data'
    ? WithDates<Value, P, Config, At extends 'createArguments' ? 'create' : 'update'>
    : Key extends 'distinct' | 'by'
      ? Value | Names<Value, keyof DatesOf<Config, P['name']>>
      : Value;

type Names<Value, Dates> = Dates | (Extract<Value, string> | Dates)[];

type Member<Value, Key, P extends Payload, Config, At extends Place> = At extends
  'arguments' | 'createArguments'
  ? ArgumentMember<Value, Key, P, Config, At>
  : At extends 'nested'
    ? WithDates<Value, P, Config, NestedPlace<Key>>
    : Key extends keyof P['objects']
      ? WithDates<Value, Target<P['objects'][Key]>, Config, RelationPlace<At>>
      : Key extends keyof P['scalars']
        ? Value
        : At extends 'where'
          ? WithDates<Value, P, Config, Key extends Logic ? 'where' : 'key'>
          : [At, Key] extends ['select', '_count']
            ? WithDates<Value, P, Config, 'arguments'>
            : Value;

type Logic = 'AND' | 'OR' | 'NOT' | 'some' | 'every' | 'none' | 'is' | 'isNot';

/** `Prisma.skip`, where the schema has it on. */
type SkipOf<T, Keys> = Extract<T[keyof T & Keys], { ifUndefined: unknown }>;

/** Prisma's XOR keeps the keys of the side that is not taken, as `?: never`. */
type OpenKeys<T> = { [Key in keyof T]-?: [T[Key]] extends [undefined] ? never : Key }[keyof T];

type DateMembers<Dates, At, Name extends keyof Dates, Skip> = At extends 'where'
  ? { [N in Name]?: FuzzyDateWhere | Skip }
  : At extends 'order'
    ? { [N in Name]?: FuzzyDateOrder | Skip }
    : At extends 'update'
      ? { [N in Name]?: Settable<FuzzyDateInput | NullOf<Dates, N> | Skip> }
      : { [N in Exclude<Name, RequiredDates<Dates>>]?: FuzzyDateInput | null | Skip } & {
          [N in Extract<Name, RequiredDates<Dates>>]: FuzzyDateInput;
        };

type Settable<Value> = Value | { set?: Value };

type AddDates<Mapped, T, Dates, At> = At extends 'where' | 'order' | 'create' | 'update'
  ? DatesAmong<
      Dates,
      OpenKeys<T>,
      At extends 'order' ? 'sort' : 'earliest'
    > extends infer Name extends keyof Dates
    ? [Name] extends [never]
      ? Mapped
      : Mapped & DateMembers<Dates, At, Name, SkipOf<T, FieldOf<Dates, Name>>>
    : never
  : At extends 'key'
    ? T | KeyWithDates<T, Dates, DatesAmong<Dates, keyof T>>
    : Mapped;

/** `include` and `_count` have no scalars, and the `select` of `count` takes none that is computed. */
type AddComputed<Mapped, T, Scalars extends PropertyKey> = [keyof T & Scalars] extends [never]
  ? Mapped
  : '_all' extends keyof T
    ? Mapped
    : Mapped & { [Key in Exclude<Scalars, keyof T>]?: boolean | SkipOf<T, Scalars> };

type KeyWithDates<T, Dates, Name extends keyof Dates> = Omit<T, FieldOf<Dates, Name>> &
  Record<Name, FuzzyDateInput>;

/** A nested update is the data itself, or `{ where, data }`. */
type PlaceOf<T, At extends Place> = At extends 'update'
  ? [OpenKeys<T>] extends ['where' | 'data']
    ? 'arguments'
    : At
  : At;

type Members<T, P extends Payload, Config, At extends Place> = {
  [Key in keyof T]: Member<T[Key], Key, P, Config, PlaceOf<T, At>>;
};

/** The type `T`, which stands at the place `At` in a call on the model `P`, with the dates in it. */
export type WithDates<T, P extends Payload, Config, At extends Place> = T extends (infer Element)[]
  ? WithDates<Element, P, Config, At>[]
  : T extends { ifUndefined: unknown }
    ? T
    : T extends object
      ? At extends 'select'
        ? AddComputed<Members<T, P, Config, At>, T, keyof P['scalars']>
        : AddDates<Members<T, P, Config, At>, T, DatesOf<Config, P['name']>, At>
      : T;
