import type { Language } from '../language.js';

/** Model-written. */
export const it: Language = {
  words: {
    approximate: ['verso', 'intorno al', 'attorno al'],
    uncertain: ['probabilmente', 'forse'],
    before: ['prima del', 'prima di', 'anteriore al'],
    after: ['dopo', 'posteriore al'],
    orEarlier: ['o prima'],
    orLater: ['o dopo'],
    from: ['dal', 'a partire dal'],
    until: ['fino al', 'entro'],
    between: ['tra', 'fra'],
    and: ['e'],
    to: ['a', 'al', 'fino al'],
    or: ['o'],
    bce: ['avanti Cristo', 'a.e.v.'],
    ce: ['dopo Cristo'],
    decadeBefore: ['anni'],
    centuryBefore: ['secolo', 'secoli', 'sec'],
    centuryAfter: ['secolo', 'secoli', 'sec'],
    ordinalSuffix: ['º', '°'],
    filler: ['il', 'del', 'nel', 'degli', 'negli', 'gli', 'di', "l'", "dell'", 'anno'],
    blank: ['sconosciuto', 'sconosciuta', 'data sconosciuta', 'ignota', 'senza data'],
    calendar: ['giuliano'],
  },
  parts: {
    early: ['inizio', 'inizi', 'primi'],
    mid: ['metà'],
    late: ['fine', 'tardo'],
    firstHalf: ['prima metà'],
    secondHalf: ['seconda metà'],
  },
};
