import { mendLookAlikes } from './mend-look-alikes.js';

const DIGIT = /\p{Nd}/u;

function digitValue(character: string): number {
  // Unicode keeps each script's digits together and in order from zero.
  const code = character.codePointAt(0) ?? 0;
  let below = 0;
  while (DIGIT.test(String.fromCodePoint(code - below - 1))) below++;
  return below % 10;
}

function foldLetter(character: string): string {
  const bare = character.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return bare.normalize('NFC').toUpperCase().toLowerCase();
}

function foldCharacter(character: string): string {
  if (character <= '~' && character >= ' ') return character.toLowerCase();
  // Han characters and Hangul syllables have one form.
  if (/[\u4e00-\u9fff\uac00-\ud7a3]/.test(character)) return character;
  // Spares a first parse the classes below, which are slow to compile.
  if (/[À-ÖØ-öø-žЀ-џ]/.test(character)) return foldLetter(character);
  if (/[‐‑﹣－]/.test(character)) return '-';
  // The wide tilde is a dash, and never "circa": "1980年～" has an open end.
  if (/[\p{Pd}−～∼]/u.test(character)) return '–';
  if (/[〔【〖]/.test(character)) return '[';
  if (/[〕】〗]/.test(character)) return ']';
  if (/\s/.test(character)) return ' ';
  if (/[‘’ʼ]/.test(character)) return "'";
  if (DIGIT.test(character)) return String(digitValue(character));
  // Direction marks say nothing; a footnote's ² must not become a digit of the year.
  if (/\p{Cf}/u.test(character)) return '';
  if (/\p{No}/u.test(character)) return character;
  return foldLetter(character);
}

/** Latin and Cyrillic come up again and again, and there are few of them. */
const LAST_REMEMBERED = 0x4ff;
const remembered = new Array<string | undefined>(LAST_REMEMBERED + 1);

export function foldOnce(character: string): string {
  const code = character.charCodeAt(0);
  if (code > LAST_REMEMBERED) return foldCharacter(character);
  return (remembered[code] ??= foldCharacter(character));
}

export interface Folded {
  /** The given text with its letters composed. */
  source: string;
  text: string;
  /** Where each folded character came from, and the end. Left out where nothing moved. */
  offsets?: number[];
}

/** Lower case with no accents, ASCII digits, and one kind each of space, hyphen and dash. */
export function fold(given: string): Folded {
  if (/^[ -~–]*$/.test(given)) return { source: given, text: given.toLowerCase() };
  const source = given.normalize('NFC');
  const offsets: number[] = [];
  let text = '';
  let offset = 0;
  for (const character of mendLookAlikes(source)) {
    text += foldOnce(character);
    while (offsets.length < text.length) offsets.push(offset);
    offset += character.length;
  }
  offsets.push(offset);
  return { source, text, offsets };
}
