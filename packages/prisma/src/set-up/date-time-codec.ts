import { toDayKey } from '@fuzzy-date/core/adapter';
import type { Codec } from '@fuzzy-date/sql';

const DAY = 86_400_000;
const MIDNIGHT = /T00:00:00(\.0+)?(Z|\+00:00)$/;
const DAY_AT_MIDNIGHT = new RegExp(`^.{10}${MIDNIGHT.source}`);

const isDay = (stored: unknown): stored is Date =>
  stored instanceof Date && stored.getTime() % DAY === 0;

/** A DateTime as the engine sent it. To make a Date of that takes longer than all else in a read. */
function scanSent(days: Codec, sent: unknown): number {
  const text = (sent as { value?: unknown } | null | undefined)?.value;
  if (typeof text !== 'string' || !DAY_AT_MIDNIGHT.test(text)) return NaN;
  const key = days.scan(text.slice(0, 10));
  return key < days.firstKey ? NaN : key;
}

/** Prisma gives and takes a DATE as its midnight in UTC. Any other instant is no day. */
export function dateTimeCodec(days: Codec): Codec {
  return {
    ...days,
    write: (key) => `${days.write(key)}T00:00:00.000Z`,
    scan(stored) {
      if (!isDay(stored)) return scanSent(days, stored);
      const key = toDayKey(stored.getUTCFullYear(), stored.getUTCMonth() + 1, stored.getUTCDate());
      return key < days.firstKey ? NaN : key;
    },
    read(stored) {
      // An invalid Date is what Prisma makes of a zero date or of PostgreSQL's infinity.
      const isInvalid = stored instanceof Date && Number.isNaN(stored.getTime());
      const text = isDay(stored) ? stored.toISOString() : isInvalid ? String(stored) : stored;
      return days.read(typeof text === 'string' ? text.replace(MIDNIGHT, '') : text);
    },
  };
}
