// In `{ ...a, ...b }`, a key of `b` replaces that of `a`. So each result of `fuzzyWhere` holds its
// condition under a symbol of its own too, from which a replaced one is brought back.
import { And, type FindOperator, InstanceChecker, type ObjectLiteral } from 'typeorm';

// Symbols are told by their description, since the ESM and the CommonJS build can both be loaded.
const COPY = 'fuzzyWhere';

type Copy = [key: string, value: object];

/** `{ [key]: value }` */
export const spreadable = (key: string, value: object): object => ({
  [key]: value,
  [Symbol(COPY)]: [key, value] satisfies Copy,
});

const hasKeysOfWhere = (value: object) =>
  Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as object);

const symbolsIn = (where: object) =>
  Object.getOwnPropertySymbols(where).filter(({ description }) => description === COPY);

/** Whether `value` is a filter's `part`, or an object into which that was spread. */
const holds = (value: unknown, part: object) =>
  value === part || symbolsIn(part).some((symbol) => symbol in Object(value));

function both(first: object, second: object): object {
  if (InstanceChecker.isFindOperator(first)) return And(first, second as FindOperator<unknown>);
  return { ...first, ...second };
}

/** The keys of one object at which one filter has replaced another. */
function restored(where: ObjectLiteral): ObjectLiteral | undefined {
  const copies = symbolsIn(where).map((symbol) => Reflect.get(where, symbol) as Copy);
  let changes: ObjectLiteral | undefined;
  for (const [key, value] of copies) {
    // Where the program has put something else at the key, it means that.
    if (!holds(where[key], value)) continue;
    const others = copies.flatMap(([at, each]) => (at === key && each !== value ? each : []));
    if (others.length)
      changes = { ...changes, [key]: [...others, where[key] as object].reduce(both) };
  }
  return changes;
}

/**
 * `where` with every filter that was spread into it, at any depth. It is not changed.
 * @param isRoot It can be of any class. Further down, an instance is a value such as an entity.
 */
export function withSpreadFilters<Where>(
  where: Where,
  isRoot = true,
  seen = new Map<object, object>(),
): Where {
  if (typeof where !== 'object' || !where) return where;
  // Entities can stand in a condition, and refer to each other.
  if (seen.has(where)) return seen.get(where) as Where;
  seen.set(where, where);
  const level: ObjectLiteral = where;
  let changes = restored(level);
  for (const key of isRoot || changes || hasKeysOfWhere(level) ? Object.keys(level) : []) {
    const value: unknown = changes?.[key] ?? level[key];
    const whole = withSpreadFilters(value, isRoot && Array.isArray(where), seen);
    if (!Object.is(whole, value)) changes = { ...changes, [key]: whole };
  }
  if (!changes) return where;
  const whole = Object.assign(Array.isArray(where) ? [] : {}, where, changes);
  seen.set(where, whole);
  return whole;
}
