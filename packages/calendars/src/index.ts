export type { FuzzyCalendar } from '@fuzzy-date/core';
export { buddhist } from './calendars/buddhist.js';
export { frenchRepublican } from './calendars/french-republican.js';
export { hebrew } from './calendars/hebrew.js';
export { islamic } from './calendars/islamic.js';
export { japanese } from './calendars/japanese.js';
export { julian } from './calendars/julian.js';
export { taiwan } from './calendars/taiwan.js';
