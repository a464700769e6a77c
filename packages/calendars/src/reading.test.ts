import { FuzzyDate } from '@fuzzy-date/core';
import { extractDate, parseText, safeParseText } from '@fuzzy-date/parser';
import { describe, expect, it } from 'vitest';
import * as all from './index.js';

const { buddhist, frenchRepublican, hebrew, islamic, japanese, julian, taiwan } = all;
const calendars = Object.values(all);

/** The value, or the code with its candidates. */
const outcome = ({ value, issue }) =>
  value ? String(value) : [issue.code, ...(issue.candidates ?? [])].join(' ');

/** Takes lines of "text => outcome". */
function reads(options, table) {
  const rows = table
    .trim()
    .split(/\n\s*/)
    .map((line) => line.split(' => '));
  it.each(rows)('%s is %s', (text, expected) => {
    expect(outcome(safeParseText(text, options))).toBe(expected);
    expect(outcome(extractDate(text, options))).toBe(expected);
  });
}

describe('GEDCOM', () =>
  reads(
    { calendars },
    `
    @#DJULIAN@ 29 NOV 1290 => 1290-12-06
    JULIAN 29 FEB 1700 => 1700-03-11
    JULIAN 30 FEB 1700 => invalid_day
    @#DGREGORIAN@ 29 FEB 1700 => invalid_day
    ABT @#DJULIAN@ 1700 => 1700-01-11~/1701-01-11~
    TO JULIAN 1700 => ../1701-01-11
    BET JULIAN 1700 AND 1800 => 1700-01-11/1800-12-31
    BET @#DJULIAN@ 1700 AND @#DJULIAN@ 1710 => 1700-01-11/1711-01-11
    @#DJULIAN@ BET 1700 AND 1710 => 1700-01-11/1711-01-11
    FROM 1700 TO JULIAN 1705 => 1700-01-01/1706-01-11
    FROM JULIAN 44 BCE TO JULIAN 14 => -0044-12-30/0014-12-29
    @#DJULIAN@ 15 MAR 44 B.C. => -0043-03-13
    JULIAN 24 AUG 79 => 0079-08-22
    INT @#DJULIAN@ 1 JAN 1700 (1 Jan 1700) => 1700-01-11~
    JULIAN 19 OCT 9999 => 9999-12-31
    JULIAN 20 OCT 9999 => invalid_year
    JULIAN 10000 BCE => invalid_year
    @#DFRENCH R@ 9 THER 2 => 1794-07-27
    FRENCH_R THER 2 => 1794-07-19/1794-08-17
    FRENCH_R 6 COMP 3 => 1795-09-22
    FRENCH_R 6 COMP 4 => invalid_day
    FRENCH_R 1 VEND 15 => unsupported
    FROM 1 JAN 1790 TO FRENCH_R 1 VEND 2 => 1790-01-01/1793-09-22
    @#DFRENCH R@ 1 JAN 2 => unsupported
    @#DHEBREW@ 1 TSH 5784 => 2023-09-16
    HEBREW 1 TSH 1 => -3760-09-07
    HEBREW 30 CSH 5784 => invalid_day
    HEBREW 30 ADR 5784 => 2024-03-10
    HEBREW ADS 5784 => 2024-03-11/2024-04-08
    @#DHEBREW@ 1 ADR 5783 => 2023-02-22
    HEBREW 1 ADS 5783 => 2023-02-22
    @#DHEBREW@ 1 ADS 5783 => invalid_month
    HEBREW 5784 BCE => unsupported
    @#DROMAN@ 1700 => unsupported`,
  ));

