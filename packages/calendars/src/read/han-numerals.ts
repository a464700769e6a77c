import type { CalendarWord } from '@fuzzy-date/core/adapter';
import { matchWords } from './match-words.js';

const DIGITS = '〇一二三四五六七八九';
const PLACES = /^(?:([1-9]?)百0?)?(?:([1-9]?)十)?([1-9]?)$/;

/** Short forms, and those of deeds and registers. 有 only joins: 十有五 is 15. */
// prettier-ignore
const VARIANTS: Record<string, string> = {
  廿: '二十', 卅: '三十', 零: '〇', 壱: '一', 壹: '一', 弐: '二', 貳: '二', 参: '三', 參: '三',
  肆: '四', 伍: '五', 陸: '六', 柒: '七', 捌: '八', 玖: '九', 拾: '十', 佰: '百', 有: '',
};
const NUMERALS = '〇一二三四五六七八九十百廿卅零壱壹弐貳参參肆伍陸柒捌玖拾佰有';

/** A year after its era: 55, 五十五, 五五, or 元 for the first. */
export const HAN_YEAR = `\\d+|元|[${NUMERALS}]+(?= ?[年至到(.~–-]|$)`;

/** NaN for characters that make no number. */
export function readHanNumber(written: string): number {
  if (written === '元' || written === '正') return 1;
  const text = written
    .replace(/./g, (character) => VARIANTS[character] ?? character)
    .replace(/[〇一二三四五六七八九]/g, (digit) => String(DIGITS.indexOf(digit)));
  if (/^\d+$/.test(text)) return Number(text);
  const match = PLACES.exec(text);
  if (!match) return NaN;
  const [, hundreds, tens, units] = match;
  const count = (digit?: string) => (digit === undefined ? 0 : Number(digit || 1));
  return count(hundreds) * 100 + count(tens) * 10 + Number(units);
}

const NUMBER = /* @__PURE__ */ new RegExp(`[${NUMERALS}]+(?=[年月日])|[元正](?=月)`, 'g');
const UNIT = /* @__PURE__ */ new RegExp(`(?<=[\\d元正${NUMERALS}] ?)[年月日]`, 'g');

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
