import { boundedCache } from './bounded-cache.js';

/** Writes a whole number with at least `width` digits, and no grouping. */
export type Numerals = (number: number, width: number) => string;

// prettier-ignore
const SAMPLES = [[0, 2], [7, 6], [10, 1], [366, 3], [1234567890, 1], [-1, 1], [-43, 4], [-9999, 1]] as const;

function intlNumerals(tag: string): Numerals {
  const formats: Intl.NumberFormat[] = [];
  return (number, width) =>
    (formats[width] ??= new Intl.NumberFormat(tag, {
      useGrouping: false,
      minimumIntegerDigits: width,
    })).format(number);
}

const latin: Numerals = (number, width) => {
  const text = `${number}`;
  return text.length < width ? text.padStart(width, '0') : text;
};

function inDigits(digits: string[]): Numerals {
  if (digits.join('') === '0123456789') return latin;
  return (number, width) => {
    let text = '';
    for (let rest = number, left = width; rest || left > 0; rest = (rest / 10) | 0, left--) {
      text = digits[rest % 10]! + text;
    }
    return text;
  };
}

/** Joins a locale's digits and minus sign, or asks Intl each time if that gives another text. */
export const getNumerals = boundedCache(100, (tag): Numerals => {
  const intl = intlNumerals(tag);
  const unsigned = inDigits(Array.from({ length: 10 }, (_, digit) => intl(digit, 1)));
  const [before = '', after = ''] = intl(-1, 1).split(intl(1, 1));
  const joined: Numerals = (number, width) =>
    number < 0 ? before + unsigned(-number, width) + after : unsigned(number, width);
  const isRight = SAMPLES.every(([number, width]) => joined(number, width) === intl(number, width));
  return isRight ? joined : intl;
});
