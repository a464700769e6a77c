import type { Language } from '../language.js';

/** Model-written. */
export const de: Language = {
  words: {
    approximate: ['um', 'etwa', 'gegen', 'ungefähr', 'zirka'],
    uncertain: ['vermutlich', 'wohl', 'wahrscheinlich', 'vielleicht'],
    before: ['vor', 'spätestens', 'nicht nach'],
    after: ['nach', 'frühestens', 'nicht vor'],
    orEarlier: ['oder früher'],
    orLater: ['oder später'],
    from: ['ab', 'seit'],
    until: ['bis'],
    between: ['zwischen'],
    and: ['und'],
    to: ['bis'],
    or: ['oder'],
    bce: ['v. u. Z.', 'vor Christus'],
    ce: ['u. Z.', 'n. u. Z.', 'nach Christus'],
    decadeAfter: ['er', 'er Jahre', 'er Jahren'],
    centuryAfter: ['Jahrhundert', 'Jahrhunderts', 'Jh', 'Jhd', 'Jhdt', 'Jhs'],
    filler: ['von', 'vom', 'am', 'im', 'dem', 'den', 'der', 'des', 'die', 'Jahr', 'Jahre'],
    blank: ['unbekannt', 'undatiert', 'ohne Datum', 'ohne Jahr', 'o. J.', 'o. D.'],
    calendar: ['julianisch'],
  },
  parts: {
    early: ['Anfang', 'frühe', 'frühes', 'frühen'],
    mid: ['Mitte'],
    late: ['Ende', 'späte', 'spätes', 'späten'],
    firstHalf: ['erste Hälfte', '1. Hälfte'],
    secondHalf: ['zweite Hälfte', '2. Hälfte'],
  },
  months: { '1': ['Jänner', 'Jän'], '2': ['Feber'], '3': ['Mrz', 'Maerz'] },
};
