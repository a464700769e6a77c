// Model-written, and not reviewed by a native speaker.
import type { FormatterWords } from '../formatter-words.js';
import type { ParserWords } from '../parser-words.js';

export const parser: ParserWords = {
  roles: {
    approximate: 'omstreeks, rond, ongeveer, omstr, omtrent, tegen, plusminus',
    uncertain: 'vermoedelijk, waarschijnlijk, mogelijk, wellicht, misschien',
    uncertainAfter: 'onzeker',
    before: 'voor, uiterlijk, (in|op) of (|kort )voor, niet na, niet later dan, ten laatste',
    after: 'na, (in|op) of (|kort )na, niet voor, niet eerder dan, op zijn vroegst, ten vroegste',
    orEarlier: '(of|en) (|iets |kort )(eerder|vroeger|ervoor|daarvoor)',
    orLater: '(of|en) (|iets |kort )(later|erna|daarna)',
    from: 'vanaf, sinds, sedert',
    until: 'tot',
    between: 'tussen',
    and: 'en',
    or: 'of, en/of',
    to: 'tot, t/m, tot en met, à',
    turn: 'overgang, eeuwwisseling',
    bce: '(v.|voor) (Chr.|Christus), v.C., v.o.j., v.g.j., voor onze jaartelling',
    ce: '(n.|na) (Chr.|Christus), n.C., van onze jaartelling',
    decadeBefore: 'jaren',
    decadeAfter: 'er jaren',
    centuryAfter: 'eeuw(|en|s|se)',
    millennium: 'millennium',
    ordinalSuffix: 'e, ste, de',
    last: 'laatste',
    years: 'jaar',
    correction: 'd.w.z., lees',
    filler: 'van, de, het, op, jaar, kort, uit, v.d.',
    dated: 'gedateerd, datering',
    ancient: 'hellenistisch, archaïsch, bronstijd, ijzertijd',
    blank: 'onbekend, datum onbekend, ongedateerd, niet gedateerd, zonder (datum|jaar), z.j., z.d.',
    calendar: 'juliaans, oude stijl',
    age: 'jaar geleden, voor heden',
    unread: 'niet, bijna, heden, eerder, vroeger, decennia, weken, Pasen, Kerstmis, Chr, Christus',
  },
  parts: {
    early: 'begin, vroeg(|e), aanvang',
    mid: 'midden, medio, half, halverwege',
    late: 'eind(|e), laat',
    spring: 'lente, voorjaar',
    summer: 'zomer',
    autumn: 'herfst, najaar',
    winter: 'winter',
  },
  divisions: {
    half: 'helft, halfjaar',
    third: 'derde(| deel)',
    quarter: 'kwart, kwartaal, kw, vierde deel',
    decade: 'decennium',
  },
  ordinals: `eerste; tweede; derde; vierde; vijfde; zesde; zevende; achtste; negende; tiende; elfde;
    twaalfde; dertiende; veertiende; vijftiende; zestiende; zeventiende; achttiende; negentiende;
    twintigste; eenentwintigste`,
  decades: `jaren twintig; jaren dertig; jaren veertig; jaren vijftig; jaren zestig; jaren zeventig;
    jaren tachtig; jaren negentig`,
  months: `jan(|uari); feb(|ruari); maart, mrt; apr(|il); mei; jun(|i); jul(|i); aug(|ustus);
    sep(|tember); okt(|ober); nov(|ember); dec(|ember)`,
};

export const formatter: FormatterWords = {
  approximate: 'ca. {0}',
  orEarlier: '{0} of eerder',
  orLater: '{0} of later',
  decade: 'jaren {0}',
  born: 'geb. {0}',
  died: 'overl. {0}',
  atLeast: 'minstens {0}',
};
