import { PARSER_WORDS } from '@fuzzy-date/locales';
import { expect, it } from 'vitest';
import { safeParseText } from '../../index.js';
import { phrasesOf } from './phrase-list.js';

const NUMERALS =
  'I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX XXI XXII'.split(' ');

const ENDINGS = Object.entries(PARSER_WORDS).flatMap(([locale, { roles }]) =>
  phrasesOf(roles.ordinalSuffix).map((ending) => [locale, ending]),
);

it.each(ENDINGS)('%s: every Roman numeral keeps its value before "%s"', (locale, ending) => {
  const read = (text) => String(safeParseText(`${text} century`, { locale }).value);
  const centuries = NUMERALS.map((_, at) =>
    at ? `${String(at).padStart(2, '0')}XX` : '0001/0099',
  );
  expect(NUMERALS.map((numeral) => read(numeral + ending))).toEqual(centuries);
});

it.each(['xviiième', 'XVIIIEME', 'Xviiième'])('%s has the longest numeral that fits', (ordinal) => {
  expect(String(safeParseText(`${ordinal} siècle`, { locale: 'fr' }).value)).toBe('17XX');
});
