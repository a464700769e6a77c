export type {
  AttributeOptions,
  BackfillProgress,
  BackfillResult,
  StorageOptions,
  UnreadableRow,
} from '@fuzzy-date/sql';
export { type FuzzyDateBehavior, fuzzyDateBehavior } from './attach/fuzzy-date-behavior.js';
export { FuzzyDateColumn } from './attach/fuzzy-date-column.js';
export { CorruptFuzzyDateError } from './errors.js';
export {
  addFuzzyDateColumns,
  addFuzzyDateIndexes,
  backfillFuzzyDates,
  type BackfillOptions,
  removeFuzzyDateColumns,
} from './migrate/migrations.js';
export type { MigrationOptions } from './migrate/table.js';
export type { BehaviorOptions } from './options.js';
export { type Direction, fuzzyOrder } from './query/fuzzy-order.js';
export { fuzzyColumnWhere, fuzzyWhere } from './query/fuzzy-where.js';
export { readFuzzyDate } from './read/read-fuzzy-date.js';
export type { FuzzyAttributes } from './types.js';
