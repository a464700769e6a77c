// Model-written, after the forms that public catalogues use.
import { describe, expect, it } from 'vitest';
import { isWide } from '../../../../tests/support/services.js';
import { fc } from '../../../../tests/support/arbitraries.js';
import { extractDate, safeParseEdtf, safeParseText } from '../index.js';

const outcome = (result) => (result.ok ? String(result.value) : result.issue.code);

/** Rows of "locale => text => value or code". */
function check(kind, table) {
  const rows = table
    .trim()
    .split('\n')
    .map((row) => row.split('=>').map((cell) => cell.trim()));
  describe(kind, () => {
    it.each(rows)('%s: %s is %s', (locale, text, expected) => {
      const whole = safeParseText(text, { locale });
      expect(outcome(whole)).toBe(expected);
      if (whole.ok) expect(extractDate(text, { locale }).value).toEqual(whole.value);
    });
  });
}

check(
  'a comma after circa',
  `
  en => c, 1886-1887 => 1886~/1887~
  en => circa, 1886 => 1886~
  en => CA, 1950 => invalid_format
  en => Los Angeles, ca, 1950 => invalid_format
  `,
);

check(
  'qualifiers after the date',
  `
  fr => 1712 vers => 1712~
  fr => 1712 (vers) (?) => 1712%
  fr => 1712 après => 1712/..
  fr => 1712 peu avant => ../1712
  fr => 1712 jusqu'à => ../1712
  fr => 1710 années => 171X
  fr => 1710 début années => 1710/1713
  fr => 1712 entre ; 1730 et => 1712/1730
  fr => 1712 vers entre,1730 et (?) => 1712%/1730%
  fr => 1730 avant ; 1712 après => 1712/1730
  fr => 1712 ; 1713 ou => 1712/1713
  fr => 1712 ou ; 1713 ou => 1712/1713
  fr => 1712 ; 1730 ou => ambiguous
  fr => 1712 ; 1730 => ambiguous
  fr => 1712-1730 (vers) => 1712~/1730~
  fr => 1712-1730 (avant) => ambiguous
  fr => 1712 vers ; 1730 avant => 1712~/1730~
  it => 1712 post - 1730 ante => 1712/1730
  es => 1712 (Después de) => 1712/..
  es => 1712[ca]-1730[ca] => 1712~/1730~
  en => 1712-15 c. => 1712~/1715~
  en => May, perhaps 1712 => missing_year
  en => 1712, perhaps => 1712?
  en => (?)1712 => 1712?
  en => 1712 > => invalid_format
  `,
);

