// Chinese, Japanese and Korean run words together, and the lexicon has only date words. So it finds
// "summer" in 西夏, the Western Xia. Here such a find becomes an unknown word again.
import { isJoiner, LOOK_ALIKE, type Meaning, UNKNOWN_WORD } from '../lexicon/meaning.js';
import { isKorean, isUnspaced } from '../lexicon/phrases.js';
import { isUnknownWord, type Token } from './token.js';

const isUnit = (means: Meaning) =>
  means.yearMark || means.monthMark || means.dayMark || means.centuryAfter || means.decadeAfter;

/** Whether a word is likely to turn up by chance inside another. */
const isShort = ({ start, end, means }: Token) => end - start === 1 || means.ordinal > 0;

const EDITION = /^[ 年月]\d+[版刷]/;

class Line {
  constructor(
    private readonly tokens: Token[],
    private readonly source: string,
  ) {}

  isLetters(at: number): boolean {
    const token = this.tokens[at];
    return token !== undefined && !token.digits && isUnspaced(this.source.charAt(token.start));
  }

  isUnknown(at: number): boolean {
    return this.isLetters(at) && isUnknownWord(this.tokens[at] as Token);
  }

  /** The place after the run of letters that starts at `start`. */
  runEnd(start: number): number {
    let end = start + 1;
    while (this.isLetters(end) && this.tokens[end]?.isTight) end++;
    return end;
  }

  /** The 頃 of "1850年頃建立" is the date's, though an unknown word comes next. */
  continuesDate(start: number): boolean {
    const token = this.tokens[start] as Token;
    const previous = this.tokens[start - 1];
    if (previous?.digits) return token.isTight || isUnit(token.means);
    // Korean has spaces, so its next word is a new one.
    const isHan = !isKorean(this.source.charAt(token.start));
    if (token.isTight && previous?.means.close) return token.means.approximateAfter && isHan;
    return previous !== undefined && isUnit(previous.means) && isHan;
  }

  /** 경성 has no "circa". 约翰 has none either, but 约建于 has, so that is left in doubt. */
  mendStart(start: number, end: number): void {
    const first = this.tokens[start] as Token;
    // The 日 of "日昭和9年" is Japan.
    const era = this.tokens[start + 1];
    if (first.means.dayMark && era?.isTight && (era.means.reckoning || era.means.calendar))
      first.means = UNKNOWN_WORD;
    let at = start;
    while (at < end && !this.isUnknown(at) && isShort(this.tokens[at] as Token)) at++;
    if (at === end || !this.isUnknown(at)) return;
    for (const token of this.tokens.slice(start, at)) {
      const { approximate, bce, from } = token.means;
      const isHan = !isKorean(this.source.charAt(token.start));
      if (!bce && !from) token.means = approximate && isHan ? LOOK_ALIKE : UNKNOWN_WORD;
    }
  }

  /** 江戸川 is a river, 高麗人参 a root, and 後百済 another kingdom. */
  mendPeriod(at: number): void {
    const token = this.tokens[at] as Token;
    const isGlued =
      (token.isTight && this.isUnknown(at - 1)) ||
      (this.tokens[at + 1]?.isTight && this.isUnknown(at + 1));
    if (token.means.periods && isGlued) token.means = UNKNOWN_WORD;
  }

  /** @param followsNumber A part may then be that number's: "19世紀 最末期". */
  mendAfterUnknown(at: number, followsNumber: boolean): void {
    const token = this.tokens[at] as Token;
    const { means } = token;
    const next = this.tokens[at + 1];
    // The 後期 of "江戸後期 1820年" is Edo's, also after a space.
    const isOthersPart = means.part !== undefined && !followsNumber;
    if (!isOthersPart && !(token.isTight && isShort(token))) return;
    const leadsNumber = next?.isTight === true && next.digits > 0;
    if (leadsNumber && (isJoiner(means) || means.from || means.filler)) return;
    // "纽约1850" is New York, and "成立约1850" circa. "江戸末期 – 1870" has a start that is not read.
    const isInDoubt = means.part
      ? next !== undefined && isJoiner(next.means)
      : leadsNumber && (means.approximate || means.bce);
    token.means = isInDoubt ? LOOK_ALIKE : UNKNOWN_WORD;
  }
}

export function keepWordsWhole(tokens: Token[], source: string): void {
  if (!/[\u3040-\ud7a3]/.test(source)) return;
  const line = new Line(tokens, source);
  let followsNumber = false;
  for (let start = 0, end; start < tokens.length; start = end) {
    end = start + 1;
    const token = tokens[start] as Token;
    // The 2 of "第2版" counts editions. So does that of "6月2版".
    const isCount =
      token.digits > 0 &&
      line.isUnknown(end) &&
      (source.charAt(token.start - 1) === '第' ||
        (token.digits < 3 && EDITION.test(source.slice(token.start - 1))));
    if (isCount) Object.assign(token, { digits: 0, value: 0, means: UNKNOWN_WORD });
    followsNumber ||= token.digits > 0;
    if (!line.isLetters(start)) continue;
    end = line.runEnd(start);
    for (let at = start; at < end; at++) line.mendPeriod(at);
    if (line.continuesDate(start)) continue;
    line.mendStart(start, end);
    for (let at = start; at < end; at++) {
      if (line.isUnknown(at - 1)) line.mendAfterUnknown(at, followsNumber);
      followsNumber ||= (tokens[at] as Token).means.centuryAfter;
    }
  }
}
