export { extractDate, type ExtractResult } from './extract-date.js';
export type { DateOrder } from './lexicon.js';
export { parseEdtf, safeParseEdtf } from './parse-edtf.js';
export { parseText, safeParseText } from './parse-text.js';
export type { ParseOptions } from './read-text.js';
