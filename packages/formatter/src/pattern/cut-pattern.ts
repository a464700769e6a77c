import type { EndPrecision } from '@fuzzy-date/core';
import type { Field, PatternPart } from './read-pattern.js';

const KEPT_LETTERS = { day: /./, month: /^[GyuQML]/, year: /^[Gyu]/ };

const count = (parts: PatternPart[], bracket: string) =>
  parts.filter((part) => typeof part === 'string' && part.includes(bracket)).length;

/** Drops the fields that a precision does not know, with the text that belongs to them. */
export function cutPattern(parts: PatternPart[], precision: EndPrecision): PatternPart[] {
  const isField = (part?: PatternPart): part is Field => typeof part === 'object';
  const isKept = (part?: PatternPart) =>
    isField(part) && KEPT_LETTERS[precision].test(part.letters);
  const lastKept = parts.findLastIndex(isKept);
  // A pattern such as "d MMMM" has nothing left for a year.
  if (lastKept < 0) return [{ letters: 'y' }];

  const cut = parts.flatMap((part, at): PatternPart[] => {
    if (isField(part)) return isKept(part) ? [part] : [];
    const followsDropped = at > 0 && !isKept(parts[at - 1]);
    if (at === parts.length - 1) return followsDropped && /^[\s.]*\p{L}/u.test(part) ? [] : [part];
    if (followsDropped) return [];
    // Before a dropped tail only a unit stays: the 月 of "y年M月d日", not the hyphen of "y-MM-dd".
    return at > lastKept ? [/^\p{L}*/u.exec(part)?.[0] ?? ''] : [part];
  });
  if (count(cut, '(') === count(cut, ')')) return cut;
  return cut.map((part) => (isField(part) ? part : part.replace(/[()]/g, '')));
}
