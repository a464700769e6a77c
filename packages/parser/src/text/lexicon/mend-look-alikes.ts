// People type the character that their keyboard has, if it looks right.

const CYRILLIC = /[а-яіА-ЯІ]/;
const AS_NUMERAL: Record<string, string> = { Х: 'X', х: 'x', І: 'I', У: 'V', l: 'I' };
const AS_CYRILLIC = { latin: 'aceopxyACEOPHKMTB', cyrillic: 'асеорхуАСЕОРНКМТВ' };

/** One letter alone needs a century or another numeral after it, since "Р. Х." is an era. */
const NUMERAL =
  /(?<![A-Za-zЀ-ӿ])(?:[IVXХІ][IVXХІУl]+|хх|[ХІ](?= ?в(?:в|ек|(?![а-я]))| ?[-–—/] ?[IVXХІ]))(?=в|[^A-Za-zЀ-ӿ]|$)/g;
/** The Latin "o" of "oк.". The "c" of "c1850г" and the "e" of "XIXe" touch no Cyrillic letter. */
const LATIN_IN_CYRILLIC =
  /(?<![A-Za-z])[aceopyACEOPHKMTB]+(?=[а-я])|(?<=[а-яА-Я])[aceopxy]+(?![A-Za-z])/g;

const asNumeral = (numeral: string) =>
  [...numeral].map((letter) => AS_NUMERAL[letter] ?? letter).join('');

const asCyrillic = (letters: string) =>
  [...letters].map((letter) => AS_CYRILLIC.cyrillic[AS_CYRILLIC.latin.indexOf(letter)]).join('');

/** Puts the character that is meant in the place of each look-alike. The length stays the same. */
export function mendLookAlikes(source: string): string {
  if (CYRILLIC.test(source)) {
    // Russian forms print the day in quotes.
    return source
      .replace(NUMERAL, asNumeral)
      .replace(LATIN_IN_CYRILLIC, asCyrillic)
      .replace(/["«“„](\d\d?)["»”“]/g, ' $1 ');
  }
  // The numeral "one" and the long vowel sign serve as dashes.
  return source.replace(/(?<=\d{3}年?)[一ー](?=\d{3})/g, '–');
}