describe('Julian marks', () =>
  reads(
    { calendars: [julian] },
    `
    15 April 1452 O.S. => 1452-04-24
    Saturday, 15 April 1452 (Old Style) => 1452-04-24
    Thursday, 15 April 1452 (Julian) => unsupported
    15 April 1452 => 1452-04-15
    15 Jan. O.S. 1700 => 1700-01-25
    1700–1710 O.S. => 1700-01-11/1711-01-11
    Julian 5–20 March 1700 => 1700-03-16/1700-03-31
    1700 O.S. – 1760 => 1700-01-11/1760-12-31
    1700 O.S. – 1760 N.S. => 1700-01-11/1760-12-31
    1700 O.S. N.S. => unsupported
    before 1452 O.S. => ../1453-01-09
    1720 ± 6 O.S. => 1714-01-12/1727-01-11
    15th century O.S. (c. 1470) => 1470-01-10~/1471-01-09~
    1450 O.S. [i.e. 1451] => 1451-01-10/1452-01-09
    12 Mar 76 O.S. => ambiguous 1876-03-24 1976-03-25 2076-03-25
    1/13 January 1900 O.S. => ambiguous 1900-01-13 1900-01-13/1900-01-25
    25 October/7 November 1917 => ambiguous 1917-11-07 1917-10-25/1917-11-07
    25 October/8 November 1917 => 1917-10-25/1917-11-08
    5 March 1700 st. v. => 1700-03-16
    5 March 1700 a. St. => 1700-03-16
    AH 1203 => unsupported`,
  ));

describe('dual dates', () =>
  reads(
    { calendars: [julian] },
    `
    15 JAN 1743/44 => 1744-01-26
    Jan 15, 1743/4 => 1744-01-26
    15 JAN 1699/1700 => 1700-01-25
    15 JAN 1699/00 => 1700-01-25
    29 FEB 1743/44 => 1744-03-11
    24 MAR 1743/44 => 1744-04-04
    20 Dec – 5 Jan 1743/44 => 1743-12-31/1744-01-16
    BET 15 JAN 1743/44 AND 20 FEB 1744/45 => 1744-01-26/1745-03-03
    15 Jan 1743[/4] => 1744-01-26
    15 Jan 1743-44 => ambiguous 1744-01-26 1743-01-15/1744-12-31
    15 Jan 1743-45 => 1743-01-15/1745-12-31
    1743/44 => 1743/1744
    1699/1700 => 1699/1700
    25 MAR 1743/44 => unsupported
    15 JAN 1743/45 => unsupported
    Jan 1980/81 => unsupported
    @#DGREGORIAN@ 15 JAN 1743/44 => unsupported`,
  ));

describe('Hebrew and Islamic dates', () =>
  reads(
    { calendars },
    `
    Tishri 1, 5784 => 2023-09-16
    Elul–Tishri 5784 => 2023-08-18/2023-10-15
    early Nisan 5784 => 2024-04-09/2024-04-18
    AM 5700–5710 => 1939-09-14/1950-09-11
    י״ז בניסן תש״מ => 1980-04-03
    א׳ אדר ב׳ ה׳תשפ״ד => 2024-03-11
    Adar 5784 => ambiguous 2024-02-10/2024-03-10 2024-03-11/2024-04-08
    Adar II 5783 => invalid_month
    ניסן תתקס״ה => invalid_year
    ניסן ד׳תתקס״ה => 1205-03-29/1205-04-27
    תנ״ך => invalid_format
    5783/84 AM => 2022-09-26/2024-10-02
    1 Tishri 784 => unsupported
    spring AM 5784 => unsupported
    1450, Hebrew => unsupported
    AH 1203 => 1788-10-02/1789-09-20
    ١٢٠٣ هـ => 1788-10-02/1789-09-20
    10 Dhu al-Hijjah 1400 => 1980-10-20
    1203–5 AH => 1788-10-02/1791-08-30
    AH 1203–1790 => 1788-10-02/1790-12-31
    AH 100–800 => ambiguous 0718-08-07/1398-09-20 0718-08-07/0800-12-31
    AH 700–1300 => ambiguous 1300-09-24/1883-11-01 1300-09-24/1300-12-31
    ١٢٠٣ هـ.ق => 1788-10-02/1789-09-20
    ١٣٥٧ هـ.ش => unsupported
    AH 5–20 Rajab 1203 => 1789-04-01/1789-04-16
    Ramadan 1517 => invalid_year
    AH 1203-04 => ambiguous 1788-12-30/1789-01-27 1788-10-02/1790-09-09
    AH 1203 [i.e. 1204] => 1789-09-21/1790-09-09
    AH 1203 [i.e. 1788] => 1788
    30 Safar 1203 => invalid_day
    Ramadan 2023 => invalid_year
    3 April 1203 AH => unsupported
    AH 9666 => invalid_year`,
  ));

