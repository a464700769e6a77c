import type { FuzzyDateIssue, FuzzyDateOptions } from '@fuzzy-date/core';
import { checkOptions } from '@fuzzy-date/core/adapter';
import { type ArgumentMetadata, type HttpStatus, Inject, Optional } from '@nestjs/common';
import { type FieldError, fieldException } from './fuzzy-date.exception.js';
import { FUZZY_DATE_OPTIONS, mergeOptions } from './fuzzy-date.options.js';
import { skipFuzzyDateInValidationPipe } from './skip-in-validation-pipe.js';

export interface FuzzyDatePipeOptions extends FuzzyDateOptions {
  /** Whether the value may be missing or blank. @default false, and true for a filter */
  optional?: boolean;
  /** @default HttpStatus.BAD_REQUEST */
  errorHttpStatusCode?: HttpStatus;
  /** Makes what is thrown. As in Nest's pipes it gets the message, and then the details. */
  exceptionFactory?: (message: string, error: FieldError) => unknown;
}

/** Never provided. It gives Nest something to look for when it constructs a pipe. */
const OWN_OPTIONS = Symbol('fuzzy date pipe options');

export abstract class FuzzyDateBasePipe {
  /** The module's options: injected into a pipe given as a class, and bound to one made with `new`. */
  @Optional()
  @Inject(FUZZY_DATE_OPTIONS)
  defaults: FuzzyDateOptions | undefined;

  private readonly own: FuzzyDatePipeOptions;

  constructor(@Optional() @Inject(OWN_OPTIONS) options?: FuzzyDatePipeOptions) {
    this.own = options ?? {};
    checkOptions(this.own);
    skipFuzzyDateInValidationPipe();
  }

  protected get options(): FuzzyDatePipeOptions {
    return mergeOptions<FuzzyDatePipeOptions>(this.defaults, this.own);
  }

  protected reject(
    { code, message }: FuzzyDateIssue,
    metadata: ArgumentMetadata | undefined,
  ): never {
    const { exceptionFactory, errorHttpStatusCode } = this.own;
    const error = { field: metadata?.data ?? metadata?.type ?? 'value', code, message };
    throw exceptionFactory
      ? exceptionFactory(`${error.field}: ${message}`, error)
      : fieldException([error], errorHttpStatusCode);
  }
}
