import { FuzzyDate } from './fuzzy-date.js';
import type { FuzzyDateIssue } from './issue.js';
import { checkOptions, type FuzzyDateOptions } from './options.js';
import type { FuzzyDateInput } from './read-input.js';
import { safeFromNullable } from './validate.js';

/** Version 1 of Standard Schema (standardschema.dev), with a `code` on each issue. */
export interface FuzzyDateSchema<Input, Output> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'fuzzy-date';
    readonly validate: (
      input: unknown,
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly FuzzyDateIssue[] };
    readonly types?: { readonly input: Input; readonly output: Output };
  };
}

export interface FuzzyDateSchemaOptions extends FuzzyDateOptions {
  /** Turns a blank into null. @default false */
  nullable?: boolean;
}

export function fuzzyDateSchema(
  options?: FuzzyDateSchemaOptions & { nullable?: false },
): FuzzyDateSchema<FuzzyDateInput, FuzzyDate>;
export function fuzzyDateSchema(
  options: FuzzyDateSchemaOptions,
): FuzzyDateSchema<FuzzyDateInput | null | undefined, FuzzyDate | null>;
export function fuzzyDateSchema(
  options: FuzzyDateSchemaOptions = {},
): FuzzyDateSchema<unknown, FuzzyDate | null> {
  checkOptions(options, ['nullable']);
  const read = options.nullable ? safeFromNullable : FuzzyDate.safeFrom;
  return {
    '~standard': {
      version: 1,
      vendor: 'fuzzy-date',
      validate(input) {
        const result = read(input, options);
        return result.ok ? { value: result.value } : { issues: [result.issue] };
      },
    },
  };
}
