import type { DataSource, ObjectLiteral, QueryBuilder } from 'typeorm';
import { CAUSES, refusal } from '../errors.js';

/** Runs the original method: with the same arguments and object, unless it is given others. */
export type Call<Result, Args = never, Self = never> = (args?: Args, self?: Self) => Result;

export interface Builder {
  expressionMap: QueryBuilder<ObjectLiteral>['expressionMap'];
}

/** Puts `wrapper` around a method, once, even if both builds of this package are loaded. */
export function wrap<Self, Args extends unknown[], Result>(
  owner: object,
  name: string,
  wrapper: (self: Self, call: Call<Result, Args, Self>, ...args: Args) => Result,
): void {
  const methods = owner as Record<string, ((this: Self, ...args: Args) => Result) | undefined>;
  const original = methods[name];
  if (!original) throw refusal(CAUSES.changedHost(name));
  const mark = Symbol.for(`fuzzy-date.typeorm.wrapped.${name}`);
  if (Object.hasOwn(owner, mark)) return;
  Object.defineProperty(owner, mark, { value: true });
  methods[name] = function (this: Self, ...given: Args) {
    return wrapper(this, (args = given, self = this) => original.apply(self, args), ...given);
  };
}

/** `object` with some of its properties replaced. It stays as it is. */
export const overlay = <Base extends object>(object: Base, changes: Partial<Base>): Base =>
  Object.assign(Object.create(object) as Base, changes);

/** Of a builder, a manager or a query runner. TypeORM 0.3 calls it `connection`. */
export const dataSourceOf = (holder: object): DataSource =>
  (holder as { dataSource?: DataSource }).dataSource ??
  (holder as { connection: DataSource }).connection;

export const metadataOf = (alias: Builder['expressionMap']['mainAlias']) =>
  alias?.hasMetadata ? alias.metadata : undefined;
