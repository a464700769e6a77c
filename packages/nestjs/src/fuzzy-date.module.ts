import { invalidOption } from '@fuzzy-date/core/adapter';
import { type DynamicModule, Module, type Provider } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { FormPartsInterceptor } from './form-parts.interceptor.js';
import { formatterProvider, FuzzyDateFormatterService } from './fuzzy-date-formatter.service.js';
import {
  checkModuleOptions,
  FUZZY_DATE_OPTIONS,
  type FuzzyDateAsyncOptions,
  type FuzzyDateModuleOptions,
  type FuzzyDateOptionsFactory,
  type FuzzyDateRootOptions,
  mergeOptions,
  ROOT_OPTIONS,
} from './fuzzy-date.options.js';
import { PipeDefaultsBinder } from './pipe-defaults.binder.js';

/** Static, so that an application has one however many features import it. */
@Module({
  providers: [PipeDefaultsBinder, { provide: APP_INTERCEPTOR, useClass: FormPartsInterceptor }],
})
class FuzzyDatePipeSupportModule {}

/** Always global: the defaults are the application's, whoever may inject the service. */
@Module({})
class FuzzyDateOptionsModule {}

function optionsProviders({
  useFactory,
  inject,
  useClass,
  useExisting,
}: FuzzyDateAsyncOptions): Provider[] {
  if ([useFactory, useClass, useExisting].filter(Boolean).length !== 1) {
    throw invalidOption('forRootAsync options', 'one of useFactory, useClass and useExisting');
  }
  const create =
    useFactory ?? ((factory: FuzzyDateOptionsFactory) => factory.createFuzzyDateOptions());
  const factory = useClass ?? useExisting;
  return [
    ...(useClass ? [useClass] : []),
    {
      provide: ROOT_OPTIONS,
      inject: factory ? [factory] : inject,
      useFactory: async (...dependencies: [FuzzyDateOptionsFactory]) =>
        checkModuleOptions(await create(...dependencies)),
    },
    { provide: FUZZY_DATE_OPTIONS, useExisting: ROOT_OPTIONS },
  ];
}

@Module({})
export class FuzzyDateModule {
  static forRoot({ isGlobal, ...options }: FuzzyDateRootOptions = {}): DynamicModule {
    return this.forRootAsync({ isGlobal, useFactory: () => options });
  }

  static forRootAsync(options: FuzzyDateAsyncOptions): DynamicModule {
    const { imports = [], isGlobal = true } = options;
    const optionsModule = {
      module: FuzzyDateOptionsModule,
      global: true,
      imports,
      providers: optionsProviders(options),
      exports: [ROOT_OPTIONS, FUZZY_DATE_OPTIONS],
    };
    return {
      module: FuzzyDateModule,
      global: isGlobal,
      imports: [optionsModule, FuzzyDatePipeSupportModule, ...imports],
      providers: [formatterProvider],
      exports: [FuzzyDateFormatterService],
    };
  }

  /** Overrides the application's defaults in the module that imports this. */
  static forFeature(options: FuzzyDateModuleOptions = {}): DynamicModule {
    const featureOptions = {
      provide: FUZZY_DATE_OPTIONS,
      inject: [{ token: ROOT_OPTIONS, optional: true }],
      useFactory: (root?: FuzzyDateModuleOptions) =>
        checkModuleOptions(mergeOptions(root, options)),
    };
    return {
      module: FuzzyDateModule,
      imports: [FuzzyDatePipeSupportModule],
      providers: [featureOptions, formatterProvider],
      exports: [FUZZY_DATE_OPTIONS, FuzzyDateFormatterService],
    };
  }
}