check(
  'parts of a period',
  `
  en => 11th century, first half => 1000/1049
  en => 11th century (end) => 1067/1099
  en => 11th century (?), last quarter => 1075?/1099?
  en => 11th century, second or third quarter => 1025/1074
  en => 11th century, first quarter or middle => 1000/1066
  en => 11th century, early to mid => 1000/1066
  en => 11th century, late, or 12th century, early => 1067/1133
  en => 11th century, late-12th century, early => 1067/1133
  en => 11th century, mid-12th century => ambiguous
  en => 11th century, third quarter (after 1055) => 1055/1074
  en => 11th century, middle (c. 1060–70) => 1060~/1070~
  en => second or third quarter of the 8th century => 0725/0774
  en => second or third quarter of the 3rd century => ambiguous
  en => 2nd – first half of 3rd century => 0100/0249
  en => first decade of the 20th century => 190X
  en => later 3rd or earlier 2nd century BC => -0249/-0150
  en => fifth quarter of the 11th century => unsupported
  en => turn of the 18th and 19th centuries => 1767/1833
  en => turn of the 19th century => invalid_format
  en => 11th century, probably first half => 1000?/1049?
  en => 11th century, in the middle => 1034/1066
  en => mid-to-late 11th century => 1034/1099
  en => 1930, mid-1940s => invalid_format
  fr => 4e quart 1er siècle av JC ; 1er quart 1er siècle => -0024/0024
  en => early to mid 1930s => 1930/1936
  de => Mitte bis Ende 16. Jh. => 1534/1599
  es => de principios a mediados del siglo XVI => 1500/1566
  it => prima metà del 1500 => ambiguous
  it => II-metà III sec. => 0100/0266
  it => dal 2 a metà maggio 1930 => 1930-05-02/1930-05-20
  en => 2 – May 1930 => invalid_format
  it => primi anni 1930 => 1930/1933
  it => primi anni del XVI secolo => 1500/1533
  fr => dernières années du XVIe siècle => 1567/1599
  es => a mediados del siglo XVI => 1534/1566
  es => del siglo XV a siglo XVI => 1400/1599
  en => 1930s, late => 1937/1939
  fr => 3e quart 16e siècle => 1550/1574
  fr => 1er quart 3e siècle av JC => -0299/-0275
  fr => 4e quart 16e siècle;1er quart 17e siècle => 1575/1624
  fr => 16e siècle ; 18e siècle => ambiguous
  fr => limite 16e siècle 17e siècle => 1567/1633
  fr => 1er-2e quart 16e siècle => 1500/1549
  fr => milieu du XIIe à la fin du XIIIe siècle => 1134/1299
  fr => 20e siècle (années 1920) => 192X
  fr => fin XVIe => 1567/1599
  de => 2. H. 16. Jh. => 1550/1599
  de => 1. V. 16. Jh. => 1500/1524
  de => 1. V. 1850 => 1850-05-01
  de => 20. Jh., 60er Jahre => 196X
  de => Wende vom 18. zum 19. Jahrhundert => 1767/1833
  es => 2.ª mitad s. XVI => 1550/1599
  es => Finales del siglo XV - Primer cuarto del XVI => 1467/1524
  es => años veinte del siglo XX => 192X
  it => sec. II metà => 0134/0166
  it => II metà del XV sec. => 1450/1499
  it => secc. XV/ XVI fine/ inizio => 1467/1533
  it => seconda metà del '700 => 1750/1799
  it => anni Trenta del Novecento => 193X
  nl => 4de kwart 16de eeuw - 1ste kwart 17de eeuw => 1575/1624
  nl => 16e eeuw (2e helft) => 1550/1599
  pl => lata 20.-30. XX w. => 1920/1939
  ru => рубеж XIX-XX вв. => 1867/1933
  ja => 1980年前半 => 1980-01/1980-06
  zh => 1980年前后 => 1980~
  `,
);

// prettier-ignore
const EVERY_LANGUAGE = {
  de: ['zweite Hälfte des sechzehnten Jahrhunderts', '2. Drittel 16. Jh.', 'letztes Viertel 16. Jh.', 'Herbst 1904', '3. Jahrtausend v. Chr.'],
  en: ['second half of the sixteenth century', '2nd third of the 16th c.', 'last quarter of C16', 'autumn 1904', '3rd millennium BC'],
  es: ['segunda mitad del siglo dieciséis', '2º tercio del siglo XVI', 'último cuarto del s. XVI', 'otoño de 1904', 'III milenio a.C.'],
  fr: ['seconde moitié du seizième siècle', '2e tiers du XVIe s.', 'dernier quart 16e siècle', 'automne 1904', 'IIIe millénaire av JC'],
  it: ['seconda metà del sedicesimo secolo', '2° terzo del XVI sec.', 'ultimo quarto del Cinquecento', 'autunno 1904', 'III millennio a.C.'],
  ja: ['十六世紀後半', '16世紀第2三半期', '16世紀第4四半期', '1904年秋', '紀元前3千年紀'],
  ko: ['십육 세기 후반기', '16세기 중엽', '16세기 4/4분기', '1904년 가을', '기원전 3천년기'],
  nl: ['tweede helft van de zestiende eeuw', '2de derde 16de eeuw', 'laatste kwart 16e eeuw', 'herfst 1904', '3e millennium v.Chr.'],
  pl: ['druga połowa szesnastego wieku', '2. tercja XVI w.', 'ostatnia ćwierć XVI wieku', 'jesień 1904', 'III tysiąclecie p.n.e.'],
  pt: ['segunda metade do décimo sexto século', '2º terço do séc. XVI', 'último quartel do século XVI', 'outono de 1904', 'III milénio a.C.'],
  ru: ['вторая половина шестнадцатого века', '2-я треть XVI в.', 'последняя четверть XVI века', 'осень 1904 г.', 'III тыс. до н. э.'],
  zh: ['十六世纪下半叶', '16世纪第二个三分之一', '16世纪最后四分之一', '1904年秋', '公元前3千纪'],
};

