import type { Language } from '../language.js';

/** Model-written. */
export const ja: Language = {
  words: {
    approximate: ['約', 'およそ'],
    uncertain: ['おそらく'],
    approximateAfter: ['頃', 'ごろ', 'ころ', '前後'],
    orEarlier: ['以前', 'まで'],
    orLater: ['以降', '以後', 'から'],
    to: ['から'],
    rangeEnd: ['まで'],
    or: ['または', '又は'],
    bce: ['前'],
    decadeAfter: ['年代'],
    centuryAfter: ['世紀'],
    yearMark: ['年'],
    monthMark: ['月'],
    dayMark: ['日'],
    filler: ['の'],
    blank: ['不明', '不詳', '未詳', '年代不明', '年代不詳', '日付なし'],
    calendar: ['明治', '大正', '昭和', '平成', '令和', '皇紀', '旧暦'],
  },
  parts: {
    early: ['初頭', '初期', '初め', '上旬'],
    mid: ['中頃', '中期', '半ば', '中旬'],
    late: ['末', '末期', '後期', '下旬'],
    firstHalf: ['前半'],
    secondHalf: ['後半'],
  },
  partsFollow: true,
};
