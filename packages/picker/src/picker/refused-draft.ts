import { BLANK_END, type Draft, type EndDraft } from './draft.js';

const END = /^(-?\d{4}|XXXX)(?:-(\d\d|XX)(?:-(\d\d))?)?([~?%]?)$/;

function toEnd([, year = '', month = '', day = '']: string[]): EndDraft {
  const bce = year !== 'XXXX' && Number(year) < 1;
  return {
    year: bce ? String(1 - Number(year)) : year.replace('XXXX', ''),
    month: String(Number(month) || ''),
    day: day.replace(/^0/, ''),
    bce,
  };
}

/** The entry that a picker wrote as this refused text. A framework may hand it to a new element. */
export function toRefusedDraft(text: string): Draft | undefined {
  const sides = text.split('/');
  const ends = sides.filter((side) => side !== '..').map((side) => END.exec(side));
  const [first, second] = ends;
  if (!first || sides.length > 2 || second === null) return;
  const flag = first[4] ?? '';
  return {
    kind: second ? 'between' : sides[0] === '..' ? 'before' : sides[1] ? 'after' : 'on',
    first: toEnd(first),
    second: second ? toEnd(second) : BLANK_END,
    approximate: /[~%]/.test(flag),
    uncertain: /[?%]/.test(flag),
  };
}
