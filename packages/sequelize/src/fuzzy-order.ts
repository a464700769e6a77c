import { FLAGS, invalidOption } from '@fuzzy-date/core';
import { literal, type Model, type ModelStatic } from 'sequelize';
import { checkSorts } from './conditions.js';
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

/** The SQL twin of `FuzzyDate.compare`, with and without the leading test for null. */
function orderTerms(
  model: ModelClass,
  attribute: FuzzyAttribute,
  direction: unknown,
  alias: string,
) {
  checkSorts(attribute);
  const { forward, backward, nulls } = readDirection(direction);
  const generator = model.queryGenerator;
  const prefix = `${generator.quoteIdentifier(alias)}.`;
  const quote = (column: string) => prefix + generator.quoteIdentifier(fieldOf(model, column));
  const earliest = quote(attribute.earliest);
  const latest = quote(attribute.latest);
  const key = `${sortKey(earliest, latest)} ${forward}`;

  const ties = [
    `${earliest} IS NULL ${backward}`,
    `${latest} IS NULL ${backward}`,
    `${latest} ${backward}`,
  ];
  if (attribute.flags) {
    const ranks = FLAGS.map((flag, rank) => `WHEN '${flag}' THEN ${rank}`).join(' ');
    ties.push(`CASE COALESCE(${quote(attribute.flags)}, '') ${ranks} END ${forward}`);
  }
  const nullRank = `${earliest} IS NULL AND ${latest} IS NULL ${nulls === 'NULLS LAST' ? 'ASC' : 'DESC'}`;
  return {
    prefix,
    portable: [nullRank, key, ...ties].join(', '),
    indexed: [`${key} ${nulls}`, ...ties].join(', '),
  };
}

/** Sorts the model that is queried. */
export function ownOrder(
  model: ModelClass,
  attribute: FuzzyAttribute,
  direction: unknown,
  alias: string,
) {
  const { portable, indexed } = orderTerms(model, attribute, direction, alias);
  return literal(model.sequelize.getDialect() === 'postgres' ? indexed : portable);
}

/** Follows the associations in an order item, from which Sequelize writes the first alias itself. */
export function includedOrder(
  model: ModelClass,
  attribute: FuzzyAttribute,
  direction: unknown,
  alias: string,
) {
  const { portable, prefix } = orderTerms(model, attribute, direction, alias);
  return literal(portable.slice(prefix.length));
}

/** An `order` that sorts as `FuzzyDate.compare` does, with nulls last in both directions. */
export function fuzzyOrder(
  model: ModelStatic<Model>,
  attribute: string,
  direction: Direction = 'ASC',
): [string, Direction][] {
  checkSorts(getAttribute(model, attribute));
  readDirection(direction);
  // The model translates it later, when it knows its alias and whether there is a subquery.
  return [[attribute, direction]];
}
