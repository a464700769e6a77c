import { DECADE } from '../lexicon/meaning.js';
import type { Token } from './token.js';

/**
 * The Portuguese "Déc. 1940" is a decade. English is read in every locale, so the month stays where the
 * locale's word cannot be meant: in GEDCOM's "DEC 1940", and beside a day.
 */
export function preferOwnWords(tokens: Token[], source: string): void {
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    if (!token.means.month || !token.means.decadeBefore) continue;
    const hasAccent = /[^ -~]/.test(source.slice(token.start, token.end));
    const leadsDecade = /^\. ?\d+0(?![\d,])/.test(source.slice(token.end));
    const followsDay = /(?<!\d)\d\d?\W*$/.test(source.slice(0, token.start));
    if (!followsDay && (hasAccent || leadsDecade)) token.means = DECADE;
  }
}
