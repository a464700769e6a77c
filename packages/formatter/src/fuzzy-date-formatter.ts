import type { Locale } from './locale.js';
import { type FuzzyDatePatterns, PatternWriter } from './pattern/pattern-writer.js';
import { type Formattable, type FormatterOptions, StyleFormatter } from './style-formatter.js';
import type { FuzzyDateStyle } from './style/style-writer.js';
import type { Writer } from './writer.js';

/** A style, one ICU or `php:` pattern, or a pattern for each precision. */
export type FuzzyDateFormat = FuzzyDateStyle | (string & {}) | FuzzyDatePatterns;
export type FuzzyDateFormatterOptions = FormatterOptions<FuzzyDateFormat>;

export class FuzzyDateFormatter extends StyleFormatter<FuzzyDateFormat> {
  protected override getWriter(locale: Locale, format: unknown): Writer {
    return locale.styles.get(format) ?? new PatternWriter(locale.tag, format);
  }
}

export function formatFuzzyDate(value: Formattable, options?: FuzzyDateFormatterOptions): string {
  return new FuzzyDateFormatter(options).asFuzzyDate(value);
}
