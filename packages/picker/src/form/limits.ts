import type { Resolved } from './settings.js';
import type { Problem } from './view.js';

/** The problem of a date whose possible years all lie outside the limits. */
export function limitProblem(first: number, last: number, settings: Resolved): Problem | undefined {
  const { minYear, maxYear, texts } = settings;
  if (last >= minYear && first <= maxYear) return;
  const [label, limit, validity] =
    last < minYear
      ? ([texts.yearTooEarly, minYear, 'rangeUnderflow'] as const)
      : ([texts.yearTooLate, maxYear, 'rangeOverflow'] as const);
  const year = limit > 0 ? `${limit}` : `${1 - limit} ${texts.bce}`;
  return { message: label.replace('{0}', year), validity };
}
