import { FuzzyDate } from '@fuzzy-date/core';
import { describe, expect, it } from 'vitest';
import { isWide } from '../../../../tests/support/services.js';
import { fc } from '../../../../tests/support/arbitraries.js';
import { extractDate, parseText, safeParseEdtf, safeParseText } from '../index.js';

function outcome(text, options?) {
  const result = safeParseText(text, options);
  return result.ok ? String(result.value) : result.issue.code;
}

/** Rows of "text => value or code". */
const rows = (table) =>
  table
    .trim()
    .split('\n')
    .map((row) => row.split('=>').map((cell) => cell.trim()));

describe('English, with no locale', () => {
  it.each(
    rows(`
      7 June 1954 => 1954-06-07
      June 22nd, 1954 => 1954-06-22
      the twenty-second of June 1954 => 1954-06-22
      Monday, June 7, 1954 => 1954-06-07
      Tuesday, June 7, 1954 => unsupported
      SEPT.   1954 => 1954-09
      1954 Jun => 1954-06
      1954, June 7 => 1954-06-07
      07-Jun-1954 => 1954-06-07
      Jun-1954 => 1954-06
      7.VI.1954 => 1954-06-07
      1954/6/7 => 1954-06-07
      6/1954 => 1954-06
      00.06.1954 => 1954-06
      1954-06-00 => 1954-06
      ١٩٥٤ => 1954
      732 => 0732
      2 AUG 216 B.C. => -0215-08-02
      29 Feb 1 BC => 0000-02-29
      A.D. 9 => 0009
      AD 79–81 => 0079/0081
      44–43 BCE => -0043/-0042
      1350/40 BC => -1349/-1339
      120–80 BC => -0119/-0079
      150–20 BC => ambiguous
      0 BC => invalid_year
      ca 1600 => 1600~
      [ca. 1600] => 1600~
      1600 (?) => 1600?
      probably c. 1600 => 1600%
      1600~ => 1600~
      1712—14 => 1712/1714
      1712 -- 1714 => 1712/1714
      1712-14 => 1712/1714
      1703-05 => 1703-05
      1703–05 => 1703/1705
      1798–03 => 1798/1803
      1703-5 => ambiguous
      1799-00 => 1799/1800
      1754-00 => 1754
      1754.5 => missing_month
      175x => 175X
      ?? JUN 1754 => 1754-06
      1754?? => 1754?
      after 1700, before 1710 => 1700/1710
      AFT 1700 BEF JUN 1710 => 1700-01/1710-06
      first third of the 18th century => 1700/1733
      1703/05 => ambiguous
      1920–15 => reversed_range
      1954-13 => reversed_range
      1794–c.1830–5 => 1794~/1835~
      June 5-9, 1954 => 1954-06-05/1954-06-09
      5 June-9 July 1954 => 1954-06-05/1954-07-09
      June–July 1954 => 1954-06/1954-07
      1954-06-05 - 1954-07-09 => 1954-06-05/1954-07-09
      03/04/1954 – 23/04/1954 => 1954-04-03/1954-04-23
      1712 or 13 => 1712/1713
      1712 or 1720 => ambiguous
      1950's => 195X
      1950s–60s => 1950/1969
      [195-] => 195X
      [190-?] => 1900?/1909?
      [18--] => 18XX
      440s BC => -0448/-0439
      2000s => ambiguous
      1955s => invalid_format
      eighteenth century => 17XX
      18th c. => 17XX
      1st century => 0001/0099
      5th century BC => -0499/-0400
      early 1950s => 1950/1953
      mid-1950s => 1954/1956
      late 1950s to mid-1960s => 1957/1966
      mid-late 18th century => 1734/1799
      late 18th-early 19th century => 1767/1833
      second half of the 18th century => 1750/1799
      first half of the 1950s => 1950/1954
      last quarter of the 18th century => 1775/1799
      late February 1900 => 1900-02-21/1900-02-28
      summer 1954 => 1954-06/1954-08
      winter 1954 => ambiguous
      pre-1700 => ../1700
      not before 1700 => 1700/..
      1700 or later => 1700/..
      after c.1700 => 1700~/..
      before 1700 or later => invalid_format
      CAL 1700 => 1700~
      EST JUN 1700 => 1700-06~
      BEF 7 JUN 1700 => ../1700-06-07
      BET JAN 1700 AND 3 MAR 1702 => 1700-01-01/1702-03-03
      BET 1700 => invalid_format
      FROM 1700 TO 1705 => 1700/1705
      FROM 1700 => 1700/..
      TO 1705 => ../1705
      @#DGREGORIAN@ 7 JUN 1700 => 1700-06-07
      N.S. 5–20 March 1700 => 1700-03-05/1700-03-20
      @#DJULIAN@ 7 JUN 1700 => unsupported
      7 June 1700 (O.S.) => unsupported
      1 TSH 5700 => unsupported
      11 FEB 1731/32 => unsupported
      11/2/1731/32 => unsupported
      31/12/1954 => 1954-12-31
      12/31/1954 => 1954-12-31
      05/05/1954 => 1954-05-05
      05/06/1954 => ambiguous
      7 Jun 54 => ambiguous
      29 Feb 00 => ambiguous
      54 => ambiguous
      31 June 1954 => invalid_day
      June 7 => missing_year
      19540 => invalid_year
      195² => invalid_format
      b. c. 1750 => invalid_format
      1954-06-07T10:00Z => has_time
      1954, cast 1960 => invalid_format
      Unknown => empty
      [n.d.] => empty
      date not known => empty
      0000-00-00 => empty
    `),
  )('%s is %s', (text, expected) => expect(outcome(text)).toBe(expected));
});

