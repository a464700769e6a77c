import type { FoundWords } from './calendar-words.js';
import type { Folded } from '../lexicon/fold.js';
import {
  ELLIPSIS,
  isProse,
  type Meaning,
  NO_MEANING,
  OTHER_CALENDAR,
  UNKNOWN_WORD,
} from '../lexicon/meaning.js';
import { isDigit, isWordLetter, type Match, type Phrases } from '../lexicon/phrases.js';
import { scanDigits, scanOtherNumber } from './scan-number.js';
import { LATEST_PLAUSIBLE_YEAR, type Token } from './token.js';
import { preferOwnWords } from './own-words.js';
import { keepWordsWhole } from './whole-words.js';
import type { FindPeriod } from './period-names.js';

const ESCAPE = /@#d[^@]*@/y;

function unknownAt(text: string, start: number): Match {
  ESCAPE.lastIndex = start;
  if (ESCAPE.test(text)) return { meaning: OTHER_CALENDAR, end: ESCAPE.lastIndex };
  let end = start + 1;
  if (!isWordLetter(text.charCodeAt(start))) {
    // Each letter of an unspaced script is a word; a sign is none.
    return { meaning: /\p{L}/u.test(text.charAt(start)) ? UNKNOWN_WORD : NO_MEANING, end };
  }
  while (isWordLetter(text.charCodeAt(end))) end++;
  // The "'s" of "Turner's" makes no decade.
  if (text.startsWith("'s", end) && !isWordLetter(text.charCodeAt(end + 2))) end += 2;
  return { meaning: UNKNOWN_WORD, end };
}

/** Gives back the "or" of "4th or earlier 3rd century" and the "and" of "after 1850 and before 1860". */
function splitCloser(text: string, start: number, phrases: Phrases, match: Match): Match {
  if (!start || !(match.meaning.orEarlier || match.meaning.orLater)) return match;
  const next = phrases.match(text, match.end + 1)?.meaning;
  const leadsToDate =
    isDigit(text.charCodeAt(match.end + 1)) || next?.ordinal || next?.month || next?.approximate;
  const first = leadsToDate ? phrases.match(text.slice(0, match.end - 1), start) : undefined;
  return first?.meaning.or || first?.meaning.and ? first : match;
}

/** The "XVII" of "XVIIw" and the "th" of "16thC", onto which the word for "century" is written. */
function headOfCentury(folded: Folded, start: number, phrases: Phrases): Match | undefined {
  const { source, text, offsets } = folded;
  const followsDigit = isDigit(text.charCodeAt(start - 1));
  if (!followsDigit && !'ivx'.includes(text.charAt(start))) return;
  // Capitals tell the numeral from a word: "VW" and "vic" have none.
  const head = followsDigit ? /^(?:st|nd|rd|th)(?=c)/i : /^[IVXХІУ]+(?=\p{Ll})/u;
  const length = head.exec(source.slice(offsets?.[start] ?? start))?.[0].length;
  if (!length || !phrases.match(text, start + length)?.meaning.centuryAfter) return;
  const match = phrases.match(text.slice(0, start + length), start);
  return length > 1 || text.charCodeAt(start + 1) > 127 ? match : undefined;
}

/** The Italian "e V" is "and V", and "e. v." an era. */
function splitEra(
  { source, text, offsets }: Folded,
  start: number,
  phrases: Phrases,
  match: Match,
) {
  if (!match.meaning.ce || match.end !== start + 3) return match;
  const isNumeral = /^[a-z] [IVX]/.test(source.slice(offsets?.[start] ?? start));
  return (isNumeral && phrases.match(text.slice(0, start + 1), start)) || match;
}

/** The Spanish "da" is only the end of "2da", so alone it is the Italian "from". */
const standsAlone = (means: Meaning) =>
  !isProse(means) && (means.changesDate || means.filler || !means.ordinalSuffix);

const DOTS_BY_YEAR = /(?<=\d{3} ?)\.{2,}(?= ?(?:$|[\d),;?\]]))|(?<=^|[(,;[] ?)\.{2,}(?= ?\d{3})/y;

function ellipsisAt(text: string, start: number): Match | undefined {
  if (text.charCodeAt(start + 1) !== 46) return;
  DOTS_BY_YEAR.lastIndex = start;
  return DOTS_BY_YEAR.test(text) ? { meaning: ELLIPSIS, end: DOTS_BY_YEAR.lastIndex } : undefined;
}

function meaningAsWritten({ meaning }: Match, source: string, start: number): Meaning {
  const shorter = meaning.shorterRoman;
  return shorter && source.startsWith(shorter.start, start) ? shorter.meaning : meaning;
}

/**
 * @param others Phrases that count only where `phrases` has none as long.
 * @param found Calendars' words, which count unless `phrases` has a longer one.
 */
export function tokenize(
  folded: Folded,
  phrases: Phrases,
  others?: Phrases,
  found?: FoundWords,
  findPeriod?: FindPeriod,
): Token[] {
  const { source, text, offsets } = folded;
  const tokens: Token[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + 1;
    const code = text.charCodeAt(start);
    if (code === 32) continue;
    let number = isDigit(code) ? scanDigits(text, start) : scanOtherNumber(text, start);
    // A few phrases start with a digit, such as Mongolian months.
    const longest =
      (code === 46 ? ellipsisAt(text, start) : undefined) ??
      phrases.match(text, start) ??
      (number ? undefined : headOfCentury(folded, start, phrases));
    const own =
      longest && splitEra(folded, start, phrases, splitCloser(text, start, phrases, longest));
    const other = number ? undefined : others?.match(text, start);
    const ownEnd = longest && standsAlone(longest.meaning) ? longest.end : 0;
    const period = findPeriod?.(text, start);
    const isForeign = other !== undefined && other.end > Math.max(ownEnd, period?.end ?? 0);
    // The 夏 of "1980年夏" is summer, and no dynasty.
    const isPart = own?.meaning.part && own.end === period?.end && tokens.at(-1)?.means.yearMark;
    const named = period && period.end >= (own?.end ?? 0) && !isPart ? period : own;
    const word = isForeign ? other : (named ?? (number ? undefined : unknownAt(text, start)));
    if (word && number && word.end > number.end) number = undefined;
    end = number?.end ?? word?.end ?? end;
    const token = {
      means:
        number || !word ? NO_MEANING : meaningAsWritten(word, source, offsets?.[start] ?? start),
      digits: number?.digits ?? 0,
      value: number?.value ?? 0,
      masked: number?.masked ?? 0,
      isTight: start > 0 && text.charCodeAt(start - 1) !== 32,
      isForeign,
      start: offsets?.[start] ?? start,
      end: offsets?.[end] ?? end,
    };
    const previous = token.value > LATEST_PLAUSIBLE_YEAR ? tokens.at(-1) : undefined;
    if (previous?.means.otherEra) previous.means = OTHER_CALENDAR;
    const known = found?.get(start);
    if (known && known.end >= end && !(known.yields && token.means.month)) {
      end = known.end;
      const { means, digits, value } = known;
      tokens.push({ ...token, means, digits, value, masked: 0, end: offsets?.[end] ?? end });
    } else tokens.push(token);
  }
  if (offsets) keepWordsWhole(tokens, source);
  preferOwnWords(tokens, source);
  return tokens;
}
