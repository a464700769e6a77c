import type { Language } from '../language.js';

/** Model-written. */
export const es: Language = {
  words: {
    approximate: ['hacia', 'h', 'alrededor de', 'aprox', 'aproximadamente'],
    uncertain: ['probablemente', 'quizá', 'quizás'],
    approximateAfter: ['aprox', 'aproximadamente'],
    before: ['antes de', 'antes del', 'anterior a'],
    after: ['después de', 'después del', 'posterior a'],
    orEarlier: ['o antes'],
    orLater: ['o después'],
    from: ['desde', 'a partir de'],
    until: ['hasta'],
    between: ['entre'],
    and: ['y'],
    to: ['a', 'al', 'hasta'],
    or: ['o'],
    bce: ['a. de C.', 'a. e. c.', 'antes de Cristo'],
    ce: ['d. de C.', 'después de Cristo'],
    decadeBefore: ['década de', 'década del', 'años'],
    centuryBefore: ['siglo', 'siglos', 's', 'ss'],
    ordinalSuffix: ['º', '°'],
    filler: ['de', 'del', 'el', 'la', 'los', 'en', 'año'],
    blank: ['desconocido', 'desconocida', 'fecha desconocida', 'sin fecha', 's. f.', 's/f'],
    calendar: ['juliano'],
  },
  parts: {
    early: ['principios', 'a principios', 'comienzos', 'inicios'],
    mid: ['mediados', 'a mediados'],
    late: ['finales', 'a finales', 'fines'],
    firstHalf: ['primera mitad'],
    secondHalf: ['segunda mitad'],
  },
  months: { '9': ['setiembre'] },
};
