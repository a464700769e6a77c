export { fuzzyDates } from './fuzzy-dates.js';
export type { BackfillFuzzyDatesOptions, DateOptions, FuzzyDatesConfig } from './set-up/options.js';
export type { FuzzyDateOrder, FuzzyDateWhere, WithDates } from './types/arguments.js';
export type { FuzzyExtArgs, FuzzyExtension, FuzzyMembers, FuzzyModels } from './types/client.js';
export type { WithRowPayload } from './types/result.js';
export type { FuzzyPayload, FuzzyTypeMap, FuzzyTypeMapCb } from './types/type-map.js';
