import type { CalendarSource, CalendarWord } from '@fuzzy-date/core/adapter';
import { HEBREW_NUMERAL, readHebrewNumber } from '../read/hebrew-numerals.js';
import { listPattern, matchWords, placeOf, wordPattern } from '../read/match-words.js';

/** A month's code is its place in a leap year plus this, which tells it from a month in digits. */
export const NAMED = 100;
/** The places of the names that are a common year's Adar. In a leap year the first is either Adar. */
export const ADAR = 6.5;
const GEDCOM_ADR = 6.25;
const GEDCOM_7_ADS = 6.75;

/** A lower year needs a mark: "Nisan 1980" is April in Turkish, and "784" leaves out the thousands. */
export const FIRST_USUAL_YEAR = 3000;
const USUAL_YEAR = /(?<!\d)[3-9]\d{3}/;

const MONTHS: [place: number, latin: string, hebrew: string][] = [
  [1, 'tishr(?:i|ei|e|y)', 'תשרי'],
  [2, '(?:mar ?)?(?:c|k)?heshvan', '(?:מר ?)?חשוו?ן'],
  [3, 'kisle[vw]', 'כסלי?ו'],
  [4, 'te[vb]eth?', 'טבת'],
  [5, "sh[e']?[vb]at", 'שבט'],
  [7, 'adar (?:ii|bet|beit|sheni)|ve-?adar', `אדר (?:ב['׳]?|שני)`],
  [6, 'adar (?:i|aleph|alef|rishon)', `אדר (?:א['׳]?|ראשון)`],
  [ADAR, 'adar', 'אדר'],
  [8, 'niss?an', 'ניסן'],
  [9, 'iyy?ar', 'איי?ר'],
  [10, 'sivan', 'סיוו?ן'],
  [11, 'tamm?uz', 'תמוז'],
  // "av." and "ab" are also "before" and "from".
  [
    12,
    'menachem av|av(?!\\.)(?=,? \\d| ?[-–] ?\\w| anno)|(?<=(?<!\\d)\\d\\d? )ab(?= \\d{4})',
    '(?:מנחם )?אב',
  ],
  [13, 'ell?ul', 'אלול'],
];
const GEDCOM_MONTHS = 'tsh|csh|ksl|tvt|shv|adr|ads|nsn|iyr|svn|tmz|aav|ell';
const MARKS = '@#dhebrew@|hebrew(?: calendar)?|anno mundi';
/** "am" is also German, and a time of day. */
const SHORT_MARK =
  'a\\.? ?m\\.?(?= ?[3-9]\\d{3})|(?<=[3-9]\\d{3}(?:s|[-–/]\\d{1,2})? ?)a\\.? ?m\\.?';

export function hebrewWordFinder(): (source: CalendarSource) => CalendarWord[] {
  const months = listPattern(MONTHS.map(([, latin, hebrew]) => `${latin}|[בל]?(?:${hebrew})`));
  const gedcomMonths = listPattern(GEDCOM_MONTHS.split('|'));
  const marks = wordPattern(MARKS);
  const shortMark = wordPattern(SHORT_MARK);
  const numeral = wordPattern(HEBREW_NUMERAL);
  return (source) => {
    const { text } = source;
    const mark = { kind: 'mark', era: 'AM' } as const;
    const named = [
      ...matchWords(text, marks, ({ 0: word, index }) => {
        // In "1450, Hebrew" it is the language.
        const isLanguage = word === 'hebrew' && source.written(index, index + 6) !== 'HEBREW';
        return (!isLanguage || USUAL_YEAR.test(text)) && mark;
      }),
      ...matchWords(
        text,
        shortMark,
        ({ index }) => source.written(index, index + 1) === 'A' && mark,
      ),
      ...matchWords(text, gedcomMonths, (match) => {
        const place = placeOf(match) + 1;
        // GEDCOM 5.5, which has the "@", keeps ADS for a leap year's second Adar.
        const ads = text.includes('@#dhebrew@') ? 7 : GEDCOM_7_ADS;
        const value = NAMED + (place === 6 ? GEDCOM_ADR : place === 7 ? ads : place);
        return { kind: 'month', value };
      }),
    ];
    const monthWords = matchWords(text, months, (match) => ({
      kind: 'month',
      value: NAMED + (MONTHS[placeOf(match)]?.[0] ?? 0),
    }));
    const numbers = matchWords(text, numeral, ([written]) => {
      const value = readHebrewNumber(written);
      if (value <= 30) return monthWords.length > 0 && { kind: 'number', value };
      // Without its thousands, a year is in the present millennium. Low ones look like abbreviations.
      const isYear = value >= 400 || (value > 30 && monthWords.length > 0);
      // From 800 on, that is still to come, and the year is more likely one of the Middle Ages.
      if (value >= 800 && value < 1000) return { kind: 'year', value };
      return isYear && { kind: 'year', value: value < 1000 ? value + 5000 : value, era: 'AM' };
    });
    const hasYear =
      named.length > 0 || numbers.some(({ kind }) => kind === 'year') || USUAL_YEAR.test(text);
    return hasYear ? [...named, ...monthWords, ...numbers] : [];
  };
}
