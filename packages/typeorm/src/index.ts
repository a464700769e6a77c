export {
  FuzzyDateColumn,
  type FuzzyDateColumnOptions,
  fuzzyDateSchemaColumn,
} from './fuzzy-date-column.js';
export { extendTypeorm } from './internals/patches.js';
export { type FuzzyDatePath, type FuzzyWhere, fuzzyWhere } from './query/fuzzy-where.js';
export { fuzzyOrder } from './query/order.js';
export { migrateFuzzyDate, type MigrateOptions, removeFuzzyDate } from './schema/migrations.js';
