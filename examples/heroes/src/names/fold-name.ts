/** What Unicode does not take apart, as people type it on a plain keyboard. */
const PLAIN_FORMS = Object.entries({
  ae: 'æ',
  d: 'ðđɖ',
  e: 'əɛ',
  h: 'ħ',
  l: 'ł',
  n: 'ŋ',
  o: 'øɔ',
  oe: 'œ',
  t: 'ŧ',
  th: 'þ',
  σ: 'ς',
  "'": '‘’‚‹›ʻʼʾʿ',
  '"': '“”„«»',
  '-': '‐‒–—',
}).flatMap(([plain, letters]) => [...letters].map((letter) => [letter, plain] as const));
const PLAIN = new Map(PLAIN_FORMS);

// Accents, and the optional vowels of Hebrew and Arabic. Other scripts' marks are part of the
// spelling, and й is a letter of its own.
const ACCENTS = /(?!(?<=[иИ])\u0306)(?=\p{Mn})[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/gu;

/** A name without its case and accents. No two databases agree on those, so they compare this. */
export function foldName(name: string): string {
  return (
    name
      .normalize('NFKD')
      .replace(ACCENTS, '')
      // By way of capitals, ẞ and ß become ss, and ı becomes i.
      .toLowerCase()
      .toUpperCase()
      .toLowerCase()
      .replace(/[^ -~]/gu, (letter) => PLAIN.get(letter) ?? letter)
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .normalize('NFC')
  );
}
