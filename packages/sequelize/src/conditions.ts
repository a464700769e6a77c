// Translates core's relations into conditions on the columns. None of them is ever NULL in SQL,
// so `Op.not` gives exactly the other rows.
import {
  type BoundTest,
  type Comparator,
  type FuzzyDate,
  OPEN_END,
  OPEN_START,
  type Relation,
  RELATIONS,
} from '@fuzzy-date/core';
import { literal, Op, type WhereOptions } from 'sequelize';
import { CAUSES, queryError } from './errors.js';
import type { FuzzyAttribute } from './fuzzy-attribute.js';

const OPERATORS = { '<': Op.lt, '<=': Op.lte, '=': Op.eq, '>=': Op.gte, '>': Op.gt } as const;

const NEVER: WhereOptions = { [Op.and]: [literal('1 = 0')] };

export const allOf = (conditions: WhereOptions[]): WhereOptions => ({ [Op.and]: conditions });
export const anyOf = (conditions: WhereOptions[]): WhereOptions =>
  conditions.length ? { [Op.or]: conditions } : NEVER;

export const isNull = ({ earliest, latest }: FuzzyAttribute): WhereOptions => ({
  [earliest]: null,
  [latest]: null,
});

export const isNotNull = ({ earliest, latest }: FuzzyAttribute): WhereOptions =>
  anyOf([{ [earliest]: { [Op.not]: null } }, { [latest]: { [Op.not]: null } }]);

const passes = (left: number, comparator: Comparator, right: number) =>
  comparator.includes(left < right ? '<' : left > right ? '>' : '=');

function boundCondition(
  attribute: FuzzyAttribute,
  [bound, comparator, operandBound]: BoundTest,
  operand: FuzzyDate,
): WhereOptions {
  const { codec, earliest, latest } = attribute;
  const [column, otherColumn, openKey] =
    bound === 'earliest' ? [earliest, latest, OPEN_START] : [latest, earliest, OPEN_END];
  const key = operand[`${operandBound}Key`];
  const cases: WhereOptions[] = [];

  if (key !== OPEN_START && key !== OPEN_END && key >= codec.firstKey) {
    cases.push({ [column]: { [Op.not]: null, [OPERATORS[comparator]]: codec.write(key) } });
  } else if (comparator.includes(key === OPEN_END ? '<' : '>')) {
    // The operand lies beyond every day that the column can hold.
    cases.push({ [column]: { [Op.not]: null } });
  }
  if (passes(openKey, comparator, key))
    cases.push({ [column]: null, [otherColumn]: { [Op.not]: null } });
  return anyOf(cases);
}

function flagCondition({ flags, options }: FuzzyAttribute, { flag }: FuzzyDate): WhereOptions[] {
  if (!flags) return flag && options.flags !== 'drop' ? [NEVER] : [];
  return [
    flag
      ? { [flags]: { [Op.not]: null, [Op.eq]: flag } }
      : anyOf([{ [flags]: null }, { [flags]: '' }]),
  ];
}

export function checkSorts({ name, codec, options }: FuzzyAttribute): void {
  if (!codec.sorts) throw queryError(CAUSES.doesNotSort(name, options.format ?? ''));
}

export function relationCondition(
  attribute: FuzzyAttribute,
  relation: Relation,
  operand: FuzzyDate | null,
): WhereOptions {
  if (relation !== 'equals') checkSorts(attribute);
  if (!operand) return NEVER;
  const bounds = RELATIONS[relation].map((test: BoundTest) =>
    boundCondition(attribute, test, operand),
  );
  if (
    relation === 'within' &&
    operand.earliest &&
    operand.latest &&
    operand.latestKey >= attribute.codec.firstKey
  ) {
    // Implied by the bounds, but a planner takes the columns as unrelated and would scan the table.
    bounds.push({ [attribute.earliest]: { [Op.lte]: attribute.codec.write(operand.latestKey) } });
  }
  return allOf(relation === 'equals' ? [...bounds, ...flagCondition(attribute, operand)] : bounds);
}
