import type { Language } from '../language.js';

/** Model-written. */
export const nl: Language = {
  words: {
    approximate: ['omstreeks', 'rond', 'ongeveer', 'omstr'],
    uncertain: ['vermoedelijk', 'waarschijnlijk', 'mogelijk'],
    before: ['voor', 'uiterlijk'],
    after: ['na'],
    orEarlier: ['of eerder', 'of vroeger'],
    orLater: ['of later'],
    from: ['vanaf', 'sinds'],
    until: ['tot'],
    between: ['tussen'],
    and: ['en'],
    to: ['tot', 't/m', 'tot en met'],
    or: ['of'],
    bce: ['voor Christus'],
    ce: ['na Chr.', 'na Christus'],
    decadeBefore: ['jaren'],
    centuryAfter: ['eeuw'],
    ordinalSuffix: ['e', 'ste', 'de'],
    filler: ['van', 'de', 'het', 'op', 'jaar'],
    blank: ['onbekend', 'datum onbekend', 'ongedateerd', 'zonder datum', 'z.j.', 'z.d.'],
    calendar: ['juliaans'],
  },
  parts: {
    early: ['begin', 'vroege'],
    mid: ['midden', 'medio'],
    late: ['eind', 'einde'],
    firstHalf: ['eerste helft', '1e helft'],
    secondHalf: ['tweede helft', '2e helft'],
  },
};
