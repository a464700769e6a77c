// Model-written, and not reviewed by a native speaker.
import type { FormatterWords } from '../formatter-words.js';
import type { ParserWords } from '../parser-words.js';

export const parser: ParserWords = {
  roles: {
    approximate: '約, およそ',
    uncertain: 'おそらく, 推定',
    approximateAfter: '頃, ごろ, ころ, 前後',
    orEarlier: '以前, まで',
    orLater: '以降, 以後, から',
    or: 'または, 又は',
    to: 'から',
    rangeEnd: 'まで',
    bce: '前, 紀元前',
    ce: '西暦, 紀元(|後)',
    decadeAfter: '年代',
    centuryAfter: '世紀',
    millennium: '千年紀',
    last: '最後の',
    yearMark: '年',
    monthMark: '月',
    dayMark: '日',
    filler: 'の, 第',
    blank: '不明, 不詳, 未詳, 年代不明, 年代不詳, 日付なし',
    calendar: '明治, 大正, 昭和, 平成, 令和, 皇紀, 旧暦',
    otherDate: '慶応, 元治, 文久, 万延, 安政, 嘉永, 弘化, 天保, 文政, 寛政, 享保, 元禄, 寛永, 慶長',
    unread: '年度, 週',
  },
  parts: {
    early: '初頭, 初期, 初め, 初, 前期, 上旬',
    mid: '中頃, 中期, 中葉, 半ば, 中旬',
    late: '末, 末期, 末葉, 後期, 終わり, 下旬',
    firstHalf: '前半, 上半期',
    secondHalf: '後半, 下半期',
    spring: '春',
    summer: '夏',
    autumn: '秋',
    winter: '冬',
  },
  partsFollow: true,
  divisions: { third: '三半期, 三分の一', quarter: '四半期, 四半世紀' },
  ordinals: `一; 二; 三; 四; 五; 六; 七; 八; 九; 十; 十一; 十二; 十三; 十四; 十五; 十六; 十七; 十八; 十九; 二十;
    二十一; 二十二; 二十三; 二十四; 二十五; 二十六; 二十七; 二十八; 二十九; 三十; 三十一`,
  decades: '二十年代; 三十年代; 四十年代; 五十年代; 六十年代; 七十年代; 八十年代; 九十年代',
};

export const formatter: FormatterWords = {
  approximate: '{0}頃',
  orEarlier: '{0}以前',
  orLater: '{0}以降',
  decade: '{0}年代',
  dash: '～',
  born: '{0}生',
  died: '{0}没',
  atLeast: '{0}以上',
};
