import './teach-libraries.js';

export { preferredLocale } from './display/accept-language.js';
export { cacheByLanguage } from './display/cache-by-language.js';
export type { FuzzyDatePipeOptions } from './pipes/base.pipe.js';
export { FuzzyDateFormatterService } from './module/fuzzy-date-formatter.service.js';
export {
  type FieldError,
  fieldException,
  fuzzyDateExceptionFactory,
} from './fuzzy-date.exception.js';
export { FuzzyDateInterceptor } from './display/fuzzy-date.interceptor.js';
export { FuzzyDateModule } from './module/fuzzy-date.module.js';
export {
  FUZZY_DATE_OPTIONS,
  type FuzzyDateAsyncOptions,
  type FuzzyDateModuleOptions,
  type FuzzyDateOptionsFactory,
  type FuzzyDateRootOptions,
} from './module/fuzzy-date.options.js';
export { ParseFuzzyDateFilterPipe } from './pipes/parse-fuzzy-date-filter.pipe.js';
export { ParseFuzzyDatePipe } from './pipes/parse-fuzzy-date.pipe.js';
