// Model-written, and not reviewed by a native speaker.
import type { FormatterWords } from '../formatter-words.js';
import type { ParserWords } from '../parser-words.js';

export const parser: ParserWords = {
  roles: {
    approximate: '약, 대략',
    uncertain: '아마도',
    approximateAfter: '경, 쯤, 무렵, 전후',
    uncertainAfter: '추정',
    orEarlier: '또는 그 이전, 이전, 까지',
    orLater: '또는 그 이후, 이후, 부터',
    or: '또는',
    to: '부터, 에서',
    rangeEnd: '까지, 사이',
    bce: '기원전',
    ce: '서기, 기원후',
    decadeAfter: '년대',
    centuryAfter: '세기',
    millennium: '천년기',
    last: '마지막',
    yearMark: '년',
    monthMark: '월',
    dayMark: '일',
    filler: '제',
    blank: '미상, 불명, 연대 미상, 날짜 없음',
    calendar: '음력, 단기',
    unread: '전, 후',
  },
  parts: {
    early: '초, 초반, 초기, 초엽, 전기, 상순',
    mid: '중반, 중기, 중엽, 중순',
    late: '말, 후반, 말기, 말엽, 후기, 하순',
    firstHalf: '전반, 전반기, 상반기',
    secondHalf: '후반기, 하반기',
    firstQuarter: '1/4분기',
    secondQuarter: '2/4분기',
    thirdQuarter: '3/4분기',
    fourthQuarter: '4/4분기',
    spring: '봄',
    summer: '여름',
    autumn: '가을',
    winter: '겨울',
  },
  partsFollow: true,
  divisions: { third: '삼분의 일', quarter: '분기, 사반세기' },
  ordinals: `일; 이; 삼; 사; 오; 육; 칠; 팔; 구; 십; 십일; 십이; 십삼; 십사; 십오; 십육; 십칠; 십팔; 십구; 이십;
    이십일`,
};

export const formatter: FormatterWords = {
  approximate: '{0}경',
  orEarlier: '{0} 또는 그 이전',
  orLater: '{0} 또는 그 이후',
  decade: '{0}년대',
  dash: '~',
  born: '{0} 출생',
  died: '{0} 사망',
  atLeast: '{0} 이상',
};