it.each(Object.entries(EVERY_LANGUAGE))(
  '%s has halves, thirds, quarters, seasons and millennia',
  (locale, texts) => {
    expect(texts.map((text) => outcome(safeParseText(text, { locale })))).toEqual([
      '1550/1599',
      '1534/1566',
      '1575/1599',
      '1904-09/1904-11',
      '-2999/-2000',
    ]);
  },
);

check(
  'seasons and quarters of a year',
  `
  en => 1904, spring => 1904-03/1904-05
  en => winter 1904–05 => 1904-12/1905-02
  en => winter/spring 1904–05 => 1904-12/1905-05
  en => autumn/winter 1904 => 1904-09/1905-02
  de => Winter 1911/12 => 1911-12/1912-02
  de => 1911/1912 (Winter) => 1911-12/1912-02
  en => Sep Qtr 1904 => 1904-07/1904-09
  en => Jan Qtr 1904 => unsupported
  en => 1904 Q2 => 1904-04/1904-06
  en => 30 Nov–2 Feb 1904 => 1903-11-30/1904-02-02
  en => 1903 Dec 30 – Jan 2 => 1903-12-30/1904-01-02
  en => June–March 1904 => reversed_range
  `,
);

check(
  'centuries and Roman numerals',
  `
  en => s. xi => 10XX
  en => s. xi med. => 1034/1066
  en => s.xiiin => 1100/1133
  en => s. xi2 => 1050/1099
  en => s. xi² => 1050/1099
  en => s. xi 2/4 => 1025/1049
  en => s. xi¾ => 1050/1074
  en => s. xi ex. – xii in. => 1067/1133
  en => s. xi/xii => 1000/1199
  en => C9 => 08XX
  en => late C9 BC – C8 BC => -0832/-0700
  en => c9 AD => ambiguous
  en => c. 9 AD => 0009~
  en => C9 March 1904 => 1904-03-09~
  en => early 9th BC => -0899/-0866
  en => 9th => invalid_format
  en => 9th and 10th centuries => 0800/0999
  en => 69 CE – 2nd century => 0069/0199
  it => IX-VIII a.C. => -0899/-0700
  fr => XIIe-XIIIe s. => 1100/1299
  en => vii.1904 => 1904-07
  en => 1904-vii-9 => 1904-07-09
  fr => v. 1904 => 1904~
  de => 50 v. - 50 n. Chr. => -0049/0050
  en => M.DCC.XII. => 1712
  en => MDCCXII [1712] => 1712
  `,
);

check(
  'eras and numbers',
  `
  fr => 310 av JC => -0309
  fr => 310 av.J.C. vers => -0309~
  fr => 310 av. => ambiguous
  fr => 1er siècle av JC ; 1er siècle => -0099/0099
  fr => 50 av JC entre ; 30 et => ambiguous
  en => 2700 cal BC => -2699
  en => between 500 BC and 450 => -0499/-0449
  en => from 500 BC to 200 => ambiguous
  en => 2,700–2,500 BC => -2699/-2499
  de => 2.700 v. Chr. => -2699
  fr => 2 700 av. J.-C. => -2699
  es => 1.712 => ambiguous
  en => May 3,812 => 0812-05-03
  en => 1-100 AD => 0001/0100
  en => 1712 +/- 5 years => 1707/1717
  en => 310 ± 10 BC => -0319/-0299
  en => May 1712 ± 5 => invalid_format
  en => 1712 × 1730 => 1712/1730
  en => 1712 x 2 => invalid_format
  en => 687x702 => 0687/0702
  es => 1701=1725 => 1701/1725
  en => 1712 and 1730 => 1712/1730
  `,
);

check(
  'open ends',
  `
  en => 1904– => 1904/..
  en => 1904-? => 1904/..
  en => ?-1904 => ../1904
  en => 190- => ambiguous
  en => 812-?830 => 0812?/0830?
  en => after 1904 and before 1910 => 1904/1910
  nl => 1904 - voor 1910 => 1904/1910
  nl => in of na 1904 - in of voor 1910 => 1904/1910
  nl => 1904 - na 1910 => 1904/..
  nl => na 1904 - 1910 => ambiguous
  de => um/nach 1904 => 1904~/..
  `,
);

