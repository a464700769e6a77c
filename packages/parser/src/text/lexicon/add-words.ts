import type { ParserWords, PartName, PhraseList } from '@fuzzy-date/locales';
import { type Division, NAMED_PARTS } from './parts.js';
import { fold } from './fold.js';
import { Meaning, type Role } from './meaning.js';
import { phrasesOf } from './phrase-list.js';
import type { Phrases } from './phrases.js';

const SYMBOLS: Partial<Record<Role, string[]>> = {
  approximate: ['~', '≈', '±', '+/-'],
  approximateAfter: ['~'],
  uncertain: ['?', '¿'],
  uncertainAfter: ['?', '??', '؟'],
  plusMinus: ['±', '+/-'],
  orLater: ['+'],
  before: ['≤', '<', '<='],
  after: ['≥', '>', '>='],
  to: ['-', '–', '/', '~', '×', '->', '–>'],
  yearsTo: ['_'],
  hyphen: ['-'],
  dash: ['-', '–'],
  slash: ['/'],
  dot: ['.', '。', '\\'],
  comma: [',', '،', '、'],
  semicolon: [';'],
  colon: [':'],
  open: ['(', '['],
  close: [')', ']'],
  // The "??" of "?? JAN 1850" is an unknown day, and no doubt about the rest.
  filler: ["'", '??'],
  unread: ['→', '←', '≠', '%', '+', '½', '¼', '¾', '⅓', '⅔'],
};

const ROMAN_UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];
const ROMAN_NUMERALS = ['', 'x', 'xx'].flatMap((tens) => ROMAN_UNITS.map((units) => tens + units));

const entries = <Key extends string>(lists: Partial<Record<Key, PhraseList>> = {}) =>
  Object.entries(lists) as [Key, PhraseList][];

export function addSymbols(phrases: Phrases): void {
  for (const [role, symbols] of Object.entries(SYMBOLS)) {
    for (const symbol of symbols) {
      // A hyphen in a phrase would stand for any gap, and be trimmed.
      const meaning = phrases.meaningOf(symbol.replace('/-', '/ '));
      meaning.addRole(role as Role);
      meaning.addRole('symbol');
    }
  }
  ROMAN_NUMERALS.forEach((numeral, value) => {
    if (value) phrases.meaningOf(numeral).roman = value;
  });
}

/** "XIXe" and "xiiex" are one word each. */
function addRomanCompounds(phrases: Phrases, { roles, centuryParts }: ParserWords): void {
  const addEach = (endings: PhraseList | undefined, describe: (meaning: Meaning) => void) => {
    const folded = phrasesOf(endings).map((phrase) => fold(phrase).text);
    // Upwards, so that the longer numeral wins where two compounds are spelt alike.
    for (let value = 1; value < ROMAN_NUMERALS.length; value++) {
      const numeral = ROMAN_NUMERALS[value] as string;
      for (const ending of folded) {
        const meaning = phrases.meaningOf(numeral + ending);
        if (meaning.roman && meaning.roman !== value) {
          const shorter = new Meaning();
          shorter.roman = meaning.roman;
          describe(shorter);
          const start = numeral.slice(0, -1).toUpperCase() + numeral.slice(-1);
          meaning.shorterRoman = { start, meaning: shorter };
        }
        meaning.roman = value;
        describe(meaning);
      }
    }
  };
  addEach(roles.ordinalSuffix, (meaning) => (meaning.isRomanOrdinal = true));
  for (const [name, list] of entries(centuryParts))
    addEach(list, (meaning) => (meaning.centuryPart = NAMED_PARTS[name]));
}

/** @param withCompounds Whether Roman numerals take the language's endings, which makes many short words. */
export function addWords(phrases: Phrases, words: ParserWords, withCompounds: boolean): void {
  const add = (list: PhraseList, describe: (meaning: Meaning) => void) => {
    for (const phrase of phrasesOf(list)) phrases.add(phrase, describe);
  };
  const addSeries = (series = '', describe: (meaning: Meaning, place: number) => void) =>
    series.split(';').forEach((list, at) => add(list, (meaning) => describe(meaning, at + 1)));

  for (const [role, list] of entries(words.roles)) add(list, (meaning) => meaning.addRole(role));
  for (const [name, list] of entries<PartName>(words.parts))
    add(list, (meaning) => (meaning.part = NAMED_PARTS[name]));
  for (const [name, list] of entries<PartName>(words.centuryParts))
    add(list, (meaning) => (meaning.centuryPart = NAMED_PARTS[name]));
  for (const [name, list] of entries<PartName>(withCompounds ? words.partInitials : {})) {
    add(list, (meaning) => {
      meaning.initialOf = NAMED_PARTS[name];
      meaning.addRole('ordinary');
    });
  }
  for (const [division, list] of entries<Division>(words.divisions))
    add(list, (meaning) => (meaning.division = division));
  for (const [century, list] of Object.entries(words.centuries ?? {}))
    add(list, (meaning) => (meaning.century = Number(century)));

  const endings = `(${phrasesOf(words.ordinalEndings).join('|')})`;
  addSeries(words.ordinals.replaceAll('*', endings), (meaning, place) => (meaning.ordinal = place));
  addSeries(words.decades, (meaning, place) => (meaning.tens = (place + 1) * 10));
  addSeries(words.months, (meaning, place) => (meaning.month = place));
  addSeries(words.weekdays, (meaning, place) => (meaning.weekday = place));
  if (!withCompounds) return;
  addRomanCompounds(phrases, words);
  if (words.romansNameCenturies)
    for (const numeral of ROMAN_NUMERALS.slice(10, 22))
      phrases.meaningOf(numeral).isBareCentury = true;
}
