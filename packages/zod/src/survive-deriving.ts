import type * as z from 'zod';
import { override } from './override.js';

type Check = z.core.$ZodCheck<never>;

const DERIVING_METHODS = ['partial', 'required', 'pick', 'omit', 'extend', 'merge'] as const;

const fieldsByCheck = new WeakMap<Check, readonly string[]>();

function derive(schema: z.ZodObject, method: (typeof DERIVING_METHODS)[number], args: unknown[]) {
  const { checks = [] } = schema._zod.def;
  const bare = schema.clone({
    ...schema._zod.def,
    checks: checks.filter((check) => !fieldsByCheck.has(check)),
  });
  const derived = (bare[method] as (...args: unknown[]) => z.ZodObject).apply(bare, args);
  const kept = checks.filter((check) =>
    fieldsByCheck.get(check)?.every((field) => field in derived.shape),
  );
  return derived.check(...(kept as z.core.$ZodCheck<unknown>[]));
}

/**
 * zod cannot know whether a check still fits a derived object, so it throws, or in older versions
 * drops the check. This is for one that fits wherever its fields exist, even as optional ones.
 */
export function surviveDeriving(check: Check, fields: readonly string[]): void {
  fieldsByCheck.set(check, fields);
  check._zod.onattach.push((schema) => {
    // Deferred, because the schema does not have its methods yet.
    (schema._zod.deferred ??= []).push(() => {
      for (const method of DERIVING_METHODS) {
        if (!(method in schema)) continue;
        override(schema, { [method]: (...args) => derive(schema as z.ZodObject, method, args) });
      }
    });
  });
}
