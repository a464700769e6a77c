import { DateTime } from 'luxon';
import { expect, it } from 'vitest';
import { anyYear, fc } from '../../../tests/support/arbitraries.js';
import { fromEpochDay } from './calendar.js';
import { addDays, FuzzyDate, toEpochDay, weekdayOf } from './index.js';

it('agrees with Luxon on month ends and day counts', () => {
  fc.assert(
    fc.property(anyYear, fc.integer({ min: 1, max: 12 }), (year, month) => {
      const end = DateTime.utc(year, month).endOf('month');
      const { latestKey } = FuzzyDate.from(end.toFormat('yyyy-MM'));
      expect(latestKey).toBe(year * 10000 + month * 100 + end.day);
      const time = new Date(0).setUTCFullYear(year, month - 1, end.day);
      expect(toEpochDay(latestKey) * 86_400_000).toBe(time);
      expect(weekdayOf(latestKey)).toBe(new Date(time).getUTCDay() || 7);
      expect(addDays(latestKey, 1 - end.day)).toBe(year * 10000 + month * 100 + 1);
      expect(fromEpochDay(toEpochDay(latestKey))).toBe(latestKey);
    }),
    { numRuns: 3000 },
  );
});
