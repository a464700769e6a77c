import { invalidOption } from '@fuzzy-date/core';
import { addIntlWords, dateFormat } from './intl-words.js';
import type { Language } from './language.js';
import { en } from './languages/en.js';
import { LANGUAGES } from './languages/index.js';
import type { Part } from './parts.js';
import { Phrases, type Role } from './phrases.js';

export const ORDERS = ['DMY', 'MDY', 'YMD'] as const;
export type DateOrder = (typeof ORDERS)[number];

/** All that the grammar knows of a locale. */
export interface Lexicon {
  phrases: Phrases;
  /** Of numeric dates. Unknown for English without a region. */
  order: DateOrder | undefined;
  /** Of dates with a month name. */
  yearComesFirst: boolean;
  eraComesFirst: boolean;
  partsFollow: boolean;
}

const SYMBOLS: Partial<Record<Role, string[]>> = {
  approximate: ['~', '≈', '±'],
  approximateAfter: ['~'],
  uncertain: ['?', '¿'],
  uncertainAfter: ['?', '??', '؟'],
  before: ['≤', '<', '<='],
  after: ['≥', '>', '>='],
  to: ['-', '–', '/', '~'],
  hyphen: ['-'],
  dash: ['-', '–'],
  slash: ['/'],
  dot: ['.', '。'],
  comma: [',', '،', '、'],
  open: ['(', '['],
  close: [')', ']'],
  // The "??" of "?? JAN 1850" is an unknown day, and no doubt about the rest.
  filler: ["'", '??'],
};

const ROMAN_UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];

function addRoles(phrases: Phrases, words: Partial<Record<Role, string[]>>): void {
  for (const [role, list] of Object.entries(words)) {
    for (const word of list) phrases.add(word, (meaning) => meaning.roles.add(role as Role));
  }
}

function addLanguage(
  phrases: Phrases,
  { words, parts = {}, ordinals = [], months = {} }: Language,
) {
  addRoles(phrases, words);
  for (const [part, list] of Object.entries(parts)) {
    for (const word of list) phrases.add(word, (meaning) => (meaning.part = part as Part));
  }
  for (const [month, list] of Object.entries(months)) {
    for (const word of list) phrases.add(word, (meaning) => (meaning.month = Number(month)));
  }
  ordinals.forEach((word, at) => phrases.add(word, (meaning) => (meaning.ordinal = at + 1)));
}

function addRomanNumerals(phrases: Phrases, suffixes: string[]): void {
  for (let value = 1; value < 30; value++) {
    const numeral = 'x'.repeat(Math.floor(value / 10)) + ROMAN_UNITS[value % 10];
    for (const suffix of ['', ...suffixes]) {
      phrases.add(numeral + suffix, (meaning) => (meaning.roman = value));
    }
  }
}

/** The first letters of the fields in the locale's order, such as "DMYE". */
function fieldOrder(locale: string, fields: Intl.DateTimeFormatOptions): string {
  const parts =
    dateFormat(locale, { year: 'numeric', day: 'numeric', ...fields })?.formatToParts(0) ?? [];
  return parts.map(({ type }) => (type === 'literal' ? '' : type.charAt(0).toUpperCase())).join('');
}

function createLexicon(requested: string): Lexicon {
  let tag;
  try {
    [tag] = Intl.DateTimeFormat.supportedLocalesOf(requested);
  } catch {
    throw invalidOption(`locale "${requested}"`, 'a language tag such as "en-GB"');
  }
  // Extensions say nothing about words or order.
  const { language: code, region, baseName: locale } = new Intl.Locale(tag ?? 'en');
  const language = LANGUAGES[code];
  const phrases = new Phrases();
  addRoles(phrases, SYMBOLS);
  addLanguage(phrases, en);
  addIntlWords(phrases, 'en', false);
  if (locale !== 'en') addIntlWords(phrases, locale, Boolean(language?.words.monthMark));
  if (language) addLanguage(phrases, language);
  addRomanNumerals(phrases, language?.words.ordinalSuffix ?? []);

  const numeric = fieldOrder(locale, { month: 'numeric' });
  const named = fieldOrder(locale, { month: 'long', era: 'short' });
  return {
    phrases,
    order: code === 'en' && !region ? undefined : ORDERS.find((order) => order === numeric),
    yearComesFirst: named.indexOf('Y') < named.indexOf('D'),
    eraComesFirst: named.indexOf('E') < named.indexOf('Y'),
    partsFollow: language?.partsFollow ?? false,
  };
}

const MAX_LEXICONS = 64;
const lexicons = new Map<string, Lexicon>();

export function getLexicon(locale: string): Lexicon {
  let lexicon = lexicons.get(locale);
  if (!lexicon) {
    // Locales may come from request headers.
    if (lexicons.size >= MAX_LEXICONS) lexicons.clear();
    lexicons.set(locale, (lexicon = createLexicon(locale)));
  }
  return lexicon;
}
