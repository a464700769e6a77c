import { FLAGS } from '@fuzzy-date/core';
import { literal, type Model, type ModelStatic, type OrderItem } from 'sequelize';
import { checkSorts } from './conditions.js';
import { invalidOption } from './errors.js';
import type { FuzzyAttribute } from './fuzzy-attribute.js';
import { fieldOf, getAttribute, type ModelClass } from './internals.js';

export type Direction = 'ASC' | 'DESC' | 'asc' | 'desc';

/** What rows sort by first. `addFuzzyDateIndexes` indexes this very expression. */
export const sortKey = (earliest: string, latest: string) => `COALESCE(${earliest}, ${latest})`;

function readDirection(direction: unknown) {
  const match =
    typeof direction === 'string' &&
    /^(ASC|DESC)? ?(NULLS (?:FIRST|LAST))?$/.exec(direction.toUpperCase());
  if (!match) throw invalidOption(`direction "${String(direction)}"`, 'ASC or DESC');
  return {
    forward: match[1] ?? 'ASC',
    backward: match[1] === 'DESC' ? 'ASC' : 'DESC',
    nulls: match[2] ?? 'NULLS LAST',
  };
}

/** The SQL twin of `FuzzyDate.compare`. */
export function orderItems(
  model: ModelClass,
  attribute: FuzzyAttribute,
  direction: unknown,
  alias: string,
): OrderItem[] {
  checkSorts(attribute);
  const { forward, backward, nulls } = readDirection(direction);
  const generator = model.queryGenerator;
  const quote = (column: string) =>
    `${generator.quoteIdentifier(alias)}.${generator.quoteIdentifier(fieldOf(model, column))}`;
  const earliest = quote(attribute.earliest);
  const latest = quote(attribute.latest);
  const key = sortKey(earliest, latest);
  const nullRank = (expression: string) => `CASE WHEN ${expression} IS NULL THEN 1 ELSE 0 END`;

  const terms = ['postgres', 'sqlite'].includes(model.sequelize.getDialect())
    ? [`${key} ${forward} ${nulls}`]
    : [`${nullRank(key)} ${nulls === 'NULLS LAST' ? 'ASC' : 'DESC'}`, `${key} ${forward}`];
  terms.push(
    `${nullRank(earliest)} ${backward}`,
    `${nullRank(latest)} ${backward}`,
    `${latest} ${backward}`,
  );
  if (attribute.flags) {
    const ranks = FLAGS.map((flag, rank) => `WHEN '${flag}' THEN ${rank}`).join(' ');
    terms.push(`CASE COALESCE(${quote(attribute.flags)}, '') ${ranks} END ${forward}`);
  }
  return terms.map((term) => literal(term));
}

/**
 * An `order` that sorts as `FuzzyDate.compare` does, with nulls last in both directions.
 * @param options.as The alias of `model` where it is included by the model that is queried.
 */
export function fuzzyOrder(
  model: ModelStatic<Model>,
  attribute: string,
  direction: Direction = 'ASC',
  options: { as?: string } = {},
): OrderItem[] {
  const items = orderItems(
    model as ModelClass,
    getAttribute(model, attribute),
    direction,
    options.as ?? model.name,
  );
  // The model translates its own order later, when it knows whether a subquery needs the columns.
  return options.as ? items : [[attribute, direction]];
}
