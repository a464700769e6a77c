import type { Language } from '../language.js';

/** Model-written. */
export const pl: Language = {
  words: {
    approximate: ['ok', 'około', 'w przybliżeniu'],
    uncertain: ['prawdopodobnie', 'zapewne'],
    before: ['przed'],
    after: ['po'],
    orEarlier: ['lub wcześniej'],
    orLater: ['lub później'],
    from: ['od'],
    until: ['do'],
    between: ['między', 'pomiędzy'],
    and: ['a', 'i'],
    to: ['do'],
    or: ['lub', 'albo'],
    bce: ['przed Chrystusem'],
    decadeBefore: ['lata'],
    centuryAfter: ['wiek', 'wieku', 'w'],
    yearMark: ['r', 'rok', 'roku', 'rokiem'],
    filler: ['w', 'dnia'],
    blank: ['nieznana', 'nieznany', 'data nieznana', 'brak daty', 'bez daty', 'b.d.'],
    calendar: ['juliański'],
  },
  parts: {
    early: ['początek', 'pocz'],
    mid: ['połowa', 'poł'],
    late: ['koniec', 'kon'],
    firstHalf: ['pierwsza połowa', '1. połowa', '1. poł'],
    secondHalf: ['druga połowa', '2. połowa', '2. poł'],
  },
};
