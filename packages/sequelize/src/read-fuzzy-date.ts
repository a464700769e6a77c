import type { FuzzyDate } from '@fuzzy-date/core';
import type { Model, ModelStatic } from 'sequelize';
import { CAUSES, queryError } from './errors.js';
import type { Values } from './fuzzy-attribute.js';
import { readRow } from './instance-value.js';
import { fieldOf, getAttribute, type ModelClass } from './internals.js';

/**
 * The value in a row from `raw: true` or `sequelize.query`.
 * @param options.as The alias of an included model, whose keys look like "heroes.born1".
 */
export function readFuzzyDate(
  model: ModelStatic<Model>,
  attribute: string,
  row: object,
  options: { as?: string } = {},
): FuzzyDate | null {
  const modelClass = model as ModelClass;
  const fuzzy = getAttribute(model, attribute);
  const prefix = options.as ? `${options.as}.` : '';
  const entries = [...model.primaryKeyAttributes, ...fuzzy.columns].map((name) => {
    const key = prefix + name in row ? name : fieldOf(modelClass, name);
    return [name, (row as Values)[prefix + key]] as const;
  });
  const value = readRow(modelClass, fuzzy, Object.fromEntries(entries));
  if (value === undefined)
    throw queryError(CAUSES.notLoaded(`${model.name}.${attribute}`, prefix + fuzzy.earliest));
  return value;
}
