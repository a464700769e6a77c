import { isLong } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';
import { endsClause } from './clauses.js';
import type { Term } from './term.js';

/**
 * The month that a Roman numeral at `ahead` stands for, or 0: "3.IV.1980", "ix.1927", "1929-ix-14".
 * @param shape The fields of `term` so far.
 */
export function romanMonth(tokens: Tokens, ahead: number, shape = '', term?: Term): number {
  const token = tokens.peek(ahead);
  const { roman, isRomanOrdinal, centuryPart, approximate } = token.means;
  if (!roman || roman > 12 || isRomanOrdinal || centuryPart) return 0;
  const at = tokens.past((means) => means.dot || means.hyphen || means.slash, ahead + 1);
  const next = tokens.peek(at);
  // The "v." of "50 v. - 50 n. Chr." is an era cut short.
  const isRange = tokens.means(at - 1).hyphen && !(next.isTight && tokens.means(ahead - 1).hyphen);
  if (shape === 'D') return next.digits && !isRange ? roman : 0;
  // A small letter alone is more often a word cut short: "v. 1900" for "voor 1900".
  const isWord =
    !shape && (!next.isTight || token.means.shortBce) && /^[ivx]$/.test(tokens.written(token));
  if (isWord) return 0;
  // The French "v. 1750" is circa.
  if (!shape) return next.digits === 4 && !approximate && (next.isTight || !isRange) ? roman : 0;
  if (shape !== 'Y' || term?.year?.digits !== 4 || term.isDecade) return 0;
  // "1450 x 75" is a range, and "1200 v." an era cut short.
  const isSeparated = token.isTight && !tokens.peek(ahead - 1).digits;
  if (token.end - token.start === 1 && !isSeparated) return 0;
  return (next.digits ? !isLong(next) : endsClause(tokens, ahead + 1)) ? roman : 0;
}
