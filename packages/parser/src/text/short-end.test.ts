import { expect, it } from 'vitest';
import { fc } from '../../../../tests/support/arbitraries.js';
import { julian } from '../../../calendars/src/index.js';
import { extractDate, parseText, safeParseText } from '../index.js';

const outcome = (result) => (result.ok ? String(result.value) : result.issue.code);

it.each([
  ['1905-10', '1905-10', '1905-10', '1905/1910'],
  [' 1400-05 ', '1400-05', '1400-05', '1400/1405'],
  ['1890-05', '1890-05', '1890-05', '1890/1905'],
  ['1905-10?', '1905-10?', '1905-10?', '1905?/1910?'],
  ['1905-10~', '1905-10~', '1905-10~', '1905~/1910~'],
  ['1905-10 r.', 'ambiguous', '1905-10', '1905/1910'],
  ['ok. 1905-10', 'ambiguous', '1905-10~', '1905~/1910~'],
  ['po 1905-10', '1905-10/..', '1905-10/..', '1905/..'],
  ['2006-8', 'ambiguous', '2006-08', '2006/2008'],
  ['2001/03', 'ambiguous', '2001-03', '2001/2003'],
])('%s is %s, with months %s, and with years %s', (text, ...expected) => {
  for (const read of [safeParseText, extractDate]) {
    const results = [undefined, 'month', 'year'].map((shortEnd) =>
      outcome(read(text, { locale: 'pl', shortEnd })),
    );
    expect(results).toEqual(expected);
  }
});

it.each([
  '1920-21',
  '1912-03',
  '1905-05',
  '1905–10',
  '1905.10',
  '1905-10-03',
  '1905-10/1906-08',
  '1905-10 – 1906-08',
  '1905-10-03 – 1905-11',
  '../1905-10',
  '0000-00',
  '1950-00',
])('leaves %s as it is', (text) => {
  for (const shortEnd of ['month', 'year'])
    expect(outcome(safeParseText(text, { shortEnd }))).toBe(outcome(safeParseText(text)));
});

it('reads a hyphen as a dash wherever a later year fits', () => {
  const years = fc.tuple(fc.integer({ min: 1000, max: 2000 }), fc.integer({ min: 1, max: 25 }));
  fc.assert(
    fc.property(years, fc.constantFrom(null, julian), ([first, length], calendar) => {
      const end = String(first + length).slice(2);
      expect(parseText(`${first}-${end}`, { shortEnd: 'year', calendar })).toEqual(
        parseText(`${first}–${first + length}`, { calendar }),
      );
    }),
  );
});

it('applies among other words', () => {
  const result = extractDate('1905-10, przebud. 1930', { locale: 'pl', shortEnd: 'year' });
  expect([outcome(result), result.rest]).toEqual(['1905/1910', 'przebud. 1930']);
});

it('refuses another value for every text', () => {
  expect(() => safeParseText('1850', { shortEnd: 'day' })).toThrow(/shortEnd/);
});
