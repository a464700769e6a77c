import { BLANK_END, type Draft, type EndDraft } from './draft.js';

const END = /^(-?\d{4}|XXXX)(?:-(\d\d|XX)(?:-(\d\d))?)?([~?%]?)$/;

function toEnd(
  [, year = '', month = '', day = '']: string[],
  typedYears: string[],
  hidesEra: boolean,
): EndDraft {
  const bce = year !== 'XXXX' && Number(year) < 1;
  return {
    year: bce ? String(1 - Number(year)) : year === 'XXXX' ? (typedYears.shift() ?? '') : year,
    month: String(Number(month) || ''),
    day: day.replace(/^0/, ''),
    bce,
    hidesEra: hidesEra && !bce,
  };
}

/** The entry that a picker wrote as this refused text. A framework may hand it to a new element. */
export function toRefusedDraft(text: string, hidesEra: boolean): Draft | undefined {
  const [, written = text, typed] = /^(.*?) \((.*)\)$/.exec(text) ?? [];
  const sides = written.split('/');
  const typedYears =
    typed === undefined ? [] : /XXXX.*XXXX/.test(written) ? typed.split(', ') : [typed];
  const ends = sides.filter((side) => side !== '..').map((side) => END.exec(side));
  const [first, second] = ends;
  if (!first || sides.length > 2 || second === null) return;
  const flag = first[4] ?? '';
  return {
    kind: second ? 'between' : sides[0] === '..' ? 'before' : sides[1] ? 'after' : 'on',
    first: toEnd(first, typedYears, hidesEra),
    second: second ? toEnd(second, typedYears, hidesEra) : BLANK_END,
    approximate: /[~%]/.test(flag),
    uncertain: /[?%]/.test(flag),
  };
}
