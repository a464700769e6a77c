// Model-written, and not reviewed by a native speaker.
import type { FormatterWords } from '../formatter-words.js';
import type { ParserWords } from '../parser-words.js';

export const parser: ParserWords = {
  roles: {
    approximate: 'vers, v, environ, env, autour (de|du), aux (alentours|environs) (de|du)',
    uncertain: 'probablement, peut-être, sans doute, vraisemblablement, présumé(|e)',
    approximateAfter: 'environ, env',
    uncertainAfter: 'incertain(|e)',
    before: 'avant, av, au plus tard, antérieur(|e) (à|au), pas après, en ou avant',
    after: 'après, ap, au plus tôt, postérieur(|e) (à|au), pas avant, en ou après',
    orEarlier: "ou (|peu |un peu )(avant|plus tôt), et avant, jusqu'(à|en|au)",
    orLater: 'ou (|peu |un peu )(après|plus tard), et après',
    from: 'depuis, à partir (de|du), dès',
    until: "jusqu'(à|en|au), jusque",
    between: 'entre',
    and: 'et',
    or: 'ou',
    to: "à, au, jusqu'(à|en|au)",
    at: 'à, au',
    turn: 'limite, tournant, charnière',
    bce: `(av.|avt|avant) (J.-C.|JC|J.-Chr.|Jésus-Christ|notre ère|n. è.|l'ère commune|le Christ), AEC,
      av`,
    ce: `(ap.|apr.|après) (J.-C.|JC|J.-Chr.|Jésus-Christ|notre ère), de notre ère, de n. è.,
      de l'ère (commune|chrétienne), ap`,
    decadeBefore: 'années, décennie',
    centuryAfter: 'siècle(|s), s, sc, sièc',
    millennium: 'millénaire(|s)',
    ordinalSuffix: 'er, re, ère, e, es, ème, èmes, ième, me, nde, de, d, °',
    last: 'dernier, dernière',
    years: 'ans',
    correction: "c'est-à-dire, c.-à-d., en réalité",
    filler: "le, la, les, de, du, des, en, d', l', an, année, courant, au cours, peu, tout(|e)",
    dated: 'daté(|e), datable, datant',
    ancient: 'hellénistique, archaïque, étrusque, âge du (bronze|fer)',
    blank: 'inconnu(|e), date inconnue, sans date, non daté(|e), indéterminé(|e)',
    calendar:
      "julien, hégire, de l'hégire, calendrier (républicain|révolutionnaire), a. st., v. st.",
    otherDate: `an (I|II|III|IV|V|VI|VII|VIII|IX|X|XI|XII|XIII|XIV), (|jour |jours )complémentaire(|s),
      sans-culottide(|s), de la (République|Liberté)`,
    age: 'avant le présent, il y a',
    unread: `pas, presque, près, aujourd'hui, nos jours, plus (tôt|tard), décennies, semaine(|s), Pâques,
      Noël, J.-C., Jésus, notre ère`,
  },
  parts: {
    early: 'début(|s), déb, commencement, premières',
    mid: 'milieu, mi, mil',
    late: 'fin, extrême fin, dernières',
    spring: 'printemps',
    summer: 'été',
    autumn: 'automne',
    winter: 'hiver',
  },
  divisions: {
    half: 'moitié, moit, semestre',
    third: 'tiers',
    quarter: 'quart(|s), trimestre',
    decade: 'décennie, décade',
  },
  ordinals: `premier, première; second(|e), deuxième; troisième; quatrième; cinquième; sixième; septième;
    huitième; neuvième; dixième; onzième; douzième; treizième; quatorzième; quinzième; seizième;
    dix-septième; dix-huitième; dix-neuvième; vingtième; vingt et unième`,
  decades: `années vingt; années trente; années quarante; années cinquante; années soixante;
    années soixante-dix; années quatre-vingt(|s); années quatre-vingt-dix`,
  months: `janv(|ier); fév(|r|rier); mars; avr(|il); mai; juin; juil(|l|let); août; sept(|embre);
    oct(|obre); nov(|embre); déc(|embre)`,
};

export const formatter: FormatterWords = {
  approximate: '{0} environ',
  approximateYear: 'vers {0}',
  uncertain: '{0}\u00a0?',
  orEarlier: '{0} ou avant',
  orLater: '{0} ou après',
  decade: 'années {0}',
  atLeast: 'au moins {0}',
};
