import { expect, it } from 'vitest';
import { formatFuzzyDate, FuzzyDateFormatter } from './index.js';

it.each([
  ['ja', '80歳'],
  ['zh', '80岁'],
  ['zh-TW', '80歲'],
  ['ko', '80세'],
])('%s has its own word for an age', (locale, age) => {
  const formatter = new FuzzyDateFormatter({ locale });
  expect(formatter.asAge('1900-01-05', '1980-03-01')).toBe(age);
  expect(formatter.asAge('1900', '1980')).toMatch(new RegExp(`^79\\D${age}$`));
});

it.each([
  ['pl', '198X', 'lata 80. XX w.'],
  ['pl', '201X', 'lata 10. XXI w.'],
  ['pl', '045X', 'lata 50. V w.'],
  ['pl', '295X', '2950–2959'],
  ['pt', '1980~/1989~', 'por volta da década de 1980'],
  ['ko', '-0043', '기원전 44년'],
  ['ko', '0079', '서기 79년'],
])('%s writes %s as %s', (locale, value, text) => {
  expect(formatFuzzyDate(value, { locale })).toBe(text);
});

it('uses an own word for "circa" before a decade too', () => {
  const words = { approximate: '~{0}' };
  expect(formatFuzzyDate('1980~/1989~', { locale: 'pt', words })).toBe('~década de 1980');
});
