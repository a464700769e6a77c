import {
  type FuzzyDate,
  FuzzyDateError,
  type FuzzyDateFilter,
  invalidOption,
  type Relation,
  RELATIONS,
  safeFromNullable,
} from '@fuzzy-date/core';
import type { Model, ModelStatic, WhereOptions } from 'sequelize';
import { allOf, relationCondition } from './conditions.js';
import { CAUSES, queryError } from './errors.js';
import type { FuzzyAttribute } from './fuzzy-attribute.js';
import { getAttribute } from './internals.js';

export const CONDITION: unique symbol = Symbol.for('fuzzy-date.sequelize.condition');

/** A class, because Sequelize copies and inspects plain objects in a `where`. */
export class TranslatedCondition {
  readonly [CONDITION]: WhereOptions;

  constructor(condition: WhereOptions) {
    this[CONDITION] = condition;
  }
}

/** A date to compare with. It is read as the attribute reads, but need not keep its rules. */
export function readOperand({ name, options }: FuzzyAttribute, input: unknown): FuzzyDate | null {
  if (input === undefined) throw queryError(CAUSES.undefinedOperand(name));
  const result = safeFromNullable(input, { parse: options.parse, messages: options.messages });
  if (!result.ok) throw new FuzzyDateError(result.issue);
  return result.value;
}

function translate(attribute: FuzzyAttribute, filter: FuzzyDateFilter): WhereOptions[] {
  const relations = Object.keys(RELATIONS);
  if (
    typeof filter !== 'object' ||
    Reflect.ownKeys(filter).some((key) => !relations.includes(key as string))
  ) {
    throw invalidOption(
      `filter on ${attribute.name}`,
      `an object with the keys ${relations.join(', ')}`,
    );
  }
  return Object.entries(filter).flatMap(([relation, operands]) =>
    [operands]
      .flat()
      .map((operand) =>
        relationCondition(attribute, relation as Relation, readOperand(attribute, operand)),
      ),
  );
}

/**
 * The rows for which every relation in `filter` holds. The result is keyed by the attribute, so it
 * can be spread beside other conditions and merges with scopes as any attribute does.
 */
export function fuzzyWhere(
  model: ModelStatic<Model>,
  attribute: string,
  filter?: FuzzyDateFilter | null,
): Record<never, never> {
  const conditions = translate(getAttribute(model, attribute), filter ?? {});
  return conditions.length ? { [attribute]: new TranslatedCondition(allOf(conditions)) } : {};
}

/** As `fuzzyWhere`, but on the columns: for `through.where`, which Sequelize never shows the model. */
export function fuzzyColumnWhere(
  model: ModelStatic<Model>,
  attribute: string,
  filter: FuzzyDateFilter,
): WhereOptions {
  return allOf(translate(getAttribute(model, attribute), filter));
}
