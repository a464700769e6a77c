import type { Attempt, Term } from '../grammar/term.js';
import { isUnknownWord, LATEST_PLAUSIBLE_YEAR, type Token } from '../tokens/token.js';
import type { Tokens } from '../tokens/tokens.js';

/** "inv. 1234", but not "plate, 1850" or "MS c. 1450". */
function isNumbered(tokens: Tokens, before: Token[]): boolean {
  const label = before.find(({ means }) => !means.dot && !means.colon);
  return label?.means.numbered === true && /^[.: ]*\d/.test(tokens.source.slice(label.end));
}

/**
 * Whether a number among other words points to a publication or a catalogue, and dates nothing:
 * "so Ker 1957", "Ker (1957) suggests", "CIL 10.7129".
 * @param before From the nearest outwards, as `after` is.
 */
export function isReference({ tokens, terms }: Attempt, before: Token[], after: Token[]): boolean {
  const { year, month, era } = terms[0] as Term;
  if (!year || era) return false;
  if (year.value > LATEST_PLAUSIBLE_YEAR) {
    // "6562 (1054) г." has our year beside one from the Creation.
    const isOurs = ({ digits, value }: Token) => digits > 2 && value <= LATEST_PLAUSIBLE_YEAR;
    const hasOurs = !terms[0]?.reckoning?.calendar && after.some(isOurs);
    return (
      hasOurs ||
      [...before, ...after].some(isUnknownWord) ||
      after.some(({ means }) => means.filler)
    );
  }
  const isFraction = terms.length > 1 && year.value < 1000 && tokens.means(-2).slash;
  // "edition 38/150", "27/120, printed 1976"
  const hasContext = before.some(isUnknownWord) || after.some(({ digits }) => digits === 4);
  if (isFraction && ((year.value < 100 && hasContext) || isNumbered(tokens, before))) return true;
  const isBare = terms.length === 1 && month === undefined && !terms[0]?.isBroad;
  if (isBare && isNumbered(tokens, before)) return true;
  // "Tray 123, 1850"
  const isOutdone = year.digits === 3 && after.find(({ means }) => !means.symbol)?.digits === 4;
  if (isBare && isOutdone && before[0] && isUnknownWord(before[0])) return true;
  const isName = (token: Token) => isUnknownWord(token) && /^\p{Lu}/u.test(tokens.written(token));
  const nameAt = before.findIndex(({ means }) => !means.open && !means.comma && !means.dot);
  const leadAt = before.findIndex(
    (token, at) => at >= nameAt && !isName(token) && !token.means.dot,
  );
  if (month !== undefined || nameAt < 0 || leadAt === nameAt) return false;
  const next = after.find(({ means, digits }) => !digits && !means.comma && !means.close)?.means;
  const isBracketed = before.find(({ means }) => means.open || means.close)?.means.open === true;
  return Boolean(before[leadAt]?.means.cites || next?.reports || (next?.page && isBracketed));
}
