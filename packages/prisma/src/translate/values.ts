// Arguments are read as Prisma's serializer reads them, and are never changed. What has the wrong
// form is passed on, for Prisma to refuse in its own words.
import type { Row } from '@fuzzy-date/sql';

/** By its method, since each of Prisma's runtimes has its own `Prisma.skip`. */
const isSkip = (value: unknown) => typeof (value as Row | null)?.ifUndefined === 'function';

export const isGiven = (value: unknown): boolean => value !== undefined && !isSkip(value);

/** Whether a `select` or an `omit` says yes. */
export const isOn = (value: unknown): boolean => Boolean(value) && !isSkip(value);

export const isObject = (value: unknown): value is Row =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !isSkip(value);

export const isWrite = (operation: string): boolean =>
  /^(create|update|upsert|delete)/.test(operation);

/** A copy of the fields that Prisma would send. */
export function copyOf(object: Row): Row {
  const source = typeof object.toJSON === 'function' ? (object.toJSON as () => Row)() : object;
  const copy = { ...source };
  for (const key in source) if (!Object.hasOwn(copy, key)) copy[key] = source[key];
  return copy;
}

/** Lets `change` edit a copy of an object, or of each object in a list. */
export function edit(value: unknown, change: (copy: Row) => void): unknown {
  if (Array.isArray(value)) return value.map((member) => edit(member, change));
  if (!isObject(value)) return value;
  const copy = copyOf(value);
  change(copy);
  return copy;
}

/** Replaces the values of those keys that `object` has. */
export function replace(object: Row, keys: string[], change: (value: unknown) => unknown): void {
  for (const key of keys) if (Object.hasOwn(object, key)) object[key] = change(object[key]);
}

/** Takes a date out of `object`. If it is not given, a column says so, for `strictUndefinedChecks`. */
export function takeDate(object: Row, date: { name: string; earliest: string }): unknown {
  if (!Object.hasOwn(object, date.name)) return;
  const value = object[date.name];
  delete object[date.name];
  if (isGiven(value)) return value;
  if (!(date.earliest in object)) object[date.earliest] = value;
}
