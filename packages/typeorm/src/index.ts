export {
  FuzzyDateColumn,
  type FuzzyDateColumnOptions,
  fuzzyDateSchemaColumn,
} from './fuzzy-date-column.js';
export { migrateFuzzyDate, type MigrateOptions, removeFuzzyDate } from './migrations.js';
export { fuzzyOrder } from './order.js';
export { type FuzzyDatePath, type FuzzyWhere, fuzzyWhere } from './where.js';
