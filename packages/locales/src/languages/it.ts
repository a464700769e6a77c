// Model-written, and not reviewed by a native speaker.
import type { FormatterWords } from '../formatter-words.js';
import type { ParserWords } from '../parser-words.js';

export const parser: ParserWords = {
  roles: {
    approximate: "verso, (intorno|attorno) (a|al|all'|alla|ai|agli), all'incirca",
    uncertain: 'probabilmente, forse, presumibilmente, verosimilmente',
    before: "prima (di|del|dell'|della|dei|degli), anteriore(| a| al| alla), non (dopo|oltre)",
    after: 'dopo, posteriore(| a| al| alla), non prima (di|del)',
    orEarlier: 'o (|poco )prima',
    orLater: 'o (|poco )dopo, in poi',
    from: "da, dal, dall', dalla, dagli, a partire (da|dal|dalla)",
    until: 'fino (a|al|alla), entro',
    between: 'tra, fra',
    and: 'e, ed',
    or: 'o, oppure',
    to: "a, al, all', alla, agli, fino (a|al|alla)",
    at: "a, al, all', alla, agli",
    turn: 'a cavallo (tra|fra|di|dei|del)',
    bce: 'a.C., av. C., avanti Cristo, prima di Cristo, a.e.v., p.e.v.',
    ce: 'd.C., dopo Cristo, e.v.',
    decadeBefore: 'anni',
    centuryBefore: 'secol(o|i), sec, secc',
    centuryAfter: 'secol(o|i), sec, secc',
    millennium: 'millenni(|o)',
    ordinalSuffix: 'º, °, ª, ^',
    last: 'ultim(o|a)',
    years: 'anni',
    correction: 'cioè, ossia',
    filler: `il, lo, la, le, gli, l', di, del, dell', della, dello, dei, degli, nel, nell', nella, negli,
      anno, poco`,
    dated: 'datat(o|a), databile, risalente',
    pointer: 'a, al',
    ancient: 'ellenistic(o|a), arcaic(o|a), etrusc(o|a), età del (bronzo|ferro)',
    blank: 'sconosciut(o|a), data sconosciuta, ignota, senza data, non datat(o|a)',
    calendar: "giuliano, dell'egira, era fascista, E.F.",
    age: 'anni fa',
    unread: 'non, quasi, oggi, decenni, settiman(a|e), Pasqua, Natale, Cristo',
  },
  parts: {
    early: 'inizi(|o), principio, primi',
    mid: 'metà',
    late: 'fine, tard(o|a), ultimi',
    spring: 'primavera',
    summer: 'estate',
    autumn: 'autunno',
    winter: 'inverno',
  },
  divisions: {
    half: 'metà, semestre',
    third: 'terzo, quadrimestre',
    quarter: 'quarto, trimestre',
    decade: 'decennio, decade',
  },
  ordinals: `prim*; second*; terz*; quart*; quint*; sest*; settim*; ottav*; non*; decim*; undicesim*;
    dodicesim*; tredicesim*; quattordicesim*; quindicesim*; sedicesim*; diciassettesim*;
    diciottesim*; diciannovesim*; ventesim*; ventunesim*`,
  ordinalEndings: 'o, a',
  decades: `anni venti; anni trenta; anni quaranta; anni cinquanta; anni sessanta; anni settanta;
    anni ottanta; anni novanta`,
  centuries: {
    13: "Duecento, '200",
    14: "Trecento, '300",
    15: "Quattrocento, '400",
    16: "Cinquecento, '500",
    17: "Seicento, '600",
    18: "Settecento, '700",
    19: "Ottocento, '800",
    20: "Novecento, '900",
  },
  hundredsNameCenturies: true,
  months: `gen(|n|naio); feb(|br|braio); mar(|zo); apr(|ile); mag(|gio); giu(|gno); lug(|lio);
    ago(|sto); set(|t|tembre); ott(|obre); nov(|embre); dic(|embre)`,
};

export const formatter: FormatterWords = {
  approximate: '{0} circa',
  orEarlier: '{0} o prima',
  orLater: '{0} o dopo',
  decade: 'anni {0}',
  born: 'n. {0}',
  died: 'm. {0}',
  atLeast: 'almeno {0}',
};
