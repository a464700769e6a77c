import { isBreak, isFlag, isJoiner, isLimit, isOtherCalendar } from '../lexicon/meaning.js';
import { isLong, isUnknownWord, type Token } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';

/** One end of a range, with what stands in brackets beside it. */
interface End {
  plain: Token[];
  gloss: Token[];
}

const isOther = (list: Token[]) => list.some(({ means }) => isOtherCalendar(means));
const isGregorian = (list: Token[]) =>
  list.some(isLong) && !isOther(list) && !list.some(isUnknownWord);

/** "an XI" and "AH 1203" are dates of their own, and "25 March, O.S." only says how to take a year. */
function isOtherDate(tokens: Tokens, list: Token[]): boolean {
  const hasNumber = list.some(({ digits }) => digits > 0);
  const isYear = (token: Token) =>
    isLong(token) ||
    token.means.yearMark ||
    (token.means.otherDate && (hasNumber || /\s[ivx]+$/i.test(tokens.written(token))));
  return isOther(list) && list.some(isYear);
}

/** The place of the sign that says that two dates are one: "AH 1203 = 1788", "AH 1203/AD 1788". */
function findEquals(tokens: Tokens): number {
  const { list } = tokens;
  const slash = list.findIndex(({ means }) => means.slash);
  // With no era on our side of it, a slash may as well make a range.
  const isOurs = (side: Token[]) => side.some(({ means }) => means.ce) && !isOther(side);
  const slashEquals =
    slash > 0 &&
    !list.some(({ means }) => means.open) &&
    [list.slice(0, slash), list.slice(slash)].some(isOurs);
  return slashEquals ? slash : list.findIndex((token) => tokens.written(token) === '=');
}

function splitEnds(tokens: Tokens): End[] {
  const ends: End[] = [{ plain: [], gloss: [] }];
  let isInside = false;
  for (const token of tokens.list) {
    const { means } = token;
    const end = ends.at(-1) as End;
    if (means.open && !end.gloss.length) isInside = true;
    else if (means.close && isInside) isInside = false;
    else if (isInside) end.gloss.push(token);
    else if (isBreak(means) && (end.gloss.length || !means.comma)) break;
    else if (isJoiner(means) && end.plain.length) ends.push({ plain: [token], gloss: [] });
    else end.plain.push(token);
  }
  return ends;
}

/** The tokens of a date in another calendar, without the words that qualify it or join it. */
function fieldsOf({ plain, gloss }: End): Token[] {
  const glossStart = gloss[0]?.start ?? Infinity;
  // "昭和55(1980)年4月" goes on after its bracket.
  return plain.filter((token, at) => {
    const { means } = token;
    const qualifies = isFlag(means) || isLimit(means) || (!at && isJoiner(means));
    return token.start < glossStart ? !qualifies && !isUnknownWord(token) : isOtherCalendar(means);
  });
}

/** The tokens to leave out, so that the Gregorian date remains. */
function findOtherDates(tokens: Tokens): Token[] | undefined {
  const sign = findEquals(tokens);
  if (sign >= 0) {
    const [left, right] = [tokens.list.slice(0, sign), tokens.list.slice(sign + 1)];
    if (isOtherDate(tokens, left) && isGregorian(right))
      return [...fieldsOf({ plain: left, gloss: [] }), tokens.list[sign] as Token];
    return isOtherDate(tokens, right) && !isOther(left) ? tokens.list.slice(sign) : undefined;
  }
  const dropped: Token[] = [];
  /** Ends that wait for a bracket with the whole range. */
  let waiting: End[] = [];
  for (const end of splitEnds(tokens)) {
    const { plain, gloss } = end;
    const isOurs = plain.some(isLong) && ![end, ...waiting].some((other) => isOther(other.plain));
    if (!isOther(plain) && isOtherDate(tokens, gloss)) dropped.push(...gloss);
    else if (isOurs) waiting = [];
    else if (!isGregorian(gloss)) waiting.push(end);
    else {
      const isRange = gloss.some(({ means }) => means.to);
      // A year in brackets after an age may be a publication's.
      const isAge =
        plain.some(({ means }) => means.age) && !gloss.some(({ means }) => means.bce || means.ce);
      if ((waiting.length && !isRange) || isAge) return;
      const covered = [...waiting, end];
      dropped.push(
        ...covered.flatMap(fieldsOf),
        ...covered.slice(1).flatMap(({ plain }) => plain.slice(0, 1)),
      );
      waiting = [];
    }
  }
  return waiting.some(({ plain }) => isOther(plain)) ? undefined : dropped;
}

/** Splits "26 germinal an XI (16 avril 1803)" into its Gregorian date and the other words. */
export function splitCalendars(tokens: Tokens): { gregorian: string; other: string } | undefined {
  const dropped = new Set(findOtherDates(tokens));
  if (!isOther([...dropped])) return;
  let gregorian = '';
  let other = '';
  let end = 0;
  for (const token of tokens.list) {
    const written = tokens.source.slice(end, token.end);
    if (dropped.has(token)) other += written;
    if (dropped.has(token) || token.means.open || token.means.close) gregorian += ' ';
    else gregorian += written;
    end = token.end;
  }
  return { gregorian, other: other.replace(/^[\s=/]+|[\s=/]+$/g, '') };
}
