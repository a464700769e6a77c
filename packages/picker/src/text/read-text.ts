import type { FuzzyDate, FuzzyDateMessages } from '@fuzzy-date/core';
import { safeFromNullable } from '@fuzzy-date/core/adapter';
import { formatFuzzyDate } from '@fuzzy-date/formatter/styles';
import { parseText } from '@fuzzy-date/parser';

export function readText(text: string, locale: string, messages?: FuzzyDateMessages) {
  return safeFromNullable(text.trim(), {
    parse: (words) => parseText(words, { locale }),
    messages,
  });
}

/** With the month in words, so that it shows how figures were understood. */
export const describe = (value: FuzzyDate | string, locale: string): string =>
  formatFuzzyDate(value, { locale, fuzzyDateFormat: 'long' });

/** What to put in the box: words, unless they would read back as anything else. */
export function writeText(value: FuzzyDate, locale: string): string {
  const words = describe(value, locale);
  const result = readText(words, locale);
  return result.ok && value.equals(result.value) ? words : value.toString();
}
