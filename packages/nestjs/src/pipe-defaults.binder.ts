import { invalidOption } from '@fuzzy-date/core/adapter';
import {
  Inject,
  Injectable,
  type OnModuleDestroy,
  type OnModuleInit,
  Optional,
  type Type,
} from '@nestjs/common';
import { MetadataScanner, ModuleRef, ModulesContainer } from '@nestjs/core';
import { FuzzyDateBasePipe } from './base.pipe.js';
import { FUZZY_DATE_OPTIONS, type FuzzyDateModuleOptions } from './fuzzy-date.options.js';
import { routeParameters } from './route-pipes.js';

/** Created inside a module, to learn which options Nest injects there. */
@Injectable()
class OptionsProbe {
  constructor(@Optional() @Inject(FUZZY_DATE_OPTIONS) readonly options?: FuzzyDateModuleOptions) {}
}

function pipeInstances(controller: Type): FuzzyDateBasePipe[] {
  return new MetadataScanner()
    .getAllMethodNames(controller.prototype as object)
    .flatMap((method) => routeParameters(controller, method))
    .flatMap(({ pipes }) => pipes.filter((pipe) => pipe instanceof FuzzyDateBasePipe));
}

/**
 * Nest injects nothing into a pipe made with `new`, so `new ParseFuzzyDatePipe({ optional: true })`
 * would silently lose the application's rules. This hands such pipes their module's options.
 */
@Injectable()
export class PipeDefaultsBinder implements OnModuleInit, OnModuleDestroy {
  private readonly bound = new Map<FuzzyDateBasePipe, FuzzyDateModuleOptions | undefined>();

  constructor(@Inject(ModulesContainer) private readonly modules: ModulesContainer) {}

  async onModuleInit(): Promise<void> {
    for (const module of this.modules.values()) {
      const pipes = [...module.controllers.values()].flatMap(({ metatype }) =>
        pipeInstances(metatype as Type),
      );
      if (!pipes.length) continue;
      const { options } = await module
        .getProviderByKey<ModuleRef>(ModuleRef)
        .instance.create(OptionsProbe);
      for (const pipe of pipes) {
        if (this.bound.has(pipe) && this.bound.get(pipe) !== options) {
          throw invalidOption(
            `pipe in ${module.name}`,
            'its own instance, since its other module has other options',
          );
        }
        this.bound.set(pipe, options);
        pipe.defaults = options;
      }
    }
  }

  /** The pipes belong to the controller classes, which outlive the application. */
  onModuleDestroy(): void {
    for (const [pipe, options] of this.bound)
      if (pipe.defaults === options) pipe.defaults = undefined;
  }
}
