/** What Intl has no words for. In each template, `{0}` is the date or the number. */
export interface FuzzyDateWords {
  approximate: string;
  /** Before a bare year, where a preposition needs no change of case. @default `approximate` */
  approximateYear?: string;
  uncertain: string;
  orEarlier: string;
  orLater: string;
  /** Takes the decade's first year. Without it a decade is written as a range. */
  decade?: string;
  /** Between the ends of a range. */
  dash: string;
  /** A life span with no death date. */
  born: string;
  /** A life span with no birth date. */
  died: string;
  /** An age with no upper limit. */
  atLeast: string;
}

export const NEUTRAL_WORDS: FuzzyDateWords = {
  approximate: '~{0}',
  uncertain: '{0}?',
  orEarlier: '≤ {0}',
  orLater: '≥ {0}',
  dash: '–',
  born: '* {0}',
  died: '† {0}',
  atLeast: '≥ {0}',
};

/** Model-written, and not reviewed by native speakers. Keyed by language, or language and script. */
export const WORDS: Record<string, Partial<FuzzyDateWords> | undefined> = {
  en: {
    approximate: 'c. {0}',
    orEarlier: '{0} or earlier',
    orLater: '{0} or later',
    decade: '{0}s',
    born: 'b. {0}',
    died: 'd. {0}',
    atLeast: 'at least {0}',
  },
  de: {
    approximate: 'ca. {0}',
    approximateYear: 'um {0}',
    orEarlier: '{0} oder früher',
    orLater: '{0} oder später',
    decade: '{0}er Jahre',
    atLeast: 'mindestens {0}',
  },
  fr: {
    approximate: '{0} environ',
    approximateYear: 'vers {0}',
    uncertain: '{0}\u00a0?',
    orEarlier: '{0} ou avant',
    orLater: '{0} ou après',
    decade: 'années {0}',
    atLeast: 'au moins {0}',
  },
  es: {
    approximate: 'c. {0}',
    uncertain: '¿{0}?',
    orEarlier: '{0} o antes',
    orLater: '{0} o después',
    decade: 'década de {0}',
    born: 'n. {0}',
    died: 'm. {0}',
    atLeast: 'al menos {0}',
  },
  it: {
    approximate: '{0} circa',
    orEarlier: '{0} o prima',
    orLater: '{0} o dopo',
    decade: 'anni {0}',
    born: 'n. {0}',
    died: 'm. {0}',
    atLeast: 'almeno {0}',
  },
  pt: {
    approximate: 'c. {0}',
    orEarlier: '{0} ou antes',
    orLater: '{0} ou depois',
    decade: 'década de {0}',
    born: 'n. {0}',
    died: 'm. {0}',
    atLeast: 'pelo menos {0}',
  },
  nl: {
    approximate: 'ca. {0}',
    orEarlier: '{0} of eerder',
    orLater: '{0} of later',
    decade: 'jaren {0}',
    born: 'geb. {0}',
    died: 'overl. {0}',
    atLeast: 'minstens {0}',
  },
  pl: {
    approximate: 'w przybliżeniu {0}',
    approximateYear: 'ok. {0}',
    orEarlier: '{0} lub wcześniej',
    orLater: '{0} lub później',
    decade: 'lata {0}.',
    born: 'ur. {0}',
    died: 'zm. {0}',
    atLeast: 'co najmniej {0}',
  },
  ru: {
    approximate: 'примерно {0}',
    approximateYear: 'ок. {0}',
    orEarlier: '{0} или раньше',
    orLater: '{0} или позже',
    decade: '{0}-е годы',
    born: 'род. {0}',
    died: 'ум. {0}',
    atLeast: 'минимум {0}',
  },
  ja: {
    approximate: '{0}頃',
    orEarlier: '{0}以前',
    orLater: '{0}以降',
    decade: '{0}年代',
    dash: '～',
    born: '{0}生',
    died: '{0}没',
    atLeast: '{0}以上',
  },
  zh: {
    approximate: '约{0}',
    orEarlier: '{0}或更早',
    orLater: '{0}或更晚',
    decade: '{0}年代',
    dash: '至',
    born: '{0}生',
    died: '{0}卒',
    atLeast: '至少{0}',
  },
  'zh-Hant': { approximate: '約{0}' },
  ko: {
    approximate: '{0}경',
    orEarlier: '{0} 또는 그 이전',
    orLater: '{0} 또는 그 이후',
    decade: '{0}년대',
    dash: '~',
    born: '{0} 출생',
    died: '{0} 사망',
    atLeast: '{0} 이상',
  },
};

export function overrideWords(words: FuzzyDateWords, own: Partial<FuzzyDateWords>): FuzzyDateWords {
  const given = Object.entries<string | undefined>(own).filter(([, word]) => word !== undefined);
  const approximateYear = own.approximate ?? words.approximateYear;
  return { ...words, approximateYear, ...Object.fromEntries(given) };
}

/** A function keeps `$` in the text from acting as a replacement pattern. */
export const fill = (template: string, text: string) => template.replace('{0}', () => text);
