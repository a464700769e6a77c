import { PARSER_WORDS } from '@fuzzy-date/locales';
import { describe, expect, it } from 'vitest';
import { isWide } from '../../../../../tests/support/services.js';
import { fc } from '../../../../../tests/support/arbitraries.js';
import { extractDate, safeParseText } from '../../index.js';
import { getLexicon } from '../lexicon/lexicon.js';
import { phrasesOf } from '../lexicon/phrase-list.js';
import { Tokens } from '../tokens/tokens.js';

const LOCALES = Object.keys(PARSER_WORDS);

/** A date means the same with these, by their definition. Every other role is tested, a new one too. */
const HARMLESS =
  `filler dated pointer gregorian yearMark ordinary cites reports page numbered ancient ce
  correction blank missing origin ordinalSuffix shortHalf`.split(/\s+/);

function wordsOf({ roles, parts, centuryParts, divisions, centuries, ...series }) {
  const endings = `(${phrasesOf(series.ordinalEndings).join('|')})`;
  const lists = [
    ...Object.entries(roles).flatMap(([role, list]) => (HARMLESS.includes(role) ? [] : list)),
    ...[parts, centuryParts, divisions, centuries].flatMap((table) => Object.values(table ?? {})),
    ...[series.ordinals.replaceAll('*', endings), series.decades, series.months].flatMap(
      (list) => list?.split(';') ?? [],
    ),
  ];
  return lists.flatMap((list) => phrasesOf(list));
}

const WORDS = [...new Set(Object.values(PARSER_WORDS).flatMap(wordsOf))];

/** The Dutch "of" is English too, and in the locale's own words it adds nothing. */
function isHarmlessIn(locale, word) {
  const { list } = new Tokens(word, getLexicon(locale));
  return (
    list.every(
      ({ means }) =>
        means.filler ||
        means.at ||
        means.yearMark ||
        means.dayMark ||
        means.ce ||
        means.dated ||
        means.blank ||
        means.weekday,
    ) || /^an [IVX]+$/.test(word)
  );
}

const PLACES = [
  (word, date) => `${word} ${date}`,
  (word, date) => `${date} ${word}`,
  (word, date) => `${date}, ${word}`,
  (word, date) => `${date} (${word})`,
  (word, date) => `(${word}) ${date}`,
  (word, date) => `${word}, ${date}`,
];

function isDropped(text, date, locale) {
  const bare = safeParseText(date, { locale }).value;
  return [extractDate, safeParseText].some((read) => read(text, { locale }).value?.equals(bare));
}

describe('a date word of any language is read or makes a refusal', () => {
  it.each(LOCALES)('beside a year in %s', (locale) => {
    const texts = WORDS.filter((word) => !isHarmlessIn(locale, word)).flatMap((word) =>
      PLACES.slice(0, 2).map((place) => place(word, '2004')),
    );
    expect(texts.length).toBeGreaterThan(4000);
    expect(texts.filter((text) => isDropped(text, '2004', locale))).toEqual([]);
  });

  it('beside any date, also across punctuation', () => {
    const pick = (list) => fc.constantFrom(...list);
    const dates = ['2004', '812', '11th century', 'May 2005', '3 May 2005'];
    fc.assert(
      fc.property(
        pick(LOCALES),
        pick(WORDS),
        pick(dates),
        pick(PLACES),
        (locale, word, date, place) => {
          fc.pre(!isHarmlessIn(locale, word));
          const text = place(word, date);
          expect(isDropped(text, date, locale), text).toBe(false);
        },
      ),
      { numRuns: isWide ? 8000 : 2000 },
    );
  });
});

it.each(LOCALES)('every month name that Intl has in %s stops an English year', (locale) => {
  for (const fields of [{ month: 'long' }, { month: 'short' }, { month: 'long', day: 'numeric' }]) {
    const format = new Intl.DateTimeFormat(locale, { ...fields, timeZone: 'UTC' });
    for (let month = 0; month < 12; month++) {
      const parts = format.formatToParts(Date.UTC(2001, month, 15));
      const text = `${parts.find(({ type }) => type === 'month').value} 2001`;
      expect(isDropped(text, '2001', 'en'), text).toBe(false);
    }
  }
});