describe('other languages', () => {
  it.each(
    rows(`
      de => 7. Juni 1954 => 1954-06-07
      de => 5.6.1954 => 1954-06-05
      de => zwischen 1700 und 1705 => 1700/1705
      de => 2. Hälfte des 18. Jh. => 1750/1799
      de => ABT 3 OCT 1700 => 1700-10-03~
      de => o. J. => empty
      fr => 1er fevrier 1954 => 1954-02-01
      fr => fin du XVIIIe siècle => 1767/1799
      fr => avant 1700 => ../1700
      es => mediados del siglo XVIII => 1734/1766
      es => de 1700 a 1705 => 1700/1705
      it => prima metà del XVIII secolo => 1700/1749
      pt => por volta de 1700 => 1700~
      nl => 18e eeuw => 17XX
      pl => lata 80. XX wieku => 198X
      pl => 7 VI 1954 r. => 1954-06-07
      ru => конец XVIII в. => 1767/1799
      ru => с 1700 по 1705 гг. => 1700/1705
      ja => 18世紀末 => 1767/1799
      ja => 1954年6月5日～9日 => 1954-06-05/1954-06-09
      ja => 1954年～ => 1954/..
      ja => 1700年から1705年まで => 1700/1705
      ja => 昭和55年 => unsupported
      zh => 20世纪80年代 => 198X
      ko => 1950년대 초 => 1950/1953
      fi => 7. kesäkuuta 1954 => 1954-06-07
      dyo => Su 1954 => invalid_format
      ku => adr 1954 => 1954-03
      en-GB => 05/06/1954 => 1954-06-05
      en-US => 05/06/1954 => 1954-05-06
      en-US => 31/12/1954 => invalid_month
    `),
  )('%s: %s is %s', (locale, text, expected) => expect(outcome(text, { locale })).toBe(expected));
});

describe('ambiguity', () => {
  it('lists the candidates and the option', () => {
    const issue = {
      candidates: ['1954-06-05', '1954-05-06'],
      message: expect.stringContaining('"order"'),
    };
    expect(() => parseText('05/06/1954')).toThrow(expect.objectContaining(issue));
    expect(safeParseText('1900s').issue.candidates).toEqual(['190X', '19XX']);
  });

  it('is settled by options', () => {
    expect(outcome('05/06/1954', { order: 'MDY', locale: 'de' })).toBe('1954-05-06');
    expect(outcome('7 Jun 54', { century: 1800 })).toBe('1854-06-07');
    expect(outcome('54/06/07', { century: 1900, order: 'YMD' })).toBe('1954-06-07');
    expect(outcome('the 50s', { century: 1900 })).toBe('195X');
  });

  it.each([{ order: 'DM' }, { century: 19 }, { locale: 'not a tag' }])(
    'refuses the options %j',
    (options) => {
      expect(() => safeParseText('1954', options)).toThrow(
        expect.objectContaining({ code: 'invalid_option' }),
      );
    },
  );
});

it('refuses long text unread', () => expect(outcome('1954'.padEnd(257))).toBe('too_long'));

it('never throws from the safe forms, and gives only valid values', () => {
  const pieces =
    '1954|54|7|18--|xx|;|vers|quarter|i.e.|±|germinal|C|s.|ex.|0|12|00|0000|99999|June|BC|AD|c.|?|-|–|/|.|,| | |s|th|century|XIX|early|winter|or|to|before|BET|AND|(|)|[|]|{|}|..|X|~|%|Y|S|E|年|月|first|Mon'.split(
      '|',
    );
  const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((list) => list.join(''));
  const mutated = fc
    .tuple(
      fc.constantFrom(
        'c. 5–20 March 1980',
        'BET 1 JAN 1700 AND 1705',
        '[1760-01,1760-02..]',
        '2004-06~-11/2005',
      ),
      fc.nat(24),
      fc.nat(3),
      fc.string({ unit: 'binary', maxLength: 2 }),
    )
    .map(([text, at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut));
  const input = fc.oneof(soup, soup, mutated, fc.string({ unit: 'binary' }), fc.anything());
  fc.assert(
    fc.property(input, fc.constantFrom('en', 'de', 'ja'), (text, locale) => {
      for (const result of [
        safeParseText(text, { locale }),
        extractDate(text, { locale }),
        safeParseEdtf(text),
      ]) {
        if (result.ok) expect(FuzzyDate.from(String(result.value))).toEqual(result.value);
        else expect(result.issue.message).toMatch(/\S/);
      }
    }),
    { numRuns: isWide ? 15_000 : 3000 },
  );
});
