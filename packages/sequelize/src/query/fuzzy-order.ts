import { sortTerms } from '@fuzzy-date/sql';
import type { Model, ModelStatic } from 'sequelize';
import { requireDate } from '../model-date.js';

export type Direction = 'ASC' | 'DESC' | 'asc' | 'desc';

/** An `order` that sorts as `FuzzyDate.compare` does, with nulls last in both directions. */
export function fuzzyOrder(
  model: ModelStatic<Model>,
  attribute: string,
  direction: Direction = 'ASC',
): [string, Direction][] {
  // Built here only so that a bad order fails where it was written.
  sortTerms(requireDate(model, attribute), String, direction);
  return [[attribute, direction]];
}
