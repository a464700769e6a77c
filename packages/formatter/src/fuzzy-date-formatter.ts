import { boundedCache } from './bounded-cache.js';
import type { Locale } from './locale.js';
import { type FuzzyDatePatterns, PatternWriter } from './pattern-writer.js';
import { type Formattable, type FormatterOptions, StyleFormatter } from './style-formatter.js';
import type { FuzzyDateStyle } from './style-writer.js';
import type { Writer } from './writer.js';

/** A style, one ICU or `php:` pattern, or a pattern for each precision. */
export type FuzzyDateFormat = FuzzyDateStyle | (string & {}) | FuzzyDatePatterns;
export type FuzzyDateFormatterOptions = FormatterOptions<FuzzyDateFormat>;

const getPatternWriter = boundedCache(200, (key) => {
  const [tag, format] = JSON.parse(key) as [string, unknown];
  return new PatternWriter(tag, format ?? {});
});

export class FuzzyDateFormatter extends StyleFormatter<FuzzyDateFormat> {
  protected override getWriter(locale: Locale, format: unknown): Writer {
    return locale.styles.get(format) ?? getPatternWriter(JSON.stringify([locale.tag, format]));
  }
}

export function formatFuzzyDate(value: Formattable, options?: FuzzyDateFormatterOptions): string {
  return new FuzzyDateFormatter(options).asFuzzyDate(value);
}
