// What must hold before columns go to the database, whichever call takes them there.
import type { FuzzyDateIssue } from '@fuzzy-date/core';
import { CAUSES, validationError } from './errors.js';
import type { FuzzyAttribute, Values } from './fuzzy-attribute.js';
import { chooseInput, isChanged, Refused, refusedOn } from './instance-value.js';
import { attributesOf, type Instance, type ModelClass } from './internals.js';

const halfPair = (given: string, missing: string): FuzzyDateIssue => ({
  code: 'lossy',
  message: CAUSES.halfPair(given, missing),
});

function columnsIssue(attribute: FuzzyAttribute, row: Values): FuzzyDateIssue | undefined {
  const { earliest, latest } = attribute;
  if (row[earliest] === undefined && row[latest] !== undefined) return halfPair(latest, earliest);
  if (row[latest] === undefined && row[earliest] !== undefined) return halfPair(earliest, latest);
  const stored = attribute.fromColumns(row);
  const result = stored.ok ? attribute.accept(stored.value) : stored;
  return result.ok ? undefined : result.issue;
}

export function instanceIssue(
  instance: Instance,
  attribute: FuzzyAttribute,
): FuzzyDateIssue | undefined {
  const refused = refusedOn(instance, attribute);
  if (refused) return refused.issue;
  const isUnselected =
    !instance.isNewRecord &&
    attribute.columns.every((column) => instance.dataValues[column] === undefined);
  return isUnselected ? undefined : columnsIssue(attribute, instance.dataValues);
}

export const isListed = ({ name, columns }: FuzzyAttribute, fields: readonly unknown[]) =>
  fields.includes(name) || columns.some((column) => fields.includes(column));

/** A new row gets NULL for what `fields` leaves out, which `allowNull: false` forbids. */
export function checkUnlisted(instance: Instance, fields: string[] | undefined): void {
  if (!fields || !instance.isNewRecord) return;
  for (const attribute of attributesOf(instance)) {
    const issue = !isListed(attribute, fields) && columnsIssue(attribute, {});
    if (issue) throw validationError(attribute.name, issue, null, instance);
  }
}

/** Checks the attributes that a write of `fields` stores; all that changed where there is no list. */
export function checkInstance(instance: Instance, fields: string[] | undefined): void {
  checkUnlisted(instance, fields);
  for (const attribute of attributesOf(instance)) {
    const isWritten = fields
      ? isListed(attribute, fields)
      : instance.isNewRecord || isChanged(instance, attribute);
    const issue = isWritten && instanceIssue(instance, attribute);
    if (issue)
      throw validationError(attribute.name, issue, refusedOn(instance, attribute)?.input, instance);
  }
}

/**
 * `fields` with each attribute and all its columns listed together.
 * @param mayOmit Whether a column that is not listed already holds what would be written.
 */
export function expandFields(
  model: ModelClass,
  fields: string[],
  mayOmit?: (column: string) => boolean,
): string[] {
  const expanded = new Set(fields);
  for (const attribute of attributesOf(model)) {
    if (!isListed(attribute, fields)) continue;
    const { name, columns } = attribute;
    const missing = fields.includes(name)
      ? []
      : columns.filter((column) => !fields.includes(column) && !mayOmit?.(column));
    // The pair alone is a whole window, so its flags go along with it.
    const tears = missing.some((column) => column !== attribute.flags);
    if (tears) {
      const given = columns.filter((column) => fields.includes(column));
      throw validationError(name, halfPair(given.join(', '), missing.join(', ')));
    }
    for (const field of [name, ...columns]) expanded.add(field);
  }
  return [...expanded];
}

/**
 * The values of a static call, checked, with each attribute turned into its columns.
 * @param mayInsert An attribute that is not given could become NULL.
 */
export function toColumnValues(
  model: ModelClass,
  values: Values,
  fields: string[] | undefined,
  mayInsert: boolean,
): Values {
  const converted = { ...values };
  for (const attribute of attributesOf(model)) {
    if (fields && !isListed(attribute, fields)) continue;
    const { name, columns } = attribute;
    const input = chooseInput(attribute, values, {});
    delete converted[name];
    if (input instanceof Refused) throw validationError(name, input.issue, input.input);
    if (input !== undefined) {
      const result = attribute.accept(input);
      if (!result.ok) throw validationError(name, result.issue, input);
      Object.assign(converted, attribute.toColumns(result.value));
    } else if (mayInsert || columns.some((column) => values[column] !== undefined)) {
      const issue = columnsIssue(attribute, values);
      if (issue) throw validationError(name, issue);
    }
  }
  return converted;
}
