// `update` and `upsert` build an instance from their values. It is no new record: a date that it
// lacks may be stored, so setters and validators must not take it for null.
import type { Instance } from '../internals.js';

const partials = new WeakSet<Instance>();
let isExpected = false;

/** @param call Builds the instance before it first waits. */
export function buildingPartial<Result>(call: () => Result): Result {
  isExpected = true;
  try {
    return call();
  } finally {
    isExpected = false;
  }
}

/** Every instance is set as it is built. */
export function noteSetting(instance: Instance): void {
  if (isExpected) partials.add(instance);
  isExpected = false;
}

export const isPartial = (instance: Instance) => partials.has(instance);
