import { fold } from './fold.js';
import type { Words } from './language.js';
import type { Part } from './parts.js';

export type Role = keyof Words | 'hyphen' | 'dash' | 'slash' | 'dot' | 'comma' | 'open' | 'close';

/** Everything that one phrase can mean. */
export class Meaning {
  readonly roles = new Set<Role>();
  month = 0;
  /** 1 is Monday. */
  weekday = 0;
  ordinal = 0;
  roman = 0;
  part: Part | undefined = undefined;
}

interface TrieNode {
  /** By character code. */
  next: (TrieNode | undefined)[];
  meaning: Meaning | undefined;
}

const SPACE = 32;
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}]/u;

const createNode = (): TrieNode => ({ next: [], meaning: undefined });
const isGap = (code: number) => code === SPACE || code === 46 || code === 45;

export const isDigit = (code: number) => code >= 48 && code <= 57;

/** A letter of a script that puts spaces between its words. */
export function isWordLetter(code: number): boolean {
  if (!(code >= 128)) return code >= 97 && code <= 122;
  const character = String.fromCharCode(code);
  return /[\p{L}\p{M}]/u.test(character) && !UNSPACED.test(character);
}

function endsWord(text: string, end: number): boolean {
  if (end === text.length) return true;
  const last = text.charCodeAt(end - 1);
  const next = text.charCodeAt(end);
  return isDigit(next) ? !isDigit(last) : !(isWordLetter(next) && isWordLetter(last));
}

/** Finds the longest known phrase at a place in folded text, in time linear in its length. */
export class Phrases {
  private readonly root = createNode();

  add(phrase: string, describe: (meaning: Meaning) => void): void {
    const { text } = fold(phrase);
    const spaced = text.length > 1 ? text.replace(/[ .-]+/g, ' ').trim() : text;
    // "b.c." is also written "bc".
    const spellings = text.includes('.') ? [spaced, spaced.replaceAll(' ', '')] : [spaced];
    for (const spelling of spellings.filter(Boolean)) {
      let node = this.root;
      for (let at = 0; at < spelling.length; at++) {
        node = node.next[spelling.charCodeAt(at)] ??= createNode();
      }
      describe((node.meaning ??= new Meaning()));
    }
  }

  match(text: string, start: number): { meaning: Meaning; end: number } | undefined {
    let longest;
    let node = this.root.next[text.charCodeAt(start)];
    for (let end = start + 1; node;) {
      if (node.meaning && endsWord(text, end)) longest = { meaning: node.meaning, end };
      if (end === text.length) break;
      const code = text.charCodeAt(end++);
      node = node.next[isGap(code) ? SPACE : code];
      while (node && isGap(code) && isGap(text.charCodeAt(end))) end++;
    }
    return longest;
  }
}
