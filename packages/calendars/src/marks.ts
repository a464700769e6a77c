import type { CalendarWord } from '@fuzzy-date/core/adapter';
import { fold, matchWords, wordPattern } from './read/match-words.js';

/** A calendar's name by language, for the brackets after a date. Model-written. */
export type Marks = Record<string, string> & { en: string };

// prettier-ignore
const GREGORIAN: Marks = {
  en: 'Gregorian', de: 'gregorianisch', fr: 'grégorien', es: 'gregoriano', it: 'gregoriano',
  pt: 'gregoriano', nl: 'gregoriaans', pl: 'gregoriański', ru: 'н. ст.', ja: 'グレゴリオ暦',
  zh: '公历', 'zh-Hant': '公曆', ko: '그레고리력',
};

/** The language of a tag, and for Chinese in traditional characters "zh-Hant". */
export function languageOf(locale: string): string {
  const [language = 'en'] = locale.split('-');
  const isTraditional = language === 'zh' && /^zh-(?:Hant|TW|HK|MO)/.test(locale);
  return isTraditional ? 'zh-Hant' : language;
}

export const isHan = (language: string) => /^(?:ja|zh)\b/.test(language);

export const writeMark = (marks: Marks, locale: string) =>
  ` (${marks[languageOf(locale)] ?? marks.en})`;

export const writeGregorianMark = (locale: string) => writeMark(GREGORIAN, locale);

/** Finds the marks in every language, also with the word for "calendar", and `others`. */
export function markPattern(marks: Marks, others: string): RegExp {
  const names = Object.values(marks).map((mark) => fold(mark).replace(/\. ?/g, '\\.? ?'));
  return wordPattern(
    `${others}|(?:(?:calendrier|calendario|kalendarz) )?(?:${names.join('|')})(?: calendar|e[rn]? kalender)?`,
  );
}

/** Before there was a Gregorian calendar, the French "a. st." and "n. st." say when the year began. */
export const isStyleOfYear = (mark: string, text: string) =>
  /^[an]\. ?st\.$/.test(mark) && Number(/\d{3,}/.exec(text)?.[0]) < 1582;

let gregorianPattern: RegExp | undefined;

/** The parser has the English marks itself. */
export function findGregorianMarks(text: string): CalendarWord[] {
  gregorianPattern ??= markPattern(
    GREGORIAN,
    'st[iy]lo novo|st\\. ?n\\.|neue[nr] stils?|n\\. ?st\\.|nieuwe stijl|по новому стилю|по григорианскому календарю|по н\\. ?ст\\.?|н(?:\\.|ового) ?стиля',
  );
  return matchWords(
    text,
    gregorianPattern,
    ([mark]) => !isStyleOfYear(mark, text) && { kind: 'gregorian' },
  );
}
