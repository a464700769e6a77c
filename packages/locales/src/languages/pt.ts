// Model-written, and not reviewed by a native speaker.
import type { FormatterWords } from '../formatter-words.js';
import type { ParserWords } from '../parser-words.js';

export const parser: ParserWords = {
  roles: {
    approximate: 'cerca(| de), por volta (de|do), em torno (de|do), aprox, aproximadamente',
    uncertain: 'provavelmente, possivelmente, talvez',
    before: 'antes(| de| do| da), anterior(| a| ao)',
    after: 'depois(| de| do| da), após, posterior(| a| ao)',
    orEarlier: 'ou (antes|anterior)',
    orLater: 'ou (depois|posterior), em diante',
    from: 'desde, a partir (de|do)',
    until: 'até',
    between: 'entre',
    and: 'e',
    or: 'ou',
    to: 'a, ao, até',
    at: 'a',
    turn: 'virada, viragem, transição',
    bce: 'a.C., antes de Cristo, a.e.c., antes da era comum',
    ce: 'd.C., depois de Cristo, e.c.',
    decadeBefore: 'década(|s) de, anos',
    centuryBefore: 'século(|s), séc(|s)',
    centuryAfter: 'século(|s)',
    millennium: 'milénio(|s)',
    ordinalSuffix: 'º, °, ª',
    last: 'últim(o|a)',
    years: 'anos',
    correction: 'isto é',
    filler: 'de, do, da, dos, em, no, na, nos, ano, o, pouco',
    dated: 'datad(o|a), datável',
    blank: 'desconhecid(o|a), data desconhecida, sem data, s/d',
    calendar: 'juliano, hégira, era de César',
    age: 'anos atrás, antes do presente',
    unread: 'não, quase, hoje, décadas, semana(|s), Páscoa, Cristo',
  },
  parts: {
    early: 'início(|s), princípio(|s), começo(|s), primeiros',
    mid: 'meado(|s), metade',
    late: 'final, finais, fim, fins, últimos',
    spring: 'primavera',
    summer: 'verão',
    autumn: 'outono',
    winter: 'inverno',
  },
  divisions: {
    half: 'metade, semestre',
    third: 'terço, quadrimestre',
    quarter: 'quartel, quarto, trimestre',
    decade: 'década(| de), decénio',
  },
  ordinals: `primeir*; segund*; terceir*; quart*; quint*; sext*; sétim*; oitav*; non*; décim*;
    décimo primeiro, onze; décimo segundo, doze; décimo terceiro, treze; décimo quarto, catorze;
    décimo quinto, quinze; décimo sexto, dez(a|e)sseis; décimo sétimo, dez(a|e)ssete;
    décimo oitavo, dezoito; décimo nono, dez(a|e)nove; vigésimo, vinte; vigésimo primeiro, vinte e um`,
  ordinalEndings: 'o, a',
  decades: `anos vinte; anos trinta; anos quarenta; anos cinquenta; anos sessenta; anos setenta;
    anos oitenta; anos noventa`,
  months: `jan(|eiro); fev(|ereiro); mar(|ço); abr(|il); mai(|o); jun(|ho); jul(|ho); ago(|sto);
    set(|embro); out(|ubro); nov(|embro); dez(|embro)`,
};

export const formatter: FormatterWords = {
  approximate: 'c. {0}',
  orEarlier: '{0} ou antes',
  orLater: '{0} ou depois',
  decade: 'década de {0}',
  born: 'n. {0}',
  died: 'm. {0}',
  atLeast: 'pelo menos {0}',
};
