// Sequelize hands any object to moment or Date, which make today or 1 January of a FuzzyDate.
import { FuzzyDate } from '@fuzzy-date/core';
import type { Model } from 'sequelize';
import { CAUSES, validationError } from '../errors.js';
import { type Definition, isPlainObject } from '../internals.js';

const keyOf = (definition: Definition | undefined) =>
  (definition?.type as { key?: string } | undefined)?.key;

const isDayType = (definition: Definition | undefined) =>
  /^DATE(ONLY)?$/.test(keyOf(definition) ?? '');

/** For a DATE or DATEONLY attribute, a FuzzyDate is one exact day or an error. */
export function exactDay(definition: Definition | undefined, value: unknown, instance?: Model) {
  if (!FuzzyDate.is(value) || !isDayType(definition)) return value;
  const text = value.toString();
  // A DATE gets midnight in UTC, as Sequelize makes of the same text.
  if (/^(?!0000)\d{4}-\d\d-\d\d$/.test(text))
    return keyOf(definition) === 'DATE' ? new Date(text) : text;
  const name = definition?.fieldName ?? '';
  const issue = { code: 'lossy', message: CAUSES.notADay(name, text) } as const;
  throw validationError(name, issue, value, instance);
}

/** The same for the operands of a condition. */
export function exactDaysIn(definition: Definition | undefined, condition: unknown): unknown {
  if (!isDayType(definition)) return condition;
  if (Array.isArray(condition)) return condition.map((one) => exactDaysIn(definition, one));
  if (!isPlainObject(condition)) return exactDay(definition, condition);
  const keys = Reflect.ownKeys(condition);
  return Object.fromEntries(keys.map((key) => [key, exactDaysIn(definition, condition[key])]));
}
