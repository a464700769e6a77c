import { FuzzyDate } from '@fuzzy-date/core';
import { expect, it } from 'vitest';
import { fc, valueText } from '../../../../tests/support/arbitraries.js';
import { parseEdtf, safeParseEdtf } from '../index.js';

it.each([
  ['1985-04-12T23:20:30-04:00', '1985-04-12'],
  ['2004-02-01/2005', '2004-02/2005-12'],
  ['1985-XX-XX', '1985'],
  ['/1985-04', '../1985-04'],
  ['1985/', '1985/..'],
  ['1984?/2004-06~', '1984-01%/2004-06%'],
  ['2001-21', '2001-03/2001-05'],
  ['2001-24', '2001-12/2002-02'],
  ['2001-29', '2001-09/2001-11'],
  ['2001-34', '2001-04/2001-06'],
  ['-198X', '-1989/-1980'],
  ['1XXX', '1000/1999'],
  ['1984-1X', '1984-10/1984-12'],
  ['1984-02-2X', '1984-02-20/1984-02-29'],
  ['?2004-06-~11', '2004-06-11%'],
  ['1950S2', '19XX'],
  ['Y-17E2', '-1700'],
  ['[1667,1668,1669..1672]', '1667/1672'],
  ['[..1760-12-03]', '../1760-12-03'],
  ['[1760-01,1760-02..]', '1760/..'],
  ['156X-12-25', 'unsupported'],
  ['XXXX-12', 'unsupported'],
  ['1X84', 'unsupported'],
  ['1984-XX-05', 'unsupported'],
  ['[1667,1670]', 'unsupported'],
  ['Y170000002', 'unsupported'],
  ['1985-02-30', 'invalid_day'],
  ['1985-13', 'invalid_month'],
  ['1986/1985', 'reversed_range'],
  ['../..', 'invalid_format'],
  ['[]', 'invalid_format'],
  ['April 1985', 'invalid_format'],
])('%s is %s', (text, expected) => {
  const result = safeParseEdtf(text);
  expect(result.ok ? String(result.value) : result.issue.code).toBe(expected);
});

it('reads every canonical string', () => {
  fc.assert(
    fc.property(valueText(), (text) => {
      expect(parseEdtf(String(FuzzyDate.from(text)))).toEqual(FuzzyDate.from(text));
    }),
  );
});
