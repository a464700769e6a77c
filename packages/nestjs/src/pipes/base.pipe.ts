import type { FuzzyDateIssue, FuzzyDateOptions } from '@fuzzy-date/core';
import { checkOptions } from '@fuzzy-date/core/adapter';
import { type ArgumentMetadata, type HttpStatus, Inject, Optional } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { attach } from '../attach/attach.js';
import { type PipeTraits, setTraits } from '../attach/pipe-traits.js';
import { type FieldError, fieldException } from '../fuzzy-date.exception.js';
import { FUZZY_DATE_OPTIONS, mergeOptions } from '../module/fuzzy-date.options.js';
import { withOptionsInForce } from '../module/options-in-force.js';
import { announcePipe, isMadeByNest } from './announce-pipe.js';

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

/** The pipes that Nest has given their module's options, or none because it has none. */
const injected = new WeakSet<object>();

export abstract class FuzzyDateBasePipe {
  /** The module's options: injected into a pipe given as a class. One made with `new` gets them per call. */
  @Optional()
  @Inject(FUZZY_DATE_OPTIONS)
  defaults: FuzzyDateOptions | undefined;

  private readonly own: FuzzyDatePipeOptions;

  /** @param modules Given by Nest where it constructs the pipe. */
  constructor(
    @Optional() @Inject(OWN_OPTIONS) options?: FuzzyDatePipeOptions,
    @Optional() @Inject(ModulesContainer) modules?: ModulesContainer,
  ) {
    this.own = options ?? {};
    checkOptions(this.own, ['optional', 'errorHttpStatusCode', 'exceptionFactory']);
    if (this.own.optional !== undefined) setTraits(this, { optional: this.own.optional });
    // Nest injects no properties into a function.
    const isOurClass = Object.getPrototypeOf(new.target) === FuzzyDateBasePipe;
    if (!modules && (isOurClass || !isMadeByNest())) return announcePipe(this);
  }

  protected get options(): FuzzyDatePipeOptions {
    return this.defaults || injected.has(this)
      ? mergeOptions<FuzzyDatePipeOptions>(this.defaults, this.own)
      : withOptionsInForce(this.own);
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

// Injected as a property, so that it also reaches a subclass with a constructor of its own.
Object.defineProperty(FuzzyDateBasePipe.prototype, 'nestModules', {
  set(this: object, modules: ModulesContainer) {
    injected.add(this);
    attach(modules);
  },
});
Inject(ModulesContainer)(FuzzyDateBasePipe.prototype, 'nestModules');
Optional()(FuzzyDateBasePipe.prototype, 'nestModules');

export function declarePipe(pipe: { prototype: FuzzyDateBasePipe }, traits: PipeTraits): void {
  setTraits(pipe.prototype, traits);
  // Nest 12.0 inherits a constructor's dependencies, but not that they are optional.
  for (const index of [0, 1]) Optional()(pipe, undefined, index);
}
