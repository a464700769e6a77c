// Model-written, and not reviewed by a native speaker.
import type { FormatterWords } from '../formatter-words.js';
import type { ParserWords } from '../parser-words.js';

export const parser: ParserWords = {
  roles: {
    approximate: 'ok, około, w przybliżeniu',
    uncertain: 'prawdopodobnie, zapewne, być może, przypuszczalnie',
    before: 'przed, nie później niż, nie po, najpóźniej',
    after: 'po, nie wcześniej niż, nie przed, najwcześniej',
    orEarlier: '(lub|albo) wcześniej',
    orLater: '(lub|albo) później',
    from: 'od',
    until: 'do',
    between: 'między, pomiędzy',
    and: 'a, i',
    or: 'lub, albo',
    to: 'do',
    turn: 'przełom(|ie|u)',
    bce: 'p.n.e., przed Chr(|ystusem), przed naszą erą',
    ce: 'n.e., po Chr(|ystusie), naszej ery',
    decadeBefore: 'lata, latach, lat, l',
    decadeAfter: 'te, tych',
    centuryBefore: 'wiek(|u|i)',
    centuryAfter: 'wiek(|u|i|iem|ów|ach), w, stuleci(e|a|u)',
    millennium: 'tysiącleci(e|a|u), tys',
    last: 'ostatni(|a|e|ej|m|ego)',
    yearMark: 'r, rok, roku, rokiem',
    years: 'lat',
    correction: 'tj, tzn, właśc',
    filler: 'w, dnia, z, na, pod',
    dated: 'datowan(y|a|e)',
    blank: 'nieznan(a|y), data nieznana, brak daty, bez daty, b.d., b.r.',
    calendar: 'juliański',
    age: 'lat temu',
    unread: 'nie, prawie, dziś, wcześniej, później, tydzień, Wielkanoc',
  },
  parts: {
    early: 'począt(ek|ku|ki|kiem), pocz',
    mid: 'połow(a|ie|y|ą), poł',
    late: 'koniec, koń(ca|cu|cem), kon, schył(ek|ku)',
    spring: 'wiosn(a|y), wiośnie',
    summer: 'lato, latem',
    autumn: 'jesie(ń|ni|nią)',
    winter: 'zim(a|y|ie)',
  },
  divisions: {
    half: 'połow(a|ie|y), poł, półrocz(e|u)',
    third: 'tercj(a|i)',
    quarter: 'ćwier(ć|ci), ćw, ćwierćwiecz(e|u), kwarta(ł|le), kw',
    decade: 'dekad(a|y|zie), dziesięcioleci(e|u)',
  },
  ordinals: `pierwsz*; drug(a|i|ie|iej|im|iego); trzec(i|ia|ie|iej|im|iego); czwart*; piąt*; szóst*;
    siódm*; ósm*; dziewiąt*; dziesiąt*; jedenast*; dwunast*; trzynast*; czternast*; piętnast*;
    szesnast*; siedemnast*; osiemnast*; dziewiętnast*; dwudziest*;
    dwudziest(y|ego|ym) pierwsz(y|ego|ym)`,
  ordinalEndings: 'y, a, e, ej, ym, ego',
  decades: `lata dwudzieste; lata trzydzieste; lata czterdzieste; lata pięćdziesiąte;
    lata sześćdziesiąte; lata siedemdziesiąte; lata osiemdziesiąte; lata dziewięćdziesiąte`,
  months: `sty(|czeń|cznia|czniu); lut(|y|ego|ym); mar(|zec|ca|cu); kwi(|ecień|etnia|etniu); maj(|a|u);
    cze(|rwiec|rwca|rwcu); lip(|iec|ca|cu); sie(|rpień|rpnia|rpniu); wrz(|esień|eśnia|eśniu);
    paź(|dziernik|dziernika|dzierniku); lis(|topad|topada|topadzie); gru(|dzień|dnia|dniu)`,
};

export const formatter: FormatterWords = {
  approximate: 'w przybliżeniu {0}',
  approximateYear: 'ok. {0}',
  orEarlier: '{0} lub wcześniej',
  orLater: '{0} lub później',
  decade: 'lata {0}.',
  born: 'ur. {0}',
  died: 'zm. {0}',
  atLeast: 'co najmniej {0}',
};
