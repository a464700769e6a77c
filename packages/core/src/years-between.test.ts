import { expect, it } from 'vitest';
import { yearsBetween } from './index.js';

it.each([
  ['1750', '1828', 77, 78],
  ['1980-04-03', '2000-04-02', 19, 19],
  ['1980-04-03', '2000-04-03', 20, 20],
  ['2000-02-29', '2001-02-28', 0, 0],
  ['-0062-09-23', '0014-08-19', 75, 75],
  ['1980', '1980', 0, 0],
  ['../1850', '1900', 49, null],
  ['1850', '../1900', 0, 50],
])('%s to %s', (born, died, min, max) => expect(yearsBetween(born, died)).toEqual({ min, max }));

it('refuses a death certainly before the birth', () => {
  expect(() => yearsBetween('1980', '1979')).toThrow('1980 is after 1979');
});
