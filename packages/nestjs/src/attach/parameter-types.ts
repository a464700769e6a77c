import { FuzzyDate } from '@fuzzy-date/core';
import type { Handler } from './handlers.js';

const hiddenIndexes = new WeakMap<unknown[], Set<number>>();
let isRevealed = false;

/**
 * A global ValidationPipe runs first, and takes a parameter typed `FuzzyDate` for a DTO: it strips a
 * form's parts and turns a missing value into an object. It leaves one typed `Object` alone.
 * @returns The indexes of the parameters that were declared as dates.
 */
export function hideDateTypes({ host, method }: Handler): ReadonlySet<number> {
  const types = (Reflect.getMetadata('design:paramtypes', host.prototype as object, method) ??
    []) as ({ prototype?: unknown } | undefined)[];
  const hidden = hiddenIndexes.get(types) ?? new Set<number>();
  hiddenIndexes.set(types, hidden);
  for (const [index, type] of types.entries()) {
    if (!FuzzyDate.is(type?.prototype)) continue;
    hidden.add(index);
    Object.defineProperty(types, index, {
      get: () => (isRevealed ? type : Object),
      configurable: true,
    });
  }
  return hidden;
}

/** For the rest of this tick, in which GraphQL derives its arguments from the declared types. */
export function revealDateTypes(): void {
  isRevealed = true;
  queueMicrotask(() => (isRevealed = false));
}