describe('Republican dates', () =>
  reads(
    { calendars },
    `
    9 thermidor an II => 1794-07-27
    1er VENDEMIAIRE an 2 => 1793-09-22
    9 thermidor II => 1794-07-27
    9 therm. an II => 1794-07-27
    18 brumaire de l'an VIII de la République => 1799-11-09
    6ème jour complémentaire an XI => 1803-09-23
    fructidor - vendémiaire an III => 1794-08-18/1794-10-21
    an II-III => 1793-09-22/1795-09-22
    an II - 1810 => 1793-09-22/1810-12-31
    31 thermidor an II => invalid_day
    5 May - 9 thermidor an II => missing_year
    9 thermidor 1794 => unsupported`,
  ));

describe('eras', () => {
  reads(
    { calendars },
    `
    昭和55年4月 => 1980-04
    令和元年 => 2019-05/2019-12
    昭和64年 => 1989-01-01/1989-01-07
    明治元年 => 1868-10-23/1868-12-31
    昭和65年 => invalid_year
    平成31年5月 => invalid_month
    平成元年1月7日 => invalid_day
    昭和五十五年四月三日 => 1980-04-03
    昭和５５年４月３日 => 1980-04-03
    S55.4.3 => 1980-04-03
    昭和5-12年 => 1930/1937
    昭和5-7 => 1930/1932
    大3-10 => 1914/1921
    平成3-04 => ambiguous 1991-04 1991/1992
    昭和63年-平成2年 => 1988/1990
    昭和55年-1990年 => 1980/1990
    昭和55-6年 => 1980/1981
    Meiji 23-4 => ambiguous 1890-04 1890/1891
    昭和弐拾年 => 1945
    明治十有五年 => 1882
    明治45年7月30日 => 1912-07-30
    明治45年7月31日 => invalid_day
    大正15年12月25日 => 1926-12-25
    พ.ศ. 23 => invalid_year
    Meiji 1890 => invalid_year
    民國69年 => 1980
    民國一百零五年 => 2016
    民國前5年-民國3年 => 1907/1914
    พ.ศ. ๒๕๒๓ => 1980
    B.E. 2480 => 1937`,
  );
  reads(
    { calendars, locale: 'ja' },
    `
    昭和55年頃 => 1980~
    昭和50年代 => 1975/1984
    昭和60年代 => 1985-01-01/1989-01-07
    昭和70年代 => invalid_year
    昭和55年～ => 1980/..
    昭和3?年 => unsupported
    昭和55年4月上旬 => 1980-04-01/1980-04-10`,
  );
  reads(
    { calendars, locale: 'th' },
    `
    3 เมษายน พ.ศ. 2523 => 1980-04-03
    3 เม.ย. 2523 => 1980-04-03
    3 เม.ย. 1980 => 1980-04-03
    3 เมษายน ค.ศ. 2523 => 2523-04-03
    จ.ศ. 1200 => unsupported`,
  );
  reads({ calendars, locale: 'zh-TW' }, '大韓民國30年 => unsupported');
  reads(
    { calendars, locale: 'tr' },
    '17 Nisan 1980 => 1980-04-17\n17 Nisan 5740 => 1980-04-03\n17 Nisan 7000 (Gregorian) => 7000-04-17',
  );
});

