// Model-written, and not reviewed by a native speaker.
import type { FormatterWords } from '../formatter-words.js';
import type { ParserWords } from '../parser-words.js';

export const parser: ParserWords = {
  roles: {
    approximate: 'hacia, h, alrededor (de|del), aprox, aproximadamente, en torno (a|al), cerca de',
    uncertain: 'probablemente, posiblemente, quizá(|s), tal vez',
    approximateAfter: 'aprox, aproximadamente',
    before: 'antes(| de| del), anterior(| a| al), ant, no después de, no posterior a',
    after: 'después(| de| del), posterior(| a| al), desp, no antes de, no anterior a',
    orEarlier: 'o (|poco )(antes|anterior)',
    orLater: 'o (|poco )(después|posterior), en adelante',
    from: 'desde, a partir (de|del)',
    until: 'hasta',
    between: 'entre',
    and: 'y',
    or: 'o, u',
    to: 'a, al, hasta',
    yearsTo: '=',
    at: 'a, al',
    turn: 'tránsito, cambio',
    bce: `a. (|de )(C.|J. C.), a.C., a. e. c., a. (|de )n. e.,
      antes de (Cristo|Jesucristo|nuestra era|la era común)`,
    ce: 'd. (|de )(C.|J. C.), d.C., e. c., d. n. e., después de (Cristo|Jesucristo), de nuestra era',
    decadeBefore: 'década(|s) (de|del|de los), años, decenio de',
    centuryBefore: 'siglo(|s), s, ss',
    centuryAfter: 'siglo(|s)',
    millennium: 'milenio(|s)',
    ordinalSuffix: 'º, °, ª, er, ro, ra, do, da, to',
    last: 'últim(o|a)',
    years: 'años',
    correction: 'es decir',
    filler: 'de, del, el, la, los, las, en, año, poco, durante',
    dated: 'fechad(o|a), datad(o|a)',
    ancient: 'helenístic(o|a), arcaic(o|a), edad del (bronce|hierro)',
    blank: 'desconocid(o|a), fecha desconocida, sin fecha, s. f., s/f',
    calendar: 'juliano, hégira, de la hégira, era hispánica',
    age: 'antes del presente',
    unread: 'casi, hoy, actualidad, décadas, semana(|s), hace, Pascua, Navidad, Cristo',
  },
  parts: {
    early: 'principio(|s), comienzo(|s), inicio(|s), primeros, ppios',
    mid: 'mediado(|s), mitad, tercio central',
    late: 'final(|es), fin(|es), últimos',
    spring: 'primavera',
    summer: 'verano',
    autumn: 'otoño',
    winter: 'invierno',
  },
  divisions: {
    half: 'mitad, semestre',
    third: 'tercio, cuatrimestre',
    quarter: 'cuarto, trimestre',
    decade: 'década(| de| del), decenio(| de)',
  },
  ordinals: `primer(|o|a); segund*; tercer(|o|a); cuart*; quint*; sext*; séptim*; octav*; noven*; décim*;
    undécim*, once; duodécim*, doce; décimo(| )tercer(|o|a), trece; décimo(| )cuart*, catorce;
    décimo(| )quint*, quince; décimo(| )sext*, dieciséis; décimo(| )séptim*, diecisiete;
    decimoctav*, dieciocho; décimo(| )noven*, diecinueve; vigésim*, veinte;
    vigésimo(| )primer(|o|a), veintiuno`,
  ordinalEndings: 'o, a',
  decades: `años veinte; años treinta; años cuarenta; años cincuenta; años sesenta; años setenta;
    años ochenta; años noventa`,
  months: `ene(|ro); feb(|rero); mar(|zo); abr(|il); may(|o); jun(|io); jul(|io); ago(|sto);
    sept(|iembre), set(|iembre); oct(|ubre); nov(|iembre); dic(|iembre)`,
};

export const formatter: FormatterWords = {
  approximate: 'c. {0}',
  uncertain: '¿{0}?',
  orEarlier: '{0} o antes',
  orLater: '{0} o después',
  decade: 'década de {0}',
  born: 'n. {0}',
  died: 'm. {0}',
  atLeast: 'al menos {0}',
};
