import type { FuzzyDate } from '@fuzzy-date/core';
import { safeFromNullable } from '@fuzzy-date/core/adapter';
import { formatFuzzyDate } from '@fuzzy-date/formatter/styles';
import { parseText } from '@fuzzy-date/parser';
import type { Resolved } from '../form/settings.js';

export function readText(text: string, locale: string, { calendars, messages }: Resolved) {
  return safeFromNullable(text.trim(), {
    parse: (words) => parseText(words, { locale, calendars }),
    messages,
  });
}

/** With the month in words, so that it shows how figures were understood. */
export const describe = (value: FuzzyDate | string, locale: string): string =>
  formatFuzzyDate(value, { locale, fuzzyDateFormat: 'long' });

/** What to put in the box: words, unless they would read back as anything else. */
export function writeText(value: FuzzyDate, settings: Resolved): string {
  const { locale } = settings;
  const words = describe(value, locale);
  const result = readText(words, locale, settings);
  return result.ok && value.equals(result.value) ? words : value.toString();
}
