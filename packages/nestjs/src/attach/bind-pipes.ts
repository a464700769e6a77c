import type { FuzzyDateOptions } from '@fuzzy-date/core';
import {
  type ArgumentMetadata,
  Inject,
  Optional,
  type PipeTransform,
  type Type,
} from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { FUZZY_DATE_OPTIONS } from '../module/fuzzy-date.options.js';
import { runWith } from '../module/options-in-force.js';
import type { Handler } from './handlers.js';
import { setTraits, traitsOf } from './pipe-traits.js';
import { type NestModule, visibleProvider } from './visible-provider.js';

type Attach = (modules: ModulesContainer) => void;

const pipeByStandIn = new WeakMap<object, PipeTransform>();

function standInFor(pipe: PipeTransform, attach: Attach): Type<PipeTransform> {
  class BoundFuzzyDatePipe implements PipeTransform {
    constructor(
      @Inject(ModulesContainer) modules: ModulesContainer,
      @Optional() @Inject(FUZZY_DATE_OPTIONS) private readonly options?: FuzzyDateOptions,
    ) {
      attach(modules);
    }

    transform(value: unknown, metadata: ArgumentMetadata): unknown {
      return runWith(this.options, (): unknown => pipe.transform(value, metadata));
    }
  }
  setTraits(BoundFuzzyDatePipe.prototype, { ...traitsOf(pipe) });
  pipeByStandIn.set(BoundFuzzyDatePipe, pipe);
  return BoundFuzzyDatePipe;
}

const isInstance = (pipe: unknown): pipe is PipeTransform =>
  traitsOf(pipe) !== undefined && typeof (pipe as PipeTransform).transform === 'function';

const listsOf = ({ parameters }: Handler) => parameters.flatMap(({ pipeLists }) => pipeLists);

/**
 * Nest injects nothing into a pipe made with `new`, and the instance belongs to a class that many
 * modules and applications may share. So a class stands in for it, which each module makes anew.
 */
export function bindPipes(handler: Handler, module: NestModule, attach: Attach): void {
  for (const list of listsOf(handler)) {
    for (const [at, entry] of list.entries()) {
      if (isInstance(entry)) list[at] = standInFor(entry, attach);
      const standIn = list[at] as Type;
      const pipe = pipeByStandIn.get(standIn);
      if (!pipe || module.injectables.has(standIn)) continue;
      // This application was scanned before the class stood there, so Nest will not make it.
      let options: FuzzyDateOptions | undefined;
      const transform = (value: unknown, metadata: ArgumentMetadata) =>
        runWith((options ??= visibleProvider(module, FUZZY_DATE_OPTIONS)), (): unknown =>
          pipe.transform(value, metadata),
        );
      module.addInjectable({ provide: standIn, useValue: { transform } }, 'pipe');
    }
  }
}

/** For a host under a token other than its class, whose class pipes older Nests skip silently. */
export function bindPipesInPlace(handler: Handler, module: NestModule): void {
  const get = () => visibleProvider(module, FUZZY_DATE_OPTIONS);
  for (const pipe of listsOf(handler).flat().filter(isInstance))
    Object.defineProperty(pipe, 'defaults', { get, configurable: true });
}
