import { fold, foldOnce } from './fold.js';
import { Meaning } from './meaning.js';

/** Most nodes have one child, so a list is smaller and quicker to build than a table. */
class TrieNode {
  child: TrieNode | undefined = undefined;
  meaning: Meaning | undefined = undefined;

  constructor(
    readonly code: number,
    readonly sibling?: TrieNode,
  ) {}

  addChild(code: number): TrieNode {
    return (this.child = new TrieNode(code, this.child));
  }

  find(code: number): TrieNode | undefined {
    let node = this.child;
    while (node && node.code !== code) node = node.sibling;
    return node;
  }

  leadsTo(test: (meaning: Meaning) => boolean): boolean {
    if (this.meaning && test(this.meaning)) return true;
    for (let node = this.child; node; node = node.sibling)
      if (node.code !== SPACE && node.leadsTo(test)) return true;
    return false;
  }
}

export interface Match {
  meaning: Meaning;
  end: number;
}

const SPACE = 32;
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}]/u;

/** Whether `text` starts with a letter of a script that may run its words together. */
export const isUnspaced = (text: string) => text >= '\u0e00' && UNSPACED.test(text.charAt(0));

export const isKorean = (text: string) => /^[가-힣]/.test(text);

const isGap = (code: number) => code === SPACE || code === 46 || code === 45;

export const isDigit = (code: number) => code >= 48 && code <= 57;

/** A letter of a script that puts spaces between its words. */
export function isWordLetter(code: number): boolean {
  if (!(code >= 128)) return code >= 97 && code <= 122;
  // The dashes, which are the commonest of the rest.
  if (code >= 0x2010 && code <= 0x2015) return false;
  const character = String.fromCharCode(code);
  return /[\p{L}\p{M}]/u.test(character) && !UNSPACED.test(character);
}

function endsWord(text: string, end: number): boolean {
  if (end === text.length) return true;
  const last = text.charCodeAt(end - 1);
  const next = text.charCodeAt(end);
  return isDigit(next) ? !isDigit(last) : !(isWordLetter(next) && isWordLetter(last));
}

type Describe = (meaning: Meaning) => void;

class Root extends TrieNode {
  /** A text has few first letters, so the phrases of one are only sorted in when it comes up. */
  waiting: [phrase: string, describe: Describe][] | undefined = undefined;
}

/** Finds the longest known phrase at a place in folded text, in time linear in its length. */
export class Phrases {
  /** By first character. */
  private readonly roots = new Map<number, Root>();

  add(phrase: string, describe: Describe): void {
    const first = foldOnce(phrase.charAt(0)).charCodeAt(0);
    // A gap at the start is trimmed, and so is no first character.
    if (!first || isGap(first)) this.sortIn(phrase, describe);
    else (this.rootOf(first).waiting ??= []).push([phrase, describe]);
  }

  /** @param spelling Folded, with one space for each gap. */
  meaningOf(spelling: string): Meaning {
    let node: TrieNode = this.rootOf(spelling.charCodeAt(0));
    for (let at = 1; at < spelling.length; at++) {
      const code = spelling.charCodeAt(at);
      node = node.find(code) ?? node.addChild(code);
    }
    return (node.meaning ??= new Meaning());
  }

  match(text: string, start: number): Match | undefined {
    let longest;
    let node = this.sortedRoot(text.charCodeAt(start));
    for (let end = start + 1; node;) {
      if (node.meaning && endsWord(text, end)) longest = { meaning: node.meaning, end };
      if (end === text.length) break;
      const code = text.charCodeAt(end++);
      node = node.find(isGap(code) ? SPACE : code);
      while (node && isGap(code) && isGap(text.charCodeAt(end))) end++;
    }
    return longest;
  }

  /** Whether `letters` start a word whose meaning passes `test`. */
  startsWord(letters: string, test: (meaning: Meaning) => boolean): boolean {
    return this.nodeOf(letters)?.leadsTo(test) ?? false;
  }

  startsPhrase(letters: string): boolean {
    return this.nodeOf(letters) !== undefined;
  }

  private nodeOf(letters: string): TrieNode | undefined {
    let node = this.sortedRoot(letters.charCodeAt(0));
    for (let at = 1; at < letters.length; at++) node = node?.find(letters.charCodeAt(at));
    return node;
  }

  private sortedRoot(code: number): TrieNode | undefined {
    const root = this.roots.get(code);
    if (root?.waiting) {
      for (const [phrase, describe] of root.waiting) this.sortIn(phrase, describe);
      root.waiting = undefined;
    }
    return root;
  }

  private rootOf(code: number): Root {
    let root = this.roots.get(code);
    if (!root) this.roots.set(code, (root = new Root(code)));
    return root;
  }

  private sortIn(phrase: string, describe: Describe): void {
    const { text } = fold(phrase);
    if (text && !/[ .-]/.test(text)) return describe(this.meaningOf(text));
    // "av. J.-C." is also written "av. JC" and "avJC".
    const spellings = text.includes('.')
      ? [text, text.replace(/\.-?/g, ''), text.replace(/[ .-]/g, '')]
      : [text];
    for (const spelling of spellings) {
      const spaced = text.length > 1 ? spelling.replace(/[ .-]+/g, ' ').trim() : text;
      if (spaced) describe(this.meaningOf(spaced));
    }
  }
}
