import type { Language } from '../language.js';

/** Model-written. */
export const zh: Language = {
  words: {
    approximate: ['约', '約', '大约', '大約'],
    uncertain: ['可能'],
    approximateAfter: ['左右', '前后', '前後'],
    orEarlier: ['或更早', '以前', '之前'],
    orLater: ['或更晚', '以后', '之后', '以後', '之後'],
    from: ['从', '從', '自'],
    to: ['至', '到'],
    rangeEnd: ['之间', '之間', '间', '間'],
    or: ['或'],
    bce: ['公元前', '西元前', '前'],
    ce: ['公元', '西元'],
    decadeAfter: ['年代'],
    centuryAfter: ['世纪', '世紀'],
    yearMark: ['年'],
    monthMark: ['月'],
    dayMark: ['日', '号', '號'],
    blank: ['不详', '不詳', '未知', '不明', '无日期', '無日期'],
    calendar: ['民国', '民國', '农历', '農曆'],
  },
  parts: {
    early: ['初', '初期', '早期', '上旬'],
    mid: ['中', '中期', '中叶', '中葉', '中旬'],
    late: ['末', '末期', '晚期', '下旬'],
    firstHalf: ['上半叶', '上半葉', '前半'],
    secondHalf: ['下半叶', '下半葉', '后半', '後半'],
  },
  partsFollow: true,
};
