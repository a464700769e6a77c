import { type Dialect, DIALECTS } from '../dialects.js';

/** The functions that format 2's expressions need. PostgreSQL takes only immutable ones there. */
interface TextSpelling {
  integer: (text: string) => string;
  divide: (dividend: string, divisor: number) => string;
  /** Counts from 1, and is 0 where there is none. */
  slashPosition: (text: string) => string;
  unsigned: (text: string) => string;
  lastCharacter: (text: string) => string;
  characterCode: (text: string) => string;
  /** A text that compares byte for byte. */
  exact: (text: string) => string;
  /** Whether `integer` can take the parts of this end, so that it is the CHECK that refuses. */
  isNumeric: (end: string) => string;
}

const END_PATTERN = "'^[0-9X]{4}(-[0-9]{2}){0,2}[^0-9-]'";

const SPELLINGS: Record<Dialect, TextSpelling> = {
  postgres: {
    integer: (text) => `CAST(${text} AS INTEGER)`,
    divide: (dividend, divisor) => `${dividend} / ${divisor}`,
    slashPosition: (text) => `strpos(${text}, '/')`,
    unsigned: (text) => `ltrim(${text}, '-')`,
    lastCharacter: (text) => `right(${text}, 1)`,
    characterCode: (text) => `ascii(${text})`,
    exact: (text) => text,
    isNumeric: (end) => `(${end} || '/') ~ ${END_PATTERN}`,
  },
  mysql: {
    integer: (text) => `CAST(${text} AS SIGNED)`,
    divide: (dividend, divisor) => `${dividend} DIV ${divisor}`,
    slashPosition: (text) => `instr(${text}, '/')`,
    unsigned: (text) => `trim(LEADING '-' FROM ${text})`,
    lastCharacter: (text) => `right(${text}, 1)`,
    characterCode: (text) => `ascii(${text})`,
    exact: (text) => `CAST(${text} AS BINARY)`,
    // The pattern ignores case here.
    isNumeric: (end) => `concat(replace(${end}, 'x', '-'), '/') REGEXP ${END_PATTERN}`,
  },
  sqlite: {
    integer: (text) => `CAST(${text} AS INTEGER)`,
    divide: (dividend, divisor) => `${dividend} / ${divisor}`,
    slashPosition: (text) => `instr(${text}, '/')`,
    unsigned: (text) => `ltrim(${text}, '-')`,
    lastCharacter: (text) => `substr(${text}, -1)`,
    characterCode: (text) => `unicode(${text})`,
    exact: (text) => text,
    isNumeric: (end) => `${end} GLOB '[0-9]*'`,
  },
};

export const spellingOf = (dialect: Dialect) => ({
  ...SPELLINGS[dialect],
  concat: DIALECTS[dialect].concat,
});
