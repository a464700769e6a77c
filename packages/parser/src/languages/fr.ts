import type { Language } from '../language.js';

/** Model-written. */
export const fr: Language = {
  words: {
    approximate: ['vers', 'v', 'environ', 'env', 'autour de'],
    uncertain: ['probablement', 'peut-être'],
    approximateAfter: ['environ', 'env'],
    before: ['avant', 'av', 'au plus tard'],
    after: ['après', 'ap', 'au plus tôt'],
    orEarlier: ['ou avant', 'ou plus tôt'],
    orLater: ['ou après', 'ou plus tard'],
    from: ['depuis', 'à partir de', 'dès'],
    until: ["jusqu'à", "jusqu'en", "jusqu'au"],
    between: ['entre'],
    and: ['et'],
    to: ['à', 'au', "jusqu'à", "jusqu'en", "jusqu'au"],
    or: ['ou'],
    bce: ['avant J.-C.', 'avant notre ère', 'AEC'],
    ce: ['apr. J.-C.', 'après J.-C.', 'de notre ère'],
    decadeBefore: ['années'],
    centuryAfter: ['siècle', 'siècles', 's'],
    ordinalSuffix: ['er', 'e', 'ème'],
    filler: ['le', 'la', 'les', 'de', 'du', 'des', 'en', "d'", "l'", 'an'],
    blank: ['inconnu', 'inconnue', 'date inconnue', 'sans date', 'non daté'],
    calendar: ['julien'],
  },
  parts: {
    early: ['début'],
    mid: ['milieu', 'mi'],
    late: ['fin'],
    firstHalf: ['première moitié', '1re moitié', '1ère moitié'],
    secondHalf: ['seconde moitié', 'deuxième moitié', '2e moitié', '2nde moitié'],
  },
};
