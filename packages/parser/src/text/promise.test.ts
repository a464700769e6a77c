// Each rule of the promise as a property. The texts are model-written, after forms in public catalogues.
import { hebrew, japanese, taiwan } from '../../../calendars/src/index.js';
import { PARSER_WORDS } from '@fuzzy-date/locales';
import { describe, expect, it } from 'vitest';
import { fc } from '../../../../tests/support/arbitraries.js';
import { extractDate, safeParseText } from '../index.js';
import { phrasesOf } from './lexicon/phrase-list.js';

const pick = (list) => fc.constantFrom(...(typeof list === 'string' ? list.split(' ') : list));
const between = (min, max) => fc.integer({ min, max });
const year = between(1100, 1990);
const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 150 });
const two = (number) => String(number).padStart(2, '0');

const outcome = (result) => (result.ok ? String(result.value) : result.issue.code);
const found = (text, locale = 'en', calendars = []) => extractDate(text, { locale, calendars });
const expectFound = (text, value, ...options) =>
  expect(outcome(found(text, ...options)), text).toBe(String(value));
const expectRefused = (text, ...options) => expect(found(text, ...options).ok, text).toBe(false);

const YEAR_MARK = { ja: '年', zh: '年', ko: '년' };
const unspaced = pick('ja zh ko');
const wordsOf = (...lists) => lists.flatMap((list) => phrasesOf(list));
const partsOf = (locale) => wordsOf(...Object.values(PARSER_WORDS[locale].parts));
/** Letters that are in no date word. */
const LETTERS = { ja: '山 川 田 橋', zh: '山 川 田 桥', ko: '산 강 촌 탑' };
const ROMAN = 'IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX'.split(' ');

describe('a date word is never cut out of a longer word', () => {
  const longerWord = unspaced.chain((locale) => {
    const { roles } = PARSER_WORDS[locale];
    const qualifiers = wordsOf(roles.approximate, roles.approximateAfter, roles.bce, roles.orLater);
    const short = [...partsOf(locale), ...qualifiers].filter((word) => word.length === 1);
    return fc.tuple(fc.constant(locale), pick(short), pick(LETTERS[locale]), fc.boolean());
  });
  const places = [
    (word, date) => `${word}${date}`,
    (word, date) => `${word} ${date}`,
    (word, date) => `${word}(${date})`,
    (word, date) => `${date} ${word}`,
    (word, date) => `${date}(${word})`,
  ];

  it('so the word leaves the year as it is, or refuses', () => {
    check(longerWord, year, pick(places), ([locale, inner, letter, leads], value, place) => {
      // Japanese writes no space after "1850年 頃" either, so that is no longer word.
      fc.pre(!(leads && inner === '頃'));
      const text = place(leads ? inner + letter : letter + inner, value + YEAR_MARK[locale]);
      const result = found(text, locale);
      if (result.ok) expect(outcome(result), text).toBe(String(value));
    });
  });

  it('and the number of an edition is no day', () => {
    check(year, between(1, 12), between(1, 28), pick('版 期 卷'), (value, month, nth, unit) => {
      expectFound(`${value}年${month}月 第${nth}${unit}`, `${value}-${two(month)}`, 'zh');
      const bare = `${value}年${month}月${nth}${unit}`;
      if (unit === '版') expectFound(bare, `${value}-${two(month)}`, 'zh');
      else expectRefused(bare, 'zh');
    });
  });
});