check(
  'library, citation and ISO forms',
  `
  en => [16--?] => 1600?/1699?
  en => 16uu-171u => 1600/1719
  en => 1uuu => 1000/1999
  en => 12 May 16?? => unsupported
  en => 17[12] => 1712
  en => 5 May 1712 [i.e. 1713] => 1713-05-05
  en => 5 [i.e. 6] May 1712 => 1712-05-06
  en => 1712 [i.e. ca. 1713] => 1713~
  de => o. J. (um 1712) => 1712~
  en => [1712]–[1714] => 1712/1714
  en => ©1904 => 1904
  en => 19040709 => 1904-07-09
  en => 19041309 => invalid_month
  en => 1904-07-xx => 1904-07
  en => ??.??.1904 => 1904
  en => 1904-??-09 => missing_month
  en => --07-09 => missing_year
  en => 9 [July?] 1904 => 1904-07-09?
  en => 1904, 9 July => 1904-07-09
  en => 1904-?07-09 => 1904-07-09?
  en => 1904~-07-09 => 1904-07-09~
  en => 1904?-07 => ambiguous
  en => 1904-07/11 => 1904-07/1904-11
  en => 1904-07-09/12 => 1904-07-09/1904-07-12
  en => 1904-07-09/08-01 => 1904-07-09/1904-08-01
  en => 1904_1910 => 1904/1910
  en => INT 1904 (aged six in 1910) => 1904~
  `,
);

it('EDTF takes fractions of a second', () => {
  expect(outcome(safeParseEdtf('1904-07-09T23:59:59.999-05:00'))).toBe('1904-07-09');
});

describe("GEDCOM 7's Gregorian grammar", () => {
  const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
  const pad = (number, digits) => String(Math.abs(number)).padStart(digits, '0');
  const date = (years) =>
    fc
      .tuple(years, fc.boolean(), fc.nat(12), fc.nat(28), fc.constantFrom('', '', 'GREGORIAN'))
      .map(([count, isBce, month, anyDay, calendar]) => {
        const day = month && anyDay;
        const year = isBce ? 1 - count : count;
        const words = [calendar, day, MONTHS[month - 1], count, isBce && 'BCE'];
        const iso = [
          (year < 0 ? '-' : '') + pad(year, 4),
          month && pad(month, 2),
          day && pad(day, 2),
        ];
        return { year, text: words.filter(Boolean).join(' '), iso: iso.filter(Boolean).join('-') };
      });
  const FORMS = [
    (one) => [one.text, one.iso],
    ...['ABT', 'CAL', 'EST'].map((word) => (one) => [`${word} ${one.text}`, `${one.iso}~`]),
    ...['BEF', 'TO'].map((word) => (one) => [`${word} ${one.text}`, `../${one.iso}`]),
    ...['AFT', 'FROM'].map((word) => (one) => [`${word} ${one.text}`, `${one.iso}/..`]),
    (one, other) => [`BET ${one.text} AND ${other.text}`, `${one.iso}/${other.iso}`],
    (one, other) => [`FROM ${one.text} TO ${other.text}`, `${one.iso}/${other.iso}`],
  ];

  it.each([
    ['from the year 100 on', fc.integer({ min: 100, max: 2100 }), {}],
    ['in any year, with century 0', fc.integer({ min: 1, max: 130 }), { century: 0 }],
  ])('is read %s', (_, years, options) => {
    fc.assert(
      fc.property(date(years), date(years), fc.constantFrom(...FORMS), (a, b, form) => {
        fc.pre(a.year !== b.year);
        const [text, iso] = a.year < b.year ? form(a, b) : form(b, a);
        const { value } = safeParseEdtf(iso);
        expect(safeParseText(text, options), text).toEqual({ ok: true, value });
        expect(extractDate(text, options), text).toEqual({ ok: true, value, rest: '' });
      }),
      { numRuns: isWide ? 3000 : 1000 },
    );
  });

  it.each([
    ['BET 44 BCE AND 14', '-0043/0014'],
    ['FROM JAN 100 BCE TO JAN 20', '-0099-01/0020-01'],
    ['ABT 5', '0005~'],
    ['ABT 79', 'ambiguous'],
  ])('%s is %s', (text, expected) => expect(outcome(safeParseText(text))).toBe(expected));
});

