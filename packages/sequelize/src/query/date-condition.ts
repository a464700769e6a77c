// What Sequelize's operators mean on a date.
import {
  allOf,
  anyOf,
  type Condition,
  EVERY_ROW,
  filterCondition,
  HAS_DATE,
  not,
  valueCondition,
} from '@fuzzy-date/sql';
import { Op } from 'sequelize';
import { CAUSES, queryError } from '../errors.js';
import { isPlainObject, type ModelClass, type Options } from '../internals.js';
import { isFuzzyFilter } from './fuzzy-where.js';
import type { Reference } from './scope.js';

/** One object for each key. */
export const splitKeys = (where: Options) =>
  Reflect.ownKeys(where).map((key) => ({ [key]: where[key] }));

/** The operator that a key is, also under the connection's `operatorsAliases`. */
export function operatorOf(model: ModelClass, key: string | symbol): symbol | undefined {
  const aliases = model.queryGenerator.OperatorsAliasMap || {};
  return typeof key === 'symbol' ? key : Object.hasOwn(aliases, key) ? aliases[key] : undefined;
}

function operatorCondition(reference: Reference, operator: symbol, operand: unknown): Condition {
  if (operator === Op.eq || operator === Op.is || operator === Op.in)
    return dateCondition(reference, operand);
  if (operator === Op.ne || operator === Op.not || operator === Op.notIn) {
    if (Array.isArray(operand) && !operand.length) return EVERY_ROW;
    // As in SQL, NULL differs from nothing.
    return allOf([HAS_DATE, not(dateCondition(reference, operand))]);
  }
  if (operator !== Op.or && operator !== Op.and)
    throw queryError(CAUSES.operator(reference.date.name, `Op.${operator.description}`));
  const members = isPlainObject(operand) ? splitKeys(operand) : [operand].flat();
  return (operator === Op.or ? anyOf : allOf)(members.map((one) => dateCondition(reference, one)));
}

export function dateCondition(reference: Reference, value: unknown): Condition {
  const { model, date } = reference;
  if (isFuzzyFilter(value)) return filterCondition(date, value.filter);
  if (Array.isArray(value)) return anyOf(value.map((one) => dateCondition(reference, one)));
  if (!isPlainObject(value)) return valueCondition(date, value);

  const conditions = Reflect.ownKeys(value).flatMap((key) => {
    const operator = operatorOf(model, key);
    return operator ? operatorCondition(reference, operator, value[key]) : [];
  });
  const parts = Object.keys(value).filter((key) => !operatorOf(model, key));
  if (parts.length || !conditions.length) {
    // Sequelize maps the keys of { year, month } too, where the model has such attributes.
    const unmapped = parts.map((key) => [model.fieldAttributeMap[key] ?? key, value[key]]);
    conditions.push(valueCondition(date, Object.fromEntries(unmapped)));
  }
  return allOf(conditions);
}
