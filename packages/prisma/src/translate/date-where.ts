import { FuzzyDateError } from '@fuzzy-date/core';
import { RELATIONS } from '@fuzzy-date/core/adapter';
import {
  allOf,
  anyOf,
  type Condition,
  EVERY_ROW,
  filterCondition,
  HAS_DATE,
  not,
  type Row,
  valueCondition,
} from '@fuzzy-date/sql';
import { CAUSES, misuse } from '../causes.js';
import type { DateField } from '../set-up/date-field.js';
import { isGiven, isObject } from './values.js';

const OPERATORS = [...Object.keys(RELATIONS), 'in', 'notIn', 'not'];
const VALUE_KEYS = ['earliestKey', 'y', 'm', 'd', 'year', 'month', 'day'];
const COMPARATORS = { '<': 'lt', '<=': 'lte', '=': 'equals', '>=': 'gte', '>': 'gt' };

/** A filter with no keys finds every row, so a Date, a promise or `DbNull` must not pass for one. */
export function isFilter(value: unknown): value is Row {
  if (!isObject(value)) return false;
  if (OPERATORS.some((key) => Object.hasOwn(value, key))) return true;
  const { toString } = value as { toString?: () => string };
  const isRecord = typeof toString !== 'function' || toString.call(value) === '[object Object]';
  return isRecord && !VALUE_KEYS.some((key) => key in value);
}

/** With symbols, and with the operators that a class or a prototype gives. */
const keysOf = (filter: Row) => [
  ...new Set([...Reflect.ownKeys(filter).map(String), ...OPERATORS.filter((key) => key in filter)]),
];

/** As with any column, `not` and `notIn` leave out the rows that are null. */
const otherDates = (condition: Condition) => allOf([HAS_DATE, not(condition)]);

function operatorCondition(date: DateField, operator: string, operand: unknown) {
  if (operator === 'in' || operator === 'notIn') {
    const conditions = [operand].flat().map((value) => valueCondition(date, value));
    if (operator === 'in') return anyOf(conditions);
    return conditions.length ? otherDates(anyOf(conditions)) : EVERY_ROW;
  }
  // In Prisma `{ equals: x }` is the long form of `x`, for null too.
  if (operator === 'equals' && !Array.isArray(operand)) return valueCondition(date, operand);
  if (operator !== 'not') return filterCondition(date, { [operator]: operand });
  if (isFilter(operand) && keysOf(operand).join() === 'not' && isGiven(operand.not))
    return conditionOf(date, operand.not);
  const condition = conditionOf(date, operand);
  return condition && otherDates(condition);
}

/** Undefined for a filter that names nothing. */
function conditionOf(date: DateField, value: unknown): Condition | undefined {
  if (!isFilter(value)) return valueCondition(date, value);
  const conditions = keysOf(value).flatMap((operator) => {
    const operand = value[operator];
    if (!OPERATORS.includes(operator))
      throw misuse(CAUSES.operator(date.path, operator, OPERATORS));
    return (isGiven(operand) && operatorCondition(date, operator, operand)) || [];
  });
  return conditions.length ? allOf(conditions) : undefined;
}

function toWhere(date: DateField, condition: Condition): Row {
  const write = (member: Condition) => toWhere(date, member);
  const field = date['column' in condition ? condition.column : 'earliest'] as string;
  switch (condition.type) {
    case 'compare':
      return { [field]: { [COMPARATORS[condition.comparator]]: condition.value } };
    case 'null':
      return { [field]: null };
    case 'notNull':
      return { [field]: { not: null } };
    case 'and':
      return { AND: condition.conditions.map(write) };
    case 'or':
      return { OR: condition.conditions.map(write) };
    case 'not':
      return { NOT: write(condition.condition) };
    // Prisma drops an empty OR or AND inside another, and these never.
    case 'noRow':
      return { [field]: { in: [] } };
    case 'everyRow':
      return { [field]: { notIn: [] } };
  }
}

/** The first operator that a filter names and leaves undefined. */
const undefinedIn = (value: unknown): string | undefined =>
  isFilter(value)
    ? (keysOf(value).find((key) => value[key] === undefined) ?? undefinedIn(value.not))
    : undefined;

/** Whether the rows that a condition finds are read, or changed. */
export type Purpose = 'read' | 'write';

/** What `where: { born: value }` means for the columns. */
export function dateWhere(date: DateField, value: unknown, purpose: Purpose): Row {
  try {
    const condition = conditionOf(date, value);
    const where = condition ? toWhere(date, condition) : { [date.earliest]: {} };
    const missing = undefinedIn(value);
    if (!missing) return where;
    if (purpose === 'write' && !condition)
      throw misuse(CAUSES.undefinedInWrite(date.path, missing));
    // Prisma ignores this, or refuses it under `strictUndefinedChecks`.
    return { [date.latest]: undefined, AND: where };
  } catch (error) {
    throw FuzzyDateError.is(error) ? date.error(error.issue) : error;
  }
}
