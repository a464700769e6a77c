import type { CalendarWord } from '@fuzzy-date/core/adapter';
import { matchWords } from './match-words.js';

const DIGITS = '〇一二三四五六七八九';
const PLACES = /^(?:([1-9]?)百0?)?(?:([1-9]?)十)?([1-9]?)$/;

/** A year after its era: 55, 五十五, 五五, or 元 for the first. */
export const HAN_YEAR = '\\d+|元|[〇零一二三四五六七八九十廿卅百]+';

/** NaN for characters that make no number. */
export function readHanNumber(written: string): number {
  if (written === '元' || written === '正') return 1;
  const text = written
    .replace('廿', '二十')
    .replace('卅', '三十')
    .replace(/零/g, '〇')
    .replace(/[〇一二三四五六七八九]/g, (digit) => String(DIGITS.indexOf(digit)));
  if (/^\d+$/.test(text)) return Number(text);
  const match = PLACES.exec(text);
  if (!match) return NaN;
  const [, hundreds, tens, units] = match;
  const count = (digit?: string) => (digit === undefined ? 0 : Number(digit || 1));
  return count(hundreds) * 100 + count(tens) * 10 + Number(units);
}

const NUMBER = /[〇零一二三四五六七八九十廿卅百]+(?=[年月日])|[元正](?=月)/g;
const UNIT = /(?<=[\d〇零一二三四五六七八九十廿卅百元正] ?)[年月日]/g;

/** The numbers and units of "…年四月三日", so that a date with an era is read in any locale. */
export function findHanFields(text: string): CalendarWord[] {
  const numbers = matchWords(text, NUMBER, ([written]) => {
    const value = readHanNumber(written);
    return value > 0 && { kind: 'number', value };
  });
  const units = matchWords(text, UNIT, ([unit]) => ({
    kind: unit === '年' ? 'yearMark' : unit === '月' ? 'monthMark' : 'dayMark',
  }));
  return [...numbers, ...units];
}
