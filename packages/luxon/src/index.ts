export { fromDateTime, fromInterval } from './from-luxon.js';
export { toDateTime, toInterval } from './to-luxon.js';
export type { ZoneOption } from './zones.js';
