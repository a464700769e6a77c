import { formatFuzzyDate } from '@fuzzy-date/formatter';
import { expect, it } from 'vitest';
import { SAMPLE_HEROES } from '../src/sample-heroes.js';

// A weekday is the same in every calendar, so it shows a date that was taken in the wrong one.
it.each([
  ['Charlemagne', 'died', 'Saturday'],
  ['Ibn Battuta', 'born', 'Monday'],
  ['Joan of Arc', 'died', 'Wednesday'],
  ['Leonardo da Vinci', 'born', 'Saturday'],
  ['Christopher Columbus', 'died', 'Wednesday'],
  ['Anne Boleyn', 'died', 'Friday'],
  ['William Shakespeare', 'died', 'Tuesday'],
  ['Blackbeard', 'died', 'Saturday'],
  ['Ludwig van Beethoven', 'died', 'Monday'],
])('has %s %s on a %s', (name, event, weekday) => {
  const date = SAMPLE_HEROES.find((hero) => hero.name === name)[event];
  expect(formatFuzzyDate(date, { fuzzyDateFormat: 'EEEE' })).toBe(weekday);
});
