export {
  backfillFuzzyDates,
  type BackfillOptions,
  type BackfillProgress,
  type BackfillResult,
  type UnreadableRow,
} from './backfill.js';
export { CorruptFuzzyDateError } from './errors.js';
export { type FuzzyDateBehavior, fuzzyDateBehavior } from './fuzzy-date-behavior.js';
export { FuzzyDateColumn } from './fuzzy-date-column.js';
export { type Direction, fuzzyOrder } from './fuzzy-order.js';
export { fuzzyColumnWhere, fuzzyWhere } from './fuzzy-where.js';
export { addFuzzyDateColumns, addFuzzyDateIndexes, removeFuzzyDateColumns } from './migrations.js';
export type { AttributeOptions, BehaviorOptions, StorageOptions } from './options.js';
export { readFuzzyDate } from './read-fuzzy-date.js';
export type { MigrationOptions } from './table.js';
export type { FuzzyAttributes } from './types.js';