check(
  'a plural of decades covers both ends',
  `
  fr => années 1950-1960 => 1950/1969
  fr => années 1950 et 1960 => 1950/1969
  fr => années 1880-1900 => 1880/1909
  fr => 1950s => 195X
  fr => années 1950-60 => 1950/1969
  fr => années 1950-1965 => 1950/1965
  nl => jaren 1950-1960 => 1950/1969
  es => décadas de 1950-1960 => 1950/1969
  es => década de 1950-1960 => 1950/1960
  es => años 1950-1960 => ambiguous
  `,
);

check(
  'Italian hundreds',
  `
  it => fine dell'700 => 1767/1799
  it => inizio dell’800 => 1800/1833
  it => nell'800 => ambiguous
  it => prima metà del 600 => ambiguous
  it => fine 812 => 0812-09/0812-12
  it => secondo Ottocento => 1850/1899
  it => fine/inizio secc. XVI/XVII => 1567/1633
  `,
);

check(
  'a short number after a year',
  `
  en => c. 1803-09 => ambiguous
  en => 1803-09 ca. => ambiguous
  en => c. 1895-10 => ambiguous
  en => c. 1850-03 => 1850-03~
  en => 1803-09 => 1803-09
  de => um 1600/10 => 1600~/1610~
  de => um 1600/12 => 1600~/1612~
  en => 1603/4 => 1603/1604
  en => 1603/9 => ambiguous
  ja => 1603/4 => 1603-04
  `,
);

check(
  'no end is lost',
  `
  en => 1712 -> 1730 => 1712/1730
  en => 1712..1730 => 1712/1730
  en => ..1712 => invalid_format
  en => 1712… => invalid_format
  nl => in of na 1712 - 1730 => 1712/1730
  it => post 1712 - ca 1730 => 1712~/1730~
  it => 1712 post - 1730 ca => 1712~/1730~
  fr => 1712 après ; 1730 vers => 1712~/1730~
  fr => 1730 vers ; 1712 avant => reversed_range
  de => 2.05.-7.06.1712 => 1712-05-02/1712-06-07
  en => 2.05.-7.06.1712 => ambiguous
  de => 2. Jh. v. - 1. Jh. n. Chr. => -0199/0099
  es => 200 a.C.=1 a.C. => -0199/0000
  en => 1212 (?) x 1230 => 1212?/1230?
  en => s. xiv in.-med. => 1300/1366
  en => 1712, perhaps 1730 => ambiguous
  `,
);

check(
  'single letters',
  `
  nl => v. 1712 => invalid_format
  de => v.1712 => invalid_format
  pl => V 1712 => 1712-05
  en => v.1912 => 1912-05
  nl => 18e eeuw (A) => invalid_format
  de => A. 18. Jh. => 1700/1733
  de => M. 18. Jh. => 1734/1766
  de => E. 18. Jh. => 1767/1799
  de => E. 18./A. 19. Jh. => 1767/1833
  de => M. 1712 => invalid_format
  `,
);

check(
  'GEDCOM’s eras hold only in its own spelling',
  `
  en => BET 200 AND 150 BCE => reversed_range
  en => FROM 200 TO 150 BCE => reversed_range
  en => between 200 and 150 BCE => -0199/-0149
  en => Bet 600 BC and 500 => -0599/-0499
  `,
);

check(
  'rarer spellings',
  `
  es => 300 adC => -0299
  nl => 300 v. Kr. => -0299
  de => vermutl. 1712 => 1712?
  fr => à compter de 1712 => 1712/..
  en => predates 1712 => ../1712
  en => 1712 at the very latest => ../1712
  en => 1712 (approximate) => 1712~
  en => Feby 1712 => 1712-02
  es => 1712, mayo, 3 => 1712-05-03
  en => Cent. xiv => 13XX
  en => 14th century, middle (c. 1370) => 1370~
  fi => 3.500 eKr. => ambiguous
  `,
);

