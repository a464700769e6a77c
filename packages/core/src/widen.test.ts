import { expect, it } from 'vitest';
import { FuzzyDate } from './index.js';

it.each([
  ['1750~', { years: 5 }, '1745~/1755~'],
  ['1981-02', { months: 1 }, '1981-01/1981-03'],
  ['1981-02-28', { months: 1 }, '1981-01-28/1981-03-28'],
  ['2000-02-29', { years: 1 }, '1999-02-28/2001-02-28'],
  ['0001-01-01', { days: 1 }, '0000-12-31/0001-01-02'],
  ['../1850', { years: 1 }, '../1851'],
  ['1980', {}, '1980'],
])('%s widened by %j is %s', (text, amount, expected) => {
  expect(String(FuzzyDate.from(text).widen(amount))).toBe(expected);
});

it.each([
  [{ years: -1 }, 'invalid_option'],
  [{ days: 0.5 }, 'invalid_option'],
  [{ year: 1 }, 'invalid_option'],
  [5, 'invalid_option'],
  [{ days: 1 }, 'invalid_year'],
  [{ days: 1e15 }, 'invalid_year'],
])('refuses %j', (amount, code) => {
  expect(() => FuzzyDate.from('9999').widen(amount)).toThrow(expect.objectContaining({ code }));
});
