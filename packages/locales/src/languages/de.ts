// Model-written, and not reviewed by a native speaker.
import type { FormatterWords } from '../formatter-words.js';
import type { ParserWords } from '../parser-words.js';

export const parser: ParserWords = {
  roles: {
    approximate: 'um, etwa, gegen, ungefähr, zirka, geschätzt',
    uncertain:
      'vermutlich, verm, wohl, wahrscheinlich, vielleicht, möglicherweise, evtl, eventuell',
    uncertainAfter: 'unsicher, fraglich',
    before: 'vor, spätestens, nicht nach, nicht später als, früher als',
    after: 'nach, frühestens, nicht vor, nicht früher als, später als',
    orEarlier: '(oder|und) (|etwas |kurz |wenig )(früher|davor|zuvor|vorher)',
    orLater: '(oder|und) (|etwas |kurz |wenig |bald )(später|danach)',
    from: 'ab, seit',
    until: 'bis',
    between: 'zwischen, zw',
    and: 'und, u',
    or: 'oder, od, bzw',
    to: 'bis, zum',
    turn: 'Wende',
    bce: `v. u. Z., v. d. Z., (v.|vor) (Chr.|Christus|Christi Geburt|Chr. Geb.), v. C.,
      vor (unserer|der) Zeit(|rechnung)`,
    ce: `u. Z., n. u. Z., n. d. Z., (n.|nach) (Chr.|Christus|Christi Geburt|Chr. Geb.), n. C.,
      (|nach )unserer Zeitrechnung`,
    decadeAfter: 'er, er Jahre(|n), ern',
    centuryAfter: 'Jahrhundert(|s|e|en), Jh(|s|d|ds|dt|dts|t), Jahrh',
    millennium: 'Jahrtausend(|s|e), Jt(|s|sd|d), Jhtsd',
    last: 'letzt(e|er|es|en|em)',
    correction: 'd. h., d. i., richtig, eigentlich',
    filler: `von, vom, am, im, dem, den, der, des, die, das, zur, zu, Jahr(|e|es), kurz, bald,
      wenig, aus`,
    dated: 'datiert, dat, Datierung',
    ancient: 'hellenistisch, archaisch, etruskisch, Bronzezeit, Eisenzeit',
    blank: 'unbekannt, undatiert, nicht datiert, ohne Datum, ohne Jahr, o. J., o. D.',
    calendar: 'julianisch, alten Stils, a. St., nach der Hidschra',
    age: 'vor heute, Jahre alt',
    unread: `nicht, fast, heute, früher, später, Jahren, Jahrzehnte(|n), Woche(|n), Jahrhundertwende,
      Jahrhundertmitte, Jahreswende, Ostern, Pfingsten, Weihnachten, Chr, Christus, Spätsommer,
      Frühsommer, Spätherbst`,
  },
  parts: {
    early: 'Anfang, Anf, Beginn, früh(|e|es|en|er|em), beginnende(|s|n), Jahresanfang',
    mid: 'Mitte, mittlere(|s|n), mittlere(|s|n) Drittel, Jahresmitte',
    late: 'Ende, spät(|e|es|en|em), ausgehende(|s|n), Ausgang, Jahresende',
    spring: 'Frühling, Frühjahr',
    summer: 'Sommer',
    autumn: 'Herbst',
    winter: 'Winter',
  },
  divisions: {
    half: 'Hälfte, Haelfte, H, Hälf, Hl, Halbjahr, Hj, Jahreshälfte',
    third: 'Drittel, Dr, Drit',
    quarter: 'Viertel, V, Viert, Vtl, Quartal, Vierteljahr',
    decade: 'Jahrzehnt(|s), Dekade',
  },
  ordinals: `erst*; zweit*; dritt*; viert*; fünft*; sechst*; sieb(|en)t*; acht*; neunt*; zehnt*; elft*;
    zwölft*; dreizehnt*; vierzehnt*; fünfzehnt*; sechzehnt*; siebzehnt*; achtzehnt*; neunzehnt*;
    zwanzigst*; einundzwanzigst*`,
  ordinalEndings: 'e, er, es, en, em',
  decades: `zwanziger(| Jahre| Jahren); dreißiger(| Jahre| Jahren); vierziger(| Jahre| Jahren);
    fünfziger(| Jahre| Jahren); sechziger(| Jahre| Jahren); siebziger(| Jahre| Jahren);
    achtziger(| Jahre| Jahren); neunziger(| Jahre| Jahren)`,
  months: `Jan(|uar), Jän(|ner); Feb(|ruar|er); Mär(|z), Mrz, Maerz; Apr(|il); Mai; Jun(|i); Jul(|i);
    Aug(|ust); Sep(|t|tember); Okt(|ober); Nov(|ember); Dez(|ember)`,
};

export const formatter: FormatterWords = {
  approximate: 'ca. {0}',
  approximateYear: 'um {0}',
  orEarlier: '{0} oder früher',
  orLater: '{0} oder später',
  decade: '{0}er Jahre',
  atLeast: 'mindestens {0}',
};
