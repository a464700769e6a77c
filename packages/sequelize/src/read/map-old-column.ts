import type { Options } from '../internals.js';
import { datesOf } from '../model-date.js';

/**
 * A `beforeQuery` hook. In the rows of hand-written SQL and of `RETURNING`, a column with the date's
 * name is the old one, and must not be mapped to the date.
 */
export function mapOldColumn(_options: unknown, query: unknown): void {
  const { options } = query as { options: Options };
  if (options.attributes) return;
  for (const { name, field, oldColumn } of datesOf(options.model)) {
    const fieldMap = { ...(options.fieldMap as Record<string, string> | undefined) };
    delete fieldMap[field];
    if (oldColumn) fieldMap[name] = oldColumn;
    if (oldColumn || options.fieldMap) options.fieldMap = fieldMap;
  }
}
