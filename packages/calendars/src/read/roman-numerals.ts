const UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
const TENS = ['', 'X', 'XX', 'XXX', 'XL', 'L', 'LX', 'LXX', 'LXXX', 'XC'];

/** For numbers below 100. */
export const writeRoman = (number: number) =>
  `${TENS[Math.floor(number / 10)]}${UNITS[number % 10]}`;

/** 0 for letters that make no number below 100. */
export function readRoman(letters: string): number {
  const numeral = letters
    .toUpperCase()
    .replace(/VIIII$/, 'IX')
    .replace(/IIII$/, 'IV');
  for (let number = 1; number < 100; number++) if (writeRoman(number) === numeral) return number;
  return 0;
}
