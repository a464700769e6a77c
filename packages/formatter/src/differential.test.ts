// FULL_SWEEP=1 takes every locale, numbering system and calendar, and some minutes.
// SEED, a positive integer, picks other samples.
import { Settings } from 'luxon';
import { expect, it } from 'vitest';
import { PlainFormatter } from '../test/plain-formatter.js';
import {
  allLanguages,
  allLocales,
  PATTERNS,
  seeded,
  STYLES,
  values,
  withExtensions,
} from '../test/sweep.js';
import { FuzzyDateFormatter } from './index.js';

const random = seeded(Number(process.env.SEED ?? 1980));

// prettier-ignore
const HARD = [
  'en', 'en-US', 'en-GB', 'de', 'fr', 'ru', 'pl', 'fi', 'ja', 'ko', 'zh-TW', 'vi',
  // The week's year; words that follow the month; numbers as months, also in Roman numerals
  'gd', 'ksh', 'sc', 'de-CH', 'ca', 'he', 'haw', 'dz', 'mn',
  // Other digits, minus signs and calendars; digits that are also in the months' names
  'ar-EG', 'fa', 'th', 'my', 'sv', 'ff-Adlm', 'zh-u-nu-hanidec', 'ja-u-ca-japanese',
];

const some = (list, count) => Array.from({ length: count }, () => random.pick(list));
const extended = withExtensions(['en', 'de', 'ar', 'zh', 'ja', 'th', 'fa', 'gd']);
const locales = process.env.FULL_SWEEP
  ? [...allLocales(), ...extended]
  : [...HARD, ...some(allLanguages(), 15), ...some(extended, 10)];

it.each([...new Set(locales)])('%s is written as Intl and Luxon write it', (locale) => {
  const ours = new FuzzyDateFormatter({ locale });
  const plain = new PlainFormatter({ locale });
  const differences = [];
  for (const format of [...STYLES, ...PATTERNS]) {
    for (const value of values(random, STYLES.includes(format) ? 80 : 12)) {
      const [text, expected] = [ours, plain].map((one) => one.asFuzzyDate(value, format));
      if (text !== expected) differences.push({ value: String(value), format, text, expected });
    }
  }
  // Luxon's caches have no bound.
  Settings.resetCaches();
  expect(differences).toEqual([]);
});
