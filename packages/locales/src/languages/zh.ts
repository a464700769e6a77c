// Model-written, and not reviewed by a native speaker.
import type { FormMessages, FormTexts } from '../form-words.js';
import type { FormatterWords } from '../formatter-words.js';
import type { ParserWords } from '../parser-words.js';
import { withLimits } from '../with-limits.js';

export const parser: ParserWords = {
  roles: {
    approximate: '约, 約, 大约, 大約',
    uncertain: '可能, (预计|預計), 推(测|測)',
    approximateAfter: '左右, 前后, 前後',
    orEarlier: '或更早, 以前, 之前',
    orLater: '或更晚, 以后, 之后, 以後, 之後, 起, 以(来|來)',
    from: '从, 從, 自',
    or: '或',
    to: '至, 到, 起(至|到)',
    rangeEnd: '之间, 之間, 间, 間',
    bce: '公元前, 西元前, 前',
    ce: '公元, 西元',
    decadeAfter: '年代',
    centuryAfter: '世纪, 世紀',
    millennium: '千(|年)(纪|紀)',
    last: '最(后|後)(|一个|一個)',
    yearMark: '年',
    monthMark: '月, 月份',
    dayMark: '日, 号, 號',
    filler: '第, 的, 于, 於',
    blank: '不详, 不詳, 未知, 不明, 无日期, 無日期',
    calendar: `民国, 民國, 儒略(历|曆), 佛(历|曆),
      (阴|陰|旧|舊|夏|农|農)(历|曆|歷), 闰, 閏`,
    otherDate: '康熙, 雍正, 乾隆, 嘉(庆|慶), 道光, 咸(丰|豐), 同治, 光(绪|緒), 宣(统|統)',
    age: '距今, 的(历|歷)史, (多|余|餘|万|萬|亿|億)年',
    unread: '后, 後, (至|迄)今, (现|現)(在|今), 已有, (历时|歷時)',
    dated: '(|始|创|創)建(于|於)',
    missing: '(年代|时代|時代|日期|时间|時間)(不详|不詳|不明|未知|待考), 待考',
  },
  parts: {
    early: '初, 初期, 初(叶|葉), 早期, 前期, 上旬, 前三分之一, 初年',
    mid: '中, 中期, 中(叶|葉), 中旬',
    late: '末, 末期, 末(叶|葉), 晚期, (后|後)期, 底, 下旬, (后|後)三分之一, 末年, 晚年',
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

export const texts: FormTexts = {
  year: '年',
  month: '月',
  day: '日',
  era: '纪元',
  ce: '公元',
  bce: '公元前',
  today: '今天',
  circa: '大约',
  uncertain: '不确定',
  kind: '时间',
  on: '当时',
  between: '介于',
  before: '最晚',
  after: '最早',
  from: '从',
  to: '至',
  chooseDay: '选择日期',
  previousMonth: '上个月',
  nextMonth: '下个月',
  dayUnknown: '日不详',
  cancel: '取消',
  badYear: '请输入1至9999之间的年份。',
  shortYear: '请输入四位数的年份，例如 1980 或 0080。',
  badDay: '请用1至31之间的数字输入日。',
  missingEnd: '时间段需要起始年份和结束年份。',
  yearTooEarly: '允许的最早年份是{0}。',
  yearTooLate: '允许的最晚年份是{0}。',
  date: '日期',
  noDate: '无日期',
  whichDate: '您指的是哪个日期？',
};

const plainMessages: FormMessages = {
  empty: '请输入日期。',
  invalid_type: '这不是日期。',
  invalid_format: '无法识别此日期。请按1980年4月3日、约1750年或1818–1820的形式输入。',
  too_long: '此文本过长，不是日期。',
  has_time: '请只输入日期，不要带时间。',
  invalid_year: '此处不能输入该年份。',
  invalid_month: '没有这个月份。',
  invalid_day: '该月没有这一天。',
  missing_year: '请同时输入年份。',
  missing_month: '输入日时还需要月份。',
  reversed_range: '开始晚于结束。',
  ambiguous: '这可能表示多个日期。请写明年、月、日，并写出完整的年份。',
  unsupported: '不能输入此类日期。请输入一个公历日期或时间段。',
  lossy: '此日期无法完整保存。',
  too_early: '此日期早于允许的范围。',
  too_late: '此日期晚于允许的范围。',
  in_future: '此日期在将来。',
  precision_not_allowed: '此处不允许这种精确程度的日期。',
  flags_not_allowed: '此处不允许大约或不确定的日期。',
  before_other: '此日期早于另一个应在它之前的日期。',
  invalid_option: '由于程序错误，无法检查该日期。',
};

export const messages: FormMessages = /* @__PURE__ */ withLimits(plainMessages, {
  too_early: '日期不能早于 {0}。',
  too_late: '日期不能晚于 {0}。',
});