it.each([
  ['en', 'engraved Marzo 1704'],
  ['en', 'engraved mars 1704'],
  ['en', 'engraved 1704 vers'],
  ['en', '1704, Marzo Roma'],
  ['en', '1704 may be later'],
  ['en', '1704 probably Flemish'],
  ['en', 'na 1704'],
  ['en', 'not 1704'],
  ['en', '310 calibrated BC'],
  ['en', '310 BCEE'],
  ['en', '310, 290 BC'],
  ['en', '310 before the vulgar reckoning'],
  ['en', '2700 radiocarbon years BP'],
  ['en', '1704 - 3 copies'],
  ['en', '1704, 52'],
  ['en', '– 2700'],
  ['en', 'the end of the long 18th century'],
  ['en', 'first decades of the 7th century'],
  ['en', '11th century, second half with additions'],
  ['en', 'Hellenistic, 2nd century'],
  ['en', 'Plate X. 1704'],
  ['cs', '1704 až 1710'],
  ['en', 'Box C12, 1704'],
  ['en', 'Henry VIII 1540'],
  ['en', 'Ker (1957) suggests a Kentish hand'],
  ['en', 'late (so Ker 1957)'],
  ['en', 'inventory 7129'],
  ['es', 'por volta de 1704'],
  ['fr', 'de 1704 à sa mort'],
  ['ja', '3000年前'],
  ['en', '1704 conjecturally'],
  ['en', '1704, dating tentative'],
  ['en', 'Midwinter 1704'],
  ['en', 'probab. 1704'],
  ['de', 'spätest. 1704'],
  ['en', '1704 (ungefähre Angabe)'],
  ['es', 'últimas décadas del siglo XVIII'],
  ['it', 'primo trentennio del XVIII secolo'],
  ['en', '14th century, France, first half'],
  ['en', '14th century (Spain), late'],
  ['en', '14th century, extreme end'],
  ['en', '14th century, last three decades'],
  ['en', '1704, London, or later'],
  ['en', '1704, possibly much later'],
  ['en', 's. xiv½'],
  ['en', 'inv. 1432, 1704'],
  ['en', 'MS 1432'],
  ['en', 'tray 432, 1704'],
  ['en', '1704..'],
])('%s: %s is refused, since a word beside the date may change it', (locale, text) => {
  expect(extractDate(text, { locale })).toMatchObject({ ok: false, rest: text });
});

it('names the word, and the option that may help', () => {
  expect(extractDate('Marzo 1704').issue.message).toMatch(/"Marzo" may change the date.*"locale"/);
});

it.each([
  ['1704 after Rubens', '1704', 'after Rubens'],
  ['27 BC - AD 14 bronze', '-0026/0014', 'bronze'],
  ['1704 (18th century)', '1704', '18th century'],
  ['MS c. 1450', '1450~', 'MS'],
  ['plate, 1704', '1704', 'plate'],
  ['1704, London, repr. 1750', '1704', 'London, repr. 1750'],
  ['carved 812, restored 1704', '0812', 'carved restored 1704'],
  ['1704... London', '1704', 'London'],
  ['d. 1704', '1704', 'd.'],
  ['1704 by Rodin', '1704', 'by Rodin'],
  ['1704 final state', '1704', 'final state'],
  ['1704, later cast', '1704', 'later cast'],
  ['1704, probably printed later', '1704', 'probably printed later'],
  ['1704 (after 1680 original)', '1704', 'after 1680 original'],
  ['1704 (after 1680)', '1704', 'after 1680'],
  ['1704, May 1710', '1704', 'May 1710'],
  ['1704, May in Paris', '1704-05', 'in Paris'],
  ['17th century, probably Flemish', '16XX', 'probably Flemish'],
  ['19th century copy of a 5th century BC original', '18XX', 'copy of a 5th century BC original'],
  ['signed and dated 1704', '1704', 'signed and dated'],
  ["Hogarth's 1735 print", '1735', "Hogarth's print"],
  ['a 19th century fake', '18XX', 'a fake'],
  ['Henry VIII, 1540', '1540', 'Henry VIII'],
  ['Rome (?), 1704', '1704', 'Rome (?)'],
  ['1890, Meiji period', '1890', 'Meiji period'],
  ['probably painted in 1704', '1704?', 'probably painted'],
  ['bronze, probably cast in 1704', '1704?', 'bronze, probably cast'],
  ['attributed to the 13th century', '12XX', 'attributed to'],
  ['letter dating from 1704', '1704', 'letter dating from'],
  ['published by 1704', '../1704', 'published'],
])('%s is %s, with a remark', (text, value, rest) => {
  const result = extractDate(text);
  expect({ ...result, value: String(result.value) }).toEqual({ ok: true, value, rest });
});

it.each(['scène de la vie au XIXe siècle', 'Louis XV - XIXe siècle'])(
  '%s has one century',
  (text) => {
    expect(String(extractDate(text, { locale: 'fr' }).value)).toBe('18XX');
  },
);

it('does not decide whether "to" after another word opens the start', () => {
  expect(extractDate('used to 1704').issue.candidates).toEqual(['../1704', '1704']);
});
