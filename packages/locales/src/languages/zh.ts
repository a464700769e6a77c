// Model-written, and not reviewed by a native speaker.
import type { FormatterWords } from '../formatter-words.js';
import type { ParserWords } from '../parser-words.js';

export const parser: ParserWords = {
  roles: {
    approximate: '约, 約, 大约, 大約',
    uncertain: '可能',
    approximateAfter: '左右, 前后, 前後',
    orEarlier: '或更早, 以前, 之前',
    orLater: '或更晚, 以后, 之后, 以後, 之後',
    from: '从, 從, 自',
    or: '或',
    to: '至, 到',
    rangeEnd: '之间, 之間, 间, 間',
    bce: '公元前, 西元前, 前',
    ce: '公元, 西元',
    decadeAfter: '年代',
    centuryAfter: '世纪, 世紀',
    millennium: '千(|年)(纪|紀)',
    last: '最(后|後)(|一个|一個)',
    yearMark: '年',
    monthMark: '月',
    dayMark: '日, 号, 號',
    filler: '第, 的',
    blank: '不详, 不詳, 未知, 不明, 无日期, 無日期',
    calendar: '民国, 民國, 农历, 農曆',
    otherDate: '康熙, 雍正, 乾隆, 嘉(庆|慶), 道光, 咸(丰|豐), 同治, 光(绪|緒), 宣(统|統)',
    age: '距今',
    unread: '后, 後',
  },
  parts: {
    early: '初, 初期, 初(叶|葉), 早期, 前期, 上旬, 前三分之一',
    mid: '中, 中期, 中(叶|葉), 中旬',
    late: '末, 末期, 末(叶|葉), 晚期, (后|後)期, 底, 下旬, (后|後)三分之一',
    firstHalf: '上半(叶|葉|年), 前半(|期|叶|葉)',
    secondHalf: '下半(叶|葉|年), (后|後)半(|期|叶|葉)',
    spring: '春(|季|天)',
    summer: '夏(|季|天)',
    autumn: '秋(|季|天)',
    winter: '冬(|季|天)',
  },
  partsFollow: true,
  divisions: {
    third: '(|个|個)三分之一',
    quarter: '季度, 季, (|个|個)四分之一',
    decade: '(个|個)十年',
  },
  ordinals: `一; 二; 三; 四; 五; 六; 七; 八; 九; 十; 十一; 十二; 十三; 十四; 十五; 十六; 十七; 十八; 十九; 二十;
    二十一; 二十二; 二十三; 二十四; 二十五; 二十六; 二十七; 二十八; 二十九; 三十; 三十一`,
  decades: '二十年代; 三十年代; 四十年代; 五十年代; 六十年代; 七十年代; 八十年代; 九十年代',
};

export const formatter: FormatterWords = {
  approximate: '约{0}',
  orEarlier: '{0}或更早',
  orLater: '{0}或更晚',
  decade: '{0}年代',
  dash: '至',
  born: '{0}生',
  died: '{0}卒',
  atLeast: '至少{0}',
};

/** What differs in traditional characters. */
export const traditionalFormatter: FormatterWords = { approximate: '約{0}' };
