import type { Language } from '../language.js';

/** Model-written. */
export const ko: Language = {
  words: {
    approximate: ['약', '대략'],
    uncertain: ['아마도'],
    approximateAfter: ['경', '쯤', '무렵'],
    uncertainAfter: ['추정'],
    orEarlier: ['또는 그 이전', '이전', '까지'],
    orLater: ['또는 그 이후', '이후', '부터'],
    to: ['부터', '에서'],
    rangeEnd: ['까지', '사이'],
    or: ['또는'],
    bce: ['기원전'],
    ce: ['서기'],
    decadeAfter: ['년대'],
    centuryAfter: ['세기'],
    yearMark: ['년'],
    monthMark: ['월'],
    dayMark: ['일'],
    blank: ['미상', '불명', '연대 미상', '날짜 없음'],
    calendar: ['음력', '단기'],
  },
  parts: {
    early: ['초', '초반', '초기', '상순'],
    mid: ['중반', '중기', '중엽', '중순'],
    late: ['말', '후반', '말기', '하순'],
    firstHalf: ['전반기', '상반기'],
    secondHalf: ['후반기', '하반기'],
  },
  partsFollow: true,
};
