import { japanese, taiwan } from '../../../calendars/src/index.js';
import { FuzzyDate } from '@fuzzy-date/core';
import { chinesePeriods, japanesePeriods, koreanPeriods } from '@fuzzy-date/locales/periods';
import { expect, it } from 'vitest';
import { fc } from '../../../../tests/support/arbitraries.js';
import { extractDate, parseText, safeParseText } from '../index.js';

const outcome = (result) => (result.ok ? String(result.value) : result.issue.code);

const british = {
  Georgian: '1714/1837',
  Victorian: '1837/1901',
  Edwardian: '1901/1910',
  Tudor: '1485/1603',
};
const OPTIONS = {
  en: { periods: [british, { '18th Dynasty': '-1549~/-1291~', Modern: '1900/..' }] },
  ja: { locale: 'ja', periods: japanesePeriods, calendars: [japanese] },
  zh: { locale: 'zh', periods: chinesePeriods, calendars: [taiwan] },
  ko: { locale: 'ko', periods: koreanPeriods },
};

it.each([
  ['en', 'victorian era', '1837/1901'],
  ['en', 'late Victorian', '1881/1901'],
  ['en', 'Victorian, first half', '1837/1869'],
  ['en', 'early-mid Victorian', '1837/1880'],
  ['en', 'probably Victorian', '1837?/1901?'],
  ['en', 'Victorian or Edwardian', '1837/1910'],
  ['en', 'Tudor or Victorian', 'ambiguous'],
  ['en', 'late Georgian to 1850', '1797/1850'],
  ['en', 'Victorian or later', '1837/..'],
  ['en', 'Victorian (c. 1880)', '1880~'],
  ['en', 'Victorian – Tudor', 'reversed_range'],
  ['en', '18th Dynasty', '-1549~/-1291~'],
  ['en', 'early Modern', 'unsupported'],
  ['en', 'spring Victorian', 'unsupported'],
  ['en', 'Victorian BC', 'invalid_format'],
  ['en', 'Victoriana', 'invalid_format'],
  ['ja', '江戸時代後期', '1781/1868'],
  ['ja', '江戸末～明治10', '1781/1877'],
  ['ja', '明治23年', '1890'],
  ['ja', '[明治--]', '1868/1912'],
  ['zh', '明至清', '1368/1911'],
  ['zh', '明洪武至清', '1368/1911'],
  ['zh', '清乾隆至民国', '1736/1949'],
  ['zh', '清光绪至1949年', '1875/1949'],
  ['zh', '清（1750年）至民国', '1750/1949'],
  ['zh', '明嘉靖至万历', '1522/1620'],
  ['zh', '晚清', '1840/1911'],
  ['zh', '清至中华人民共和国', '1644/..'],
  ['zh', '唐、宋', '0618/1279'],
  ['zh', '明末清初', '1554/1734'],
  ['zh', '清末民初', '1824/1924'],
  ['zh', '汉魏', '-0205/0266'],
  ['zh', '清乾隆年间', '1736/1795'],
  ['zh', '宋金', 'ambiguous'],
  ['zh', '1980年夏', '1980-06/1980-08'],
  ['zh', '民国20年', '1931'],
  ['ko', '고려시대 후기', '1236/1392'],
  ['ko', '고려시대 후기 13세기', '12XX'],
])('%s: %s is %s', (language, text, expected) => {
  expect(outcome(safeParseText(text, OPTIONS[language]))).toBe(expected);
});

it.each([
  ['en', 'a Victorian chair', '1837/1901'],
  ['en', 'Victorian, restored 1950', '1837/1901'],
  ['en', 'Victorian style 1950', '1950'],
  ['en', '1890, Victorian', '1890'],
  ['ja', '明治前期／大正期増築', '1868/1882'],
  ['ja', '江戸川 1950年', '1950'],
  ['ko', '조선 세종 12년(1430)', '1430'],
  ['ko', '조선시대(1602년 중건)', '1602'],
])('%s: the date in %s is %s', (language, text, expected) => {
  expect(outcome(extractDate(text, OPTIONS[language]))).toBe(expected);
});

it.each([
  ['zh', '新石器时代'],
  ['zh', '新石器时代至汉'],
  ['zh', '汉、魏'],
  ['zh', '后唐'],
  ['zh', '清华大学'],
  ['zh', '清乾隆二十二年'],
  ['ja', '[明治2-]'],
  ['zh', '周至'],
  ['zh', '殖民初期'],
  ['zh', '移民初'],
  ['ja', '大5冊'],
  ['ko', '후백제'],
])('%s: no period is taken out of %s', (language, text) => {
  expect(extractDate(text, OPTIONS[language]).ok).toBe(false);
});

it('gives a period of a hundred years the parts of a century', () => {
  const parts = [
    'early',
    'mid',
    'late',
    'first half of the',
    'last quarter of the',
    'c.',
    'before',
  ];
  fc.assert(
    fc.property(fc.integer({ min: 10, max: 19 }), fc.constantFrom(...parts), (century, part) => {
      const periods = { Age: `${century}XX` };
      expect(parseText(`${part} Age`, { periods })).toEqual(
        parseText(`${part} ${century + 1}th century`),
      );
    }),
  );
});

it.each(['ja', 'zh', 'ko'])(
  'reads every name of the table for %s, and none without it',
  (locale) => {
    for (const [name, value] of Object.entries(OPTIONS[locale].periods)) {
      expect(parseText(name, OPTIONS[locale]), name).toEqual(FuzzyDate.from(value));
      expect(safeParseText(name, { locale }).ok, name).toBe(false);
    }
  },
);

it('does not choose between two tables', () => {
  const { issue } = safeParseText('南北朝', { periods: [japanesePeriods, chinesePeriods] });
  expect(issue.candidates).toEqual(['1336/1392', '0420/0589']);
});

it('takes any input of a date', () => {
  const periods = { Jubilee: { y: 1887, m: 6 }, Regency: FuzzyDate.from('1811/1820') };
  expect(String(parseText('Regency to Jubilee', { periods }))).toBe('1811-01/1887-06');
});

it.each([
  ['Victorian'],
  [null],
  [new Map()],
  [[5]],
  [{ Victorian: 'long ago' }],
  [{ 1850: '1850' }],
])('refuses the option %j for every text', (periods) => {
  expect(() => extractDate('1850', { periods })).toThrow(/period/);
  expect(() => safeParseText('1850', { periods })).toThrow(/period/);
});
