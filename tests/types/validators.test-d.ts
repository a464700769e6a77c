import { type FuzzyDate, type FuzzyDateInput, fuzzyDateSchema } from '@fuzzy-date/core';
import { fuzzyDate, notBefore } from '@fuzzy-date/zod';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

const life = z.object({
  born: fuzzyDate(),
  died: fuzzyDate({ nullable: true }),
  seen: fuzzyDate().optional(),
});
expectTypeOf<z.output<typeof life>>().toEqualTypeOf<{
  born: FuzzyDate;
  died: FuzzyDate | null;
  seen?: FuzzyDate | undefined;
}>();
expectTypeOf<z.input<typeof life>['born']>().toEqualTypeOf<FuzzyDateInput>();
life.check(notBefore('died', 'born'));
// @ts-expect-error -- no such fields
life.check(notBefore('end', 'start'));

type Output<Schema> = Schema extends { '~standard': { types?: { output: infer Value } } }
  ? Value
  : never;
expectTypeOf<Output<typeof required>>().toEqualTypeOf<FuzzyDate>();
expectTypeOf<Output<typeof nullable>>().toEqualTypeOf<FuzzyDate | null>();
export const required = fuzzyDateSchema();
export const nullable = fuzzyDateSchema({ nullable: true });

const patch = life.check(notBefore('died', 'born')).partial();
expectTypeOf(patch.parse({}).born).toEqualTypeOf<FuzzyDate | undefined>();
