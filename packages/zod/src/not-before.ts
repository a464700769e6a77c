import type { FuzzyDateMessages } from '@fuzzy-date/core';
import { checkNotBefore } from '@fuzzy-date/core/adapter';
import * as z from 'zod';
import { toZodIssue } from './fuzzy-date.js';

/** For an object's `.check()`: `field` is not certainly before `otherField`. A blank side passes. */
export function notBefore<const Field extends string>(
  field: Field,
  otherField: Field,
  options: { messages?: FuzzyDateMessages } = {},
): z.core.$ZodCheck<Partial<Record<Field, unknown>>> {
  return z.superRefine<Partial<Record<Field, unknown>>>((object, context) => {
    const issue = checkNotBefore(object[field], object[otherField], otherField, options.messages);
    if (issue) context.addIssue({ ...toZodIssue(issue, object[field]), path: [field] });
  });
}
