// For a query extension Prisma copies all arguments, and a FuzzyDate loses its methods by that. In a
// Json value or a raw parameter it would be stored as its bare keys, and not as its string.
import { FuzzyDate } from '@fuzzy-date/core';
import type { Row } from '@fuzzy-date/sql';

const DATE_KEYS = 'earliestKey,latestKey,flag';

/** `value` with a FuzzyDate for each copy of one. It is `value` itself if it holds none. */
export function restoreDates(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) {
    const members = value.map(restoreDates);
    return members.some((member, at) => !Object.is(member, value[at])) ? members : value;
  }
  // `Prisma.sql` is the one class whose members are copied.
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  const keys = isPlain ? Object.keys(value) : Object.hasOwn(value, 'strings') ? ['values'] : [];
  if ('earliestKey' in value && keys.join() === DATE_KEYS) {
    const result = FuzzyDate.safeFrom(value);
    if (result.ok) return result.value;
  }
  let copy: Row | undefined;
  for (const key of keys) {
    const member = (value as Row)[key];
    const restored = restoreDates(member);
    if (Object.is(restored, member)) continue;
    copy ??= Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value) as object) as Row;
    copy[key] = restored;
  }
  return copy ?? value;
}
