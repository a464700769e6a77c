export { fuzzyDates } from './fuzzy-dates.js';
export type { DateOptions, FuzzyDatesConfig } from './set-up/options.js';
export type { FuzzyDateOrder, FuzzyDateWhere, WithDates } from './types/arguments.js';
export type { FuzzyExtension, FuzzyTypeMap, FuzzyTypeMapCb } from './types/client.js';