describe('one date in two calendars', () =>
  reads(
    { calendars, locale: 'fr' },
    `
    9 thermidor an II (27 juillet 1794) => 1794-07-27
    27 juillet 1794 (9 thermidor an II) => 1794-07-27
    9 thermidor an II (28 juillet 1794) => ambiguous 1794-07-27 1794-07-28
    an II (juillet 1794) => 1794-07
    an III (1794) - an V (1797) => 1794-09-22/1797-09-21
    9 - 10 thermidor an II (27 - 28 juillet 1794) => 1794-07-27/1794-07-28
    9 thermidor (27 juillet 1794) - 1er fructidor an II (18 août 1794) => 1794-07-27/1794-08-18
    9 thermidor an II - 3 mai 1810 (27 juillet 1794 - 3 mai 1810) => 1794-07-27/1810-05-03
    avant le 9 thermidor an II (27 juillet 1794) => ../1794-07-27
    AH 1203/1788–9 => 1788-10-02/1789-09-20
    727/1326 AH => unsupported
    727/1326–739/1339 AH => unsupported
    AH 1326/727 => unsupported
    1326/727 AH => 1326
    AH 1203 = 1788 => 1788-10-02/1789-09-20
    AH 1203/1800 => ambiguous 1788-10-02/1789-09-20 1800
    AH 77/696–97 => 0696-04-13/0697-04-01
    AH 77 (696–97) => 0696-04-13/0697-04-01
    696/77 AH => 0696
    AH 1215/1800-01 => 1800-05-25/1801-05-13
    AH 1203–4/1788–90 => 1788-10-02/1790-09-09
    800–900 AH/1397–1495 => 1397-10-02/1495-09-29
    4th century AH/10th century => 0912-08-23/1009-08-30
    4th–5th century AH/10th–11th century => 0912-08-23/1106-09-08
    AH 1203/1788 – AH 1210/1795 => 1788-10-02/1796-07-06
    AH 1203/1788 – AH 1210/1799 => ambiguous 1788-10-02/1796-07-06 1788-10-02/1799-12-31
    AH 1203/1788 – 1810 => ambiguous 1788-10-02/1789-09-20 1788/1810
    5 Rajab 1203/1788–89 => 1789-04-01
    4 nivôse an XII (24 décembre 1803) - 24 décembre 1803 => ambiguous 1803-12-24
    9 thermidor an II (31 juin 1794) => invalid_day
    11 Feb 1731/2 (22 Feb 1732) => 1732-02-22
    11 Feb 1731 O.S. (22 Feb 1732 N.S.) => ambiguous 1731-02-22 1732-02-22`,
  ));

describe('the option "calendar"', () => {
  reads(
    { calendar: julian },
    `
    15 April 1452 => 1452-04-24
    1452-04-15 => 1452-04-24
    c. 1452 => 1452-01-10~/1453-01-09~
    ../1452 => ../1453-01-09
    145X => 1450-01-10/1460-01-09
    15th century => 1400-01-09/1500-01-09
    winter 1699–1700 => 1699-12-11/1700-03-11
    -0043-03-15 => -0043-03-13
    1700-02-29 => 1700-03-11
    1700-02-01/1700-02-28 => 1700-02-11/1700-03-10
    15 JAN 1743/44 => 1744-01-26
    N.S. 5–20 March 1700 => 1700-03-05/1700-03-20
    1700–1710 (Gregorian) => 1700/1710
    BET 1700 AND GREGORIAN 1800 => 1700-01-11/1800-12-31
    9999 => invalid_year`,
  );
  reads(
    { calendar: islamic },
    `
    1203-07-05 => 1789-04-01
    3 April 1980 => 1980-04-03
    AD 1788 => 1788
    1980 => invalid_year`,
  );
  reads({ calendar: hebrew }, '5784-01-01 => unsupported');
  reads({ calendar: japanese }, '1980-04 => 1980-04\n55 => missing_year');
  reads({ calendar: taiwan }, '069-04-03 => 1980-04-03\n1980 => 1980');
  reads({ calendar: frenchRepublican }, '12 => 1803-09-24/1804-09-22\n19th century => 18XX');
  reads(
    { calendar: buddhist },
    '2523-02-29 => 1980-02-29\n2524-02-29 => invalid_day\n3 Apr 66 => invalid_year',
  );

  it('is not asked about canonical strings by a validator, so the text is read first', () => {
    const parse = (text) => parseText(text, { calendar: julian });
    expect(String(FuzzyDate.safeFrom('1452-04-15', { parse }).value)).toBe('1452-04-15');
    expect(String(FuzzyDate.safeFrom(parse('1452-04-15')).value)).toBe('1452-04-24');
  });
});

