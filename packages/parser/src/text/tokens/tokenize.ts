import type { FoundWords } from './calendar-words.js';
import type { Folded } from '../lexicon/fold.js';
import { ELLIPSIS, isProse, type Meaning, NO_MEANING, UNKNOWN_WORD } from '../lexicon/meaning.js';
import { isDigit, isWordLetter, type Match, type Phrases } from '../lexicon/phrases.js';
import { scanDigits, scanOtherNumber } from './scan-number.js';
import type { Token } from './token.js';

function unknownAt(text: string, start: number): Match {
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
  { source, text, offsets }: Folded,
  phrases: Phrases,
  others?: Phrases,
  found?: FoundWords,
): Token[] {
  const tokens: Token[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + 1;
    const code = text.charCodeAt(start);
    if (code === 32) continue;
    let number = isDigit(code) ? scanDigits(text, start) : scanOtherNumber(text, start);
    // A few phrases start with a digit, such as Mongolian months.
    const longest =
      (code === 46 ? ellipsisAt(text, start) : undefined) ?? phrases.match(text, start);
    const own = longest && splitCloser(text, start, phrases, longest);
    const other = number ? undefined : others?.match(text, start);
    const ownEnd = longest && standsAlone(longest.meaning) ? longest.end : 0;
    const isForeign = other !== undefined && other.end > ownEnd;
    const word = isForeign ? other : (own ?? (number ? undefined : unknownAt(text, start)));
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
    const known = found?.get(start);
    if (known && known.end >= end && !(known.yields && token.means.month)) {
      end = known.end;
      const { means, digits, value } = known;
      tokens.push({ ...token, means, digits, value, masked: 0, end: offsets?.[end] ?? end });
    } else tokens.push(token);
  }
  return tokens;
}