describe('a qualifier belongs to what it stands beside', () => {
  it("a period's part is not the year's", () => {
    const named = unspaced.chain((locale) =>
      fc.tuple(fc.constant(locale), pick(LETTERS[locale]), pick(partsOf(locale))),
    );
    check(named, year, fc.boolean(), ([locale, name, part], value, hasBrackets) => {
      fc.pre(!/\d/.test(part));
      const date = value + YEAR_MARK[locale];
      const period = name + name + (locale === 'ko' ? ' ' : '') + part;
      expectFound(period + (hasBrackets ? `(${date})` : ` ${date}`), value, locale);
    });
  });

  it("a remark's limit opens no end", () => {
    check(year, year, pick('pre post ante'), fc.boolean(), (value, other, limit, hasBrackets) => {
      const remark = `${limit}-${other} printing`;
      expectFound(hasBrackets ? `${value} (${remark})` : `${value}, ${remark}`, value);
    });
  });

  it("a flag reaches the year across the reign's year", () => {
    check(year, between(1, 60), (value, nth) => {
      expectFound(`${value}년(세종${nth}년) 추정`, `${value}?`, 'ko');
      expectFound(`約清道光${nth}年(${value})`, `${value}~`, 'zh-TW');
      expectFound(`조선 세종 ${nth}년(${value})경`, `${value}~`, 'ko');
    });
  });
});

describe('two datings are a range only if the text says so', () => {
  it('a building and its later change', () => {
    const change = pick(['改修', '年移築', '頃増築', '']);
    check(between(2, 63), between(2, 30), change, (built, altered, label) => {
      expectFound(`昭和${built}年／平成${altered}${label}`, 1925 + built, 'ja', [japanese]);
      const range = `${1925 + built}/${1988 + altered}`;
      expectFound(`昭和${built}年～平成${altered}年`, range, 'ja', [japanese]);
      const whole = `昭和${built}年／平成${altered}${label}`;
      expect(safeParseText(whole, { locale: 'ja', calendars: [japanese] }).ok).toBe(false);
    });
  });

  it('the number of a print and its year', () => {
    check(between(1, 100), between(100, 500), between(1800, 2020), (copy, run, value) => {
      expectFound(`${copy}/${run}, ${value}`, value);
      expectFound(`edition ${copy}/${run}, ${value}`, value);
    });
  });
});

describe("a short end takes the unit of the first end's last field", () => {
  it('a month', () => {
    check(year, between(1, 12), between(1, 9), unspaced, (value, first, last, locale) => {
      const text = `${value}.${first}-${last}`;
      if (last <= first) expectRefused(text, locale);
      else expectFound(text, `${value}-${two(first)}/${value}-${two(last)}`, locale);
    });
  });

  it('a month and a day', () => {
    check(year, between(1, 6), between(7, 12), between(2, 27), (value, first, last, day) => {
      const [start, end] = [first, last].map((month) => `${two(month)}-${two(day)}`);
      expectFound(`${value}-${start}~${end}`, `${value}-${start}/${value}-${end}`, 'zh');
    });
  });

  it("an era's year and a month", () => {
    check(between(2, 30), between(31, 63), between(2, 11), (first, last, month) => {
      const range = `${1925 + first}-${two(month)}/${1925 + last}-${two(month)}`;
      expectFound(`昭和${first}.${month}-${last}.${month}`, range, 'ja', [japanese]);
    });
  });

  it('and one date is no range', () => {
    check(year, between(1, 12), between(1, 28), (value, month, day) => {
      expectFound(`${value}---${two(day)}`, 'missing_month');
      expectFound(`1º/${two(month)}/${value}`, `${value}-${two(month)}-01`, 'pt');
    });
  });
});

describe('no date is taken from the middle of a dating', () => {
  it('with Cyrillic letters in its numerals', () => {
    check(
      between(0, 10),
      fc.infiniteStream(fc.boolean()),
      pick(['–', ' - ']),
      (at, coins, dash) => {
        const text = `${ROMAN[at]}${dash}${ROMAN[at + 1]} вв.`;
        const typed = text.replace(/X/g, () => (coins.next().value ? 'Х' : 'X'));
        expectFound(typed, `${two(at + 8)}00/${two(at + 9)}99`, 'ru');
      },
    );
  });

  it('with a start or a part that is not read', () => {
    check(pick(ROMAN), year, (numeral, value) => {
      expectRefused(`ХУШ - ${numeral} вв.`, 'ru');
      expectRefused(`p. ${numeral} w.`, 'pl');
      expectRefused(`고려시대 ~ ${value}년`, 'ko');
      expectRefused(`江戸末期 - ${value}年`, 'ja');
    });
  });

  it('with an end that is not read', () => {
    check(year, pick('年迄今 年至今 ~现在 年－现在 ~某某'), (value, end) => {
      expectRefused(value + end, 'zh');
      expectRefused(`${value}~현재`, 'ko');
    });
  });
});