it.each([
  ['born 15 April 1452 O.S. in Vinci', '1452-04-24', 'born in Vinci'],
  ['dated AH 1203, Iran', '1788-10-02/1789-09-20', 'dated Iran'],
  ['SAID TO BE 1850', '1850', 'SAID TO BE'],
  ['an X-ray, 1950', '1950', 'an X-ray'],
  ['12th century Buddhist', '11XX', 'Buddhist'],
])('extractDate takes from %s the date %s', (text, value, rest) => {
  const result = extractDate(text, { calendars });
  expect([outcome(result), result.rest]).toEqual([value, rest]);
});

it.each([
  ['Portrait of Julian 1850', { calendars }],
  ['St. Julian 1890', { calendars }],
  ['Saint-Julien 1850', { calendars, locale: 'fr' }],
  ['5 mars 1500 (a. st.)', { calendars, locale: 'fr' }],
  ['1800年3月22日 (ユリウス暦)', { locale: 'ja' }],
  ['Mac OS 1984', { calendars }],
  ['1700 in London, O.S.', { calendars }],
  ['1700 in London, N.S.', { calendar: julian }],
  ['an III (Paris 1795) - an V', { calendars }],
])('extractDate refuses %s', (text, options) => {
  expect(extractDate(text, options).ok).toBe(false);
});

it.each([
  '@#DJULIAN@ 29 NOV 1290',
  '15 JAN 1743/44',
  '9 thermidor an II',
  '昭和55年4月',
  '令和元年',
  '民國69年',
  'AH 1203',
  'พ.ศ. 2523',
  'an II',
  '15 Jan 1743[/4]',
  '1203 هـ',
])('without the options, the refusal of %s names them', (text) => {
  expect(safeParseText(text).issue.message).toContain('option "calendars"');
  expect(extractDate(text).issue.message).toContain('option "calendars"');
});

it('names the option where it lacks the calendar of the text', () => {
  expect(() => parseText('昭和55年', { calendars: [julian] })).toThrow('option "calendars"');
});

it.each([
  ['03/04/1700', julian],
  ['1600s', julian],
  ['Adar 5784', hebrew],
])('advises on %s with dates that are not converted twice', (text, calendar) => {
  const { message, candidates } = safeParseText(text, { calendar }).issue;
  const advised = /Write (.*\))/.exec(message)[1].split(' or ');
  expect(advised.map((each) => String(parseText(each, { calendar })))).toEqual(candidates);
});

it('says that two dates disagree', () => {
  expect(() => parseText('AH 1203/1800', { calendars })).toThrow('its two dates disagree');
});

it('does not take the lunar 正月 for January', () => {
  expect(safeParseText('民國69年正月十五日', { calendars, locale: 'zh-TW' }).ok).toBe(false);
});

it('says which day a calendar lacks', () => {
  expect(() => parseText('30 Safar 1203', { calendars })).toThrow(
    'There is no day 30 in Safar of the year AH 1203.',
  );
});

it.each([
  { calendars: julian },
  { calendars: ['julian'] },
  { calendar: 'julian' },
  { calendar: [julian] },
])('a wrong option throws for any text (%#)', (options) => {
  for (const read of [safeParseText, extractDate])
    expect(() => read('1980', options)).toThrow(
      expect.objectContaining({ code: 'invalid_option' }),
    );
});

it.each([
  ['明23.5', '1890-05'],
  ['明31-大3', '1898/1914'],
  ['昭3.4-6.9', '1928-04/1931-09'],
  ['大元', '1912-07-30/1912-12-31'],
  ['昭和3至9', '1928/1934'],
  ['明治20代', '1887/1896'],
  ['天明3', undefined],
  ['〔明治2-〕', undefined],
])('reads %s, as Japanese libraries write it, as %s', (text, expected) => {
  const result = extractDate(text, { locale: 'ja', calendars: [japanese] });
  expect(result.value?.toString()).toBe(expected);
});