check(
  'Polish registers',
  `
  pl => XVII => 16XX
  pl => XVw => 14XX
  pl => XIVw => 13XX
  pl => XVII/XVIII => 1600/1799
  pl => k. XVI - pocz. XVII => 1567/1633
  pl => l. 40. XIX => 184X
  pl => k. l. 30. XX => 1937/1939
  pl => l. 70-80. XIX => 1870/1889
  pl => l. 1903-1908 => 1903/1908
  pl => w latach 1920-1930 => 1920/1930
  pl => lata 1880-90 => 1880/1890
  pl => lata 1920.-1930. => 1920/1939
  pl => 1905-10 r. => ambiguous
  pl => ost. ćw. XVIII w. => 1775/1799
  pl => XIV, XVIII => ambiguous
  pl => 1 ćw. XX (ok. 1912) => 1912~
  pl => XI 1918 => 1918-11
  pl => X-XII 1920 => invalid_format
  pl => nieustalona => empty
`,
);

check(
  'Russian catalogues',
  `
  ru => нач. ХIХ в. => 1800/1833
  ru => Х в. => 09XX
  ru => 33 от Р. Х. => 0033
  ru => к. ХVI - н. ХVII в. => 1567/1633
  ru => сер. XVIIв. => 1634/1666
  ru => кон. II – 1-я пол. III в. => 0167/0249
  ru => oк. 1250 г. => 1250~
  ru => 1960 - е гг. => 196X
  ru => «5» июня [1951] г. => 1951-06-05
  ru => 612, 627 или 642 гг. => ambiguous
  ru => не установлена => empty
  ru => вт. пол. XII в. => 1150/1199
  ru => перв. полов. XII в. => 1100/1149
  ru => 20-е–30-е годы XII века => 1120/1139
  ru => 20-е–30-е апреля 1950 => 1950-04-20/1950-04-30
  ru => 1190-е – 1200-е гг. => 1190/1209
  ru => вероятно, XII в. => 1100?/1199?
  ru => в лето 6576 => unsupported
`,
);

check(
  'Portuguese museums',
  `
  pt => Déc. de 1970 => 197X
  pt => por volta da década de 1970 => 1970~/1979~
  pt => Século XVII - 2ª metade => 1650/1699
  pt => Século XVIII > 1770 => invalid_format
  pt => Não informada => empty
`,
);

check(
  'Chinese, Japanese and Korean records',
  `
  zh => 一九七八年三月五日 => 1978-03-05
  zh => 二○○三年 => 2003
  zh => 公元九六〇年 => 0960
  zh => 1120一1135 => 1120/1135
  zh => 1962年7月份 => 1962-07
  zh => 1931年4-6月 => 1931-04/1931-06
  zh => 1998年起 => 1998/..
  zh => 1905-10年 => 1905/1910
  zh => 20世纪50-60年代 => 1950/1969
  ko => 1985년~ => 1985/..
  zh => 已有800年的历史 => invalid_format
  zh => 时代不详 => empty
  ja => 〔1931〕 => 1931
  ja => 〔出版年不明〕 => empty
  ko => 1961∼1965 => 1961/1965
  ko => 기원전 1세기대∼기원 3세기대 => -0099/0299
  ko => 시대 미상 => empty
`,
);

check(
  'clinical data, and rarer forms',
  `
  en => 2015---- => 2015
  en => 2015-06-- => 2015-06
  en => --1104 => missing_year
  en => 1850---55 => 1850/1855
  en => 2016-22/2017-23 => 2016-06/2017-11
  en => 1920-21/1922-23 => 1920/1923
  en => BET AFT 1790 AND BEF 1802 => 1790/1802
  en => late 17thC => 1667/1699
  en => 3d quarter of the 6th century => 0550/0574
  en => undated c. 1890 => 1890~
  en => 1510+ => 1510/..
  en => 1620-3+12 => 1617/1632
  en => 1980-04+02 => invalid_format
  en => 15th century (after 1480), or 16th century, early => 1480/1533
  fr => 1890 ou postérieur => 1890/..
  it => III e V secolo => 0200/0499
`,
);

