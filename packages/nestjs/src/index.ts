export { preferredLocale } from './accept-language.js';
export type { FuzzyDatePipeOptions } from './base.pipe.js';
export { FuzzyDateFormatterService } from './fuzzy-date-formatter.service.js';
export {
  type FieldError,
  fieldException,
  fuzzyDateExceptionFactory,
} from './fuzzy-date.exception.js';
export { FuzzyDateInterceptor } from './fuzzy-date.interceptor.js';
export { FuzzyDateModule } from './fuzzy-date.module.js';
export {
  FUZZY_DATE_OPTIONS,
  type FuzzyDateAsyncOptions,
  type FuzzyDateModuleOptions,
  type FuzzyDateOptionsFactory,
  type FuzzyDateRootOptions,
} from './fuzzy-date.options.js';
export { ParseFuzzyDateFilterPipe } from './parse-fuzzy-date-filter.pipe.js';
export { ParseFuzzyDatePipe } from './parse-fuzzy-date.pipe.js';
