import { invalidOption } from '@fuzzy-date/core/adapter';

/** A run of one ICU letter, such as "MMMM". */
export interface Field {
  letters: string;
}
export type PatternPart = Field | string;

/** PHP's `S`, the "rd" of "3rd", which ICU has no letter for. */
export const ORDINAL_SUFFIX = 'suffix';

const ICU_FIELD = /^(G{1,5}|y{1,6}|u{1,6}|Q{1,2}|M{1,5}|L{1,5}|d{1,2}|D|DDD|E{1,5}|e{3,5}|c{3,5})$/;

// prettier-ignore
const PHP_FIELDS: Record<string, string | undefined> = {
  d: 'dd', j: 'd', D: 'EEE', l: 'EEEE', S: ORDINAL_SUFFIX,
  m: 'MM', n: 'M', M: 'MMM', F: 'MMMM', Y: 'uuuu', y: 'yy',
};

function readIcu(pattern: string): PatternPart[] {
  const chunks = pattern.match(/''|'(?:[^']|'')+'|([a-zA-Z])\1*|[^]/g) ?? [];
  return chunks.map((chunk) => {
    if (chunk === "'") throw invalidOption(`pattern "${pattern}"`, 'a closing quote');
    if (chunk === "''") return "'";
    if (chunk.startsWith("'")) return chunk.slice(1, -1).replaceAll("''", "'");
    if (!/[a-zA-Z]/.test(chunk)) return chunk;
    if (ICU_FIELD.test(chunk)) return { letters: chunk };
    throw invalidOption(
      `letter "${chunk}" in the pattern "${pattern}"`,
      'a style, or the date letters G y u Q M L d D E with other text in single quotes',
    );
  });
}

function readPhp(pattern: string): PatternPart[] {
  return (pattern.match(/\\[^]|[^]/g) ?? []).map((chunk) => {
    if (!/^[a-zA-Z]/.test(chunk)) return chunk.slice(-1);
    const letters = PHP_FIELDS[chunk];
    if (letters) return { letters };
    throw invalidOption(
      `letter "${chunk}" in the pattern "php:${pattern}"`,
      `the date letters ${Object.keys(PHP_FIELDS).join(' ')} with other letters after a backslash`,
    );
  });
}

/** The fields of an ICU or `php:` pattern, with one string for the text between each two. */
export function readPattern(pattern: string): PatternPart[] {
  const parts: PatternPart[] = [];
  for (const part of pattern.startsWith('php:') ? readPhp(pattern.slice(4)) : readIcu(pattern)) {
    const joinsText = typeof part === 'string' && typeof parts.at(-1) === 'string';
    parts.push(joinsText ? (parts.pop() as string) + part : part);
  }
  if (!parts.some((part) => typeof part !== 'string')) {
    throw invalidOption(`pattern "${pattern}"`, 'at least one date letter');
  }
  return parts;
}