check(
  'doubts, turns and parts cut short',
  `
  ru => XII (?) в. => 1100?/1199?
  ru => конец XII? в. => 1167?/1199?
  ru => XII(?)–XIII вв. => 1100?/1299?
  en => 12th (?) century => 1100?/1199?
  en => 5 (?) c. 1850 => invalid_format
  ru => рубеж 1120-х – 1130-х гг. => 1127/1133
  ru => рубеж 1920–1930-х гг. => 1927/1933
  ru => рубеж 20–30-х гг. XII в. => 1127/1133
  ru => рубеж 1120-х – 1140-х гг. => invalid_format
  ru => рубеж 1120-х гг. => invalid_format
  ru => первые десятилетия XIII в. => 1200/1233
  ru => не ранее последних десятилетий XII в. => 1167/..
  ru => в последние годы XII в. => 1167/1199
  pl => 2 p. XIX => 1850/1899
  pl => II p. XIX w. => 1850/1899
  pl => 2 p. XIX - 1 p. XX w. => 1850/1949
  pl => 2 p.n.e. => -0001
  ja => 紀元1940年 => 1940
  ja => 紀元後2600年 => 2600
  ja => 紀元2600年 => unsupported
`,
);

it.each([
  ['ja', '紀元2600年(1940)', '1940', '紀元2600年'],
  ['ru', 'Николай II в Ливадии, 1910', '1910', 'Николай II в Ливадии'],
  ['ru', 'Николай II (?) в Ливадии, 1910', '1910', 'Николай II (?) в Ливадии'],
  ['ru', 'Петр I (?) в 1703 г.', '1703', 'Петр I (?)'],
  ['ru', '1850-55 в Москве', '1850/1855', 'в Москве'],
  ['ru', 'Икона XIX в Россия', '18XX', 'Икона Россия'],
  ['en', 'This map is from 1788.', '1788', 'This map is from'],
  ['de', '(Guss 1950) 1911 – 1913', '1911/1913', 'Guss 1950'],
  ['ko', '조선 숙종 9년(1683)', '1683', '조선 숙종 9년'],
  ['zh', '2008年(戊子年)2月20日', '2008-02-20', '戊子年'],
  ['ko', '1640년 건립 추정', '1640?', '건립 추정'],
  ['ja', '宝暦5年(1755)／天保8年(1837)増築', '1755', '宝暦5年 天保8年(1837)増築'],
  ['ru', 'Иванов Н. XIX в.', '18XX', 'Иванов Н.'],
  ['pl', 'tom XIV, 1950', '1950', 'tom XIV'],
  ['zh', '1927年起义', '1927', '起义'],
  ['zh', '西夏（1038-1227年）', '1038/1227', '西夏'],
  ['ja', '1932年／2000年改修', '1932', '2000年改修'],
  ['pl', 'XIV, XVIII, XX', '13XX', 'XVIII, XX'],
  ['pl', '1 poł. XVII, 2 poł. XVIII w.', '1600/1649', '2 poł. XVIII w.'],
  ['zh', '2008年3月1日起施行', '2008-03-01', '起施行'],
  ['ja', '1950年4月3発行', '1950-04-03', '発行'],
  ['ja', '1950年4月3版', '1950-04', '3版'],
  ['ja', '1950年初版', '1950', '初版'],
])('%s: %s is %s, with a remark', (locale, text, value, rest) => {
  const result = extractDate(text, { locale });
  expect([outcome(result), result.rest]).toEqual([value, rest]);
});

it.each([
  ['pl', 'p. XIX'],
  ['pl', 'p. XIX w.'],
  ['pl', '2 p. 1850'],
  ['pl', 'XIV, XVI lub XVIII'],
  ['pl', 'XV, XII w. p.n.e.'],
  ['ru', '6562 (1054) г.'],
  ['zh', '1950年腊月初八'],
  ['ja', '1950年4月3訂'],
])('%s: no date is taken out of %s', (locale, text) => {
  expect(extractDate(text, { locale }).ok).toBe(false);
});

it.each([
  ['光绪8年(1882)三月', /lunar/],
  ['洪武三年至永乐五年(1407)', /only one end/],
])('%s is refused, since the brackets give only a piece of it', (text, cause) => {
  expect(extractDate(text, { locale: 'zh' }).issue.message).toMatch(cause);
});
