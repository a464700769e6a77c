import type { Tokens } from '../tokens/tokens.js';

const CALENDAR = '(?:GREGORIAN|JULIAN|HEBREW|FRENCH_R|@#D(?:GREGORIAN|JULIAN|HEBREW|FRENCH R)@)';
const MONTH = '(?:[A-Z]{3}|VEND|BRUM|FRIM|NIVO|PLUV|VENT|GERM|FLOR|PRAI|MESS|THER|FRUC|COMP)';
const DATE = String.raw`(?:${CALENDAR} +)?(?:(?:\d+ +)?${MONTH} +)?\d+(?: *(?:BCE?|B\.C\.))?`;
const DATE_VALUE = new RegExp(
  `^(?:BET +${DATE} +AND +|FROM +${DATE} +TO +|(?:ABT|CAL|EST|BEF|AFT|FROM|TO) +)?${DATE}$`,
);

/** Whether a text is a date value of GEDCOM's. Only its capitals tell its "FROM" from plain English. */
export function isGedcom({ source }: Tokens): boolean {
  return DATE_VALUE.test(/^(?:from|to) /i.test(source) ? source : source.toUpperCase());
}

/** As `isGedcom`, and in its capitals. People who type "Bet 500 BC and 400" do not follow its rules. */
export const isStrictGedcom = ({ source }: Tokens) => DATE_VALUE.test(source);
