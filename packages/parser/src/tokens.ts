import { createIssue } from '@fuzzy-date/core';
import { fold, type Folded } from './fold.js';
import type { Lexicon } from './lexicon.js';
import { isDigit, isWordLetter, Meaning, type Role } from './phrases.js';
import { CAUSES, refuse } from './refusal.js';

export interface Token {
  meaning: Meaning;
  hasRoles: boolean;
  /** For a number, how many digits it has; otherwise 0. */
  digits: number;
  value: number;
  /** No space stands before it. */
  isTight: boolean;
  /** Its place in the source. */
  start: number;
}

export const NO_MEANING = new Meaning();

function tokenize({ text, offsets }: Folded, { phrases }: Lexicon): Token[] {
  const tokens: Token[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + 1;
    const code = text.charCodeAt(start);
    if (code === 32) continue;
    const phrase = phrases.match(text, start);
    let value = 0;
    if (phrase) end = phrase.end;
    else if (isDigit(code)) {
      for (end = start; end < text.length && isDigit(text.charCodeAt(end)); end++) {
        value = value * 10 + text.charCodeAt(end) - 48;
      }
    } else if (isWordLetter(code)) while (isWordLetter(text.charCodeAt(end))) end++;
    tokens.push({
      meaning: phrase?.meaning ?? NO_MEANING,
      hasRoles: phrase !== undefined && phrase.meaning.roles.size > 0,
      digits: !phrase && isDigit(code) ? end - start : 0,
      value,
      isTight: start > 0 && text.charCodeAt(start - 1) !== 32,
      start: offsets?.[start] ?? start,
    });
  }
  return tokens;
}

/** Numbers and most months have no role, which spares them the look-up. */
export const is = (token: Token, role: Role) => token.hasRoles && token.meaning.roles.has(role);

export function isAny(token: Token, roles: readonly Role[]): boolean {
  if (token.hasRoles) for (const role of roles) if (token.meaning.roles.has(role)) return true;
  return false;
}

/** The tokens of a text, and the place that reading has reached. */
export class Tokens {
  at = 0;
  readonly source: string;
  readonly list: Token[];
  private readonly end: Token;

  constructor(
    text: string,
    readonly lexicon: Lexicon,
  ) {
    const folded = fold(text);
    this.source = folded.source;
    this.list = tokenize(folded, lexicon);
    this.end = {
      meaning: NO_MEANING,
      hasRoles: false,
      digits: 0,
      value: 0,
      isTight: false,
      start: this.source.length,
    };
  }

  get isDone(): boolean {
    return this.at >= this.list.length;
  }

  /** Outside the text, a token that means nothing. */
  peek(ahead = 0): Token {
    const at = this.at + ahead;
    return at >= 0 && at < this.list.length ? (this.list[at] as Token) : this.end;
  }

  take(role: Role): boolean {
    const matches = is(this.peek(), role);
    if (matches) this.at++;
    return matches;
  }

  /** How far ahead the first token is that has none of `roles`. */
  past(roles: readonly Role[], ahead = 0): number {
    while (isAny(this.peek(ahead), roles)) ahead++;
    return ahead;
  }

  refuseFormat(): never {
    return refuse(createIssue('invalid_format', this.source, CAUSES.examples));
  }

  refuseUnsupported(cause: string): never {
    return refuse(createIssue('unsupported', this.source, cause));
  }
}
