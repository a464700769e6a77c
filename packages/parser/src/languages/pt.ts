import type { Language } from '../language.js';

/** Model-written. */
export const pt: Language = {
  words: {
    approximate: ['cerca de', 'por volta de', 'aprox', 'aproximadamente'],
    uncertain: ['provavelmente', 'talvez'],
    before: ['antes de', 'antes do', 'anterior a'],
    after: ['depois de', 'depois do', 'após', 'posterior a'],
    orEarlier: ['ou antes'],
    orLater: ['ou depois'],
    from: ['desde', 'a partir de'],
    until: ['até'],
    between: ['entre'],
    and: ['e'],
    to: ['a', 'até'],
    or: ['ou'],
    bce: ['antes de Cristo', 'a.e.c.'],
    ce: ['depois de Cristo'],
    decadeBefore: ['década de', 'anos'],
    centuryBefore: ['século', 'séculos', 'séc'],
    ordinalSuffix: ['º', '°'],
    filler: ['de', 'do', 'da', 'dos', 'em', 'no', 'na', 'ano'],
    blank: ['desconhecido', 'desconhecida', 'data desconhecida', 'sem data', 's/d'],
    calendar: ['juliano'],
  },
  parts: {
    early: ['início', 'inícios', 'princípios', 'começo'],
    mid: ['meados'],
    late: ['final', 'finais', 'fim'],
    firstHalf: ['primeira metade'],
    secondHalf: ['segunda metade'],
  },
};
