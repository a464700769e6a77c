import type { Meaning, Reckoning } from './meaning.js';

export const GREGORIAN: Reckoning = { calendar: undefined };

export const reckoningOf = (means: Meaning) =>
  means.reckoning ?? (means.gregorian ? GREGORIAN : undefined);

/** By name, since two copies of a calendar may be loaded. */
export const isSameCalendar = (one?: Reckoning, other?: Reckoning) =>
  one?.calendar?.id === other?.calendar?.id;

export const countsOwnYears = (reckoning?: Reckoning) =>
  (reckoning?.calendar?.years ?? 'christian') !== 'christian';
