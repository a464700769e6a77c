export { fuzzyDate, type ZodFuzzyDate } from './fuzzy-date.js';
export { notBefore } from './not-before.js';
