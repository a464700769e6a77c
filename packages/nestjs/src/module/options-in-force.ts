// Where a pipe made with `new` finds the module's options, since Nest injects nothing into it.
import { AsyncLocalStorage } from 'node:async_hooks';
import { isDeepStrictEqual } from 'node:util';
import type { FuzzyDateOptions } from '@fuzzy-date/core';
import { invalidOption } from '@fuzzy-date/core/adapter';
import { Inject, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { mergeOptions, ROOT_OPTIONS, RULE_NAMES } from './fuzzy-date.options.js';

const bound = new AsyncLocalStorage<FuzzyDateOptions>();
const running = new Set<RunningApplication>();

/** A provider, which counts its application as running from `init` to `close`. */
export class RunningApplication implements OnModuleInit, OnApplicationShutdown {
  constructor(@Inject(ROOT_OPTIONS) readonly options: FuzzyDateOptions) {}

  onModuleInit(): void {
    running.add(this);
  }

  onApplicationShutdown(): void {
    running.delete(this);
  }
}

/** @param options Undefined for a module that has none, which must not get another application's. */
export function runWith<Result>(options: FuzzyDateOptions | undefined, run: () => Result): Result {
  return bound.run(options ?? {}, run);
}

/** `own` over the options of the module whose handler is running, or else of the application. */
export function withOptionsInForce<Options extends FuzzyDateOptions>(own: Options): Options {
  const inHandler = bound.getStore();
  const candidates = inHandler ? [inHandler] : [...running].map(({ options }) => options);
  const [first = own, ...others] = candidates.map((one) => mergeOptions(one as Options, own));
  const disputed = RULE_NAMES.find((name) =>
    others.some((other) => !isDeepStrictEqual(other[name], first[name])),
  );
  if (!disputed) return first;
  throw invalidOption(
    'pipe made with new outside a handler',
    `it to be injected or to have its own "${disputed}", on which the running applications differ`,
  );
}