describe("another calendar's mark is read or refuses", () => {
  it('the lunar one refuses', () => {
    const marks = pick(['zh 阴历', 'zh-TW 舊曆', 'zh-TW 農曆', 'ja 旧暦', 'ko 음', 'ko 음력']);
    check(marks, year, between(1, 12), between(0, 2), (entry, value, month, place) => {
      const [locale, mark] = entry.split(' ');
      const [y, m] = locale === 'ko' ? [`${value}년 `, `${month}월`] : [`${value}年`, `${month}月`];
      const text = [`${mark} ${y}${m}`, `${y}${mark} ${m}`, `${y}${m}(${mark})`][place];
      expectFound(text, 'unsupported', locale, [japanese, taiwan]);
    });
  });

  it("any escape of GEDCOM's that is not known refuses", () => {
    check(fc.stringMatching(/^[B-F]{4,8}$/), year, (name, value) => {
      expectFound(`@#D${name}@ ${value}`, 'unsupported');
    });
  });

  it('in GEDCOM it covers only its own end', () => {
    check(between(1, 4000), year, pick(['HEBREW', '@#DHEBREW@']), (first, last, mark) => {
      const { value } = found(`BET ${mark} ${first} AND ${last}`, 'en', [hebrew]);
      expect(value?.latestKey).toBe(last * 10_000 + 1231);
    });
  });
});

describe('a count of years that is not ours', () => {
  it('refuses where it is imperial', () => {
    const endings = pick(['年', '年2月11日', '年記念', '年頃']);
    check(between(2500, 2700), endings, (value, ending) => {
      expectFound(`紀元${value}${ending}`, 'unsupported', 'ja');
    });
  });

  it('refuses where it is the length of a history', () => {
    check(between(100, 2000), pick(['已有', '有', '']), (value, verb) => {
      expectFound(`${verb}${value}年的历史`, 'invalid_format', 'zh');
    });
  });
});

it('joins the listed years of an era only where they touch, and the second is no month', () => {
  check(between(2, 60), between(1, 3), pick(', 、'), (value, step, comma) => {
    const text = `昭和${value}${comma}${value + step}`;
    if (step > 1 || value < 12) expectRefused(text, 'ja', [japanese]);
    else expectFound(text, `${1925 + value}/${1926 + value}`, 'ja', [japanese]);
  });
});

describe("the locale's own word wins", () => {
  it('for every word that names a decade, or a month', () => {
    const withWords = (get) =>
      pick(
        Object.entries(PARSER_WORDS).flatMap(([locale, words]) =>
          get(words).map((word) => [locale, word]),
        ),
      );
    const decades = withWords(({ roles }) => wordsOf(roles.decadeBefore));
    check(decades, between(191, 199), ([locale, word], tens) => {
      expectFound(`${word} ${tens}0`, `${tens}X`, locale);
    });
    const months = withWords(({ months = '' }) =>
      months.split(';').flatMap((list, at) => wordsOf(list).map((word) => [word, at + 1])),
    );
    check(months, year, ([locale, [word, month]], value) => {
      expectFound(`${word} ${value}`, `${value}-${two(month)}`, locale);
    });
  });

  it("but not in GEDCOM's dates", () => {
    check(year, between(1, 31), (value, day) => {
      expectFound(`DEC ${value}`, `${value}-12`, 'pt');
      expectFound(`${day} Dec. ${value}`, `${value}-12-${two(day)}`, 'pt');
    });
  });
});
