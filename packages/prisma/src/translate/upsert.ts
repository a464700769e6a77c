import type { Row } from '@fuzzy-date/sql';
import type { Request } from '../internals/intercept.js';
import type { Model } from '../set-up/models.js';
import { isGiven, isObject } from './values.js';

const givenIn = (object: unknown) =>
  isObject(object) ? Object.entries(object).filter(([, value]) => isGiven(value)) : [];

/** Two Dates, Decimals or byte arrays with one value have one text. */
const textOf = (value: unknown) => (value as Partial<Date> | null)?.toString?.() ?? value;

const isUnique = ({ keys, declarations }: Model, name: string) =>
  keys.has(name) || /@(id|unique)\b/.test(declarations.get(name) ?? '');

/**
 * Whether a translated upsert may keep its date as bare values. Those miss a row that has `''` for
 * no flags. One statement gives null then, and can be tried again, but Prisma's longer way would
 * create a second row. So these are Prisma's conditions for sending one statement.
 */
export function mayStayFlat(model: Model, args: Row, { batch, path }: Request): boolean {
  const where = givenIn(args.where);
  // In a batch, that null would come after the commit. A key alone never gives it.
  if (model.table.dialect === 'mysql' || path.length || (batch && where.length > 1)) return false;
  const created = new Map(givenIn(args.create));
  const named = [args.create, args.update, args.select, args.include].flatMap(givenIn);
  return (
    givenIn(args.update).length > 0 &&
    where.filter(([name]) => isUnique(model, name)).length === 1 &&
    !named.some(([name]) => name === '_count' || model.relations.has(name)) &&
    where
      .flatMap((entry) => (model.keys.has(entry[0]) ? givenIn(entry[1]) : [entry]))
      .every(([name, value]) => textOf(created.get(name)) === textOf(value))
  );
}
