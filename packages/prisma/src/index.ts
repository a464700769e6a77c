export { fuzzyDates } from './fuzzy-dates.js';
export type { DateOptions, FuzzyDatesConfig } from './set-up/options.js';
export type { FuzzyDateOrder, FuzzyDateWhere, WithDates } from './types/arguments.js';
export type { FuzzyExtArgs, FuzzyExtension } from './types/client.js';
export type { FuzzyPayload, FuzzyTypeMap, FuzzyTypeMapCb } from './types/type-map.js';
