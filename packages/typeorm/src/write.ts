import { FuzzyDate, FuzzyDateError } from '@fuzzy-date/core';
import { isSameDate } from '@fuzzy-date/sql';
import type { EntityMetadata, ObjectLiteral } from 'typeorm';
import { datesOf, type EntityDate } from './entity-date.js';
import { CAUSES, refusal } from './errors.js';

/** An entity that `save` will write, and its row if it has one. */
export interface SavedEntity {
  metadata: EntityMetadata;
  entity: ObjectLiteral;
  databaseEntity?: ObjectLiteral;
}

const isRequired = ({ column }: EntityDate) => !column.isNullable && column.default === undefined;

/** What an INSERT or UPDATE sends. Every write ends here. */
export const textToWrite = (date: EntityDate, input: unknown) =>
  input === undefined && !isRequired(date) ? undefined : date.toText(input);

/**
 * Turns an entity's inputs into dates, or throws, ahead of the first statement of a `save`.
 * @param mayBeFilled Listeners are yet to run, and may give a date that is missing.
 */
export function settleDates(saved: SavedEntity, mayBeFilled: boolean): void {
  const { metadata, entity, databaseEntity } = saved;
  for (const date of datesOf(metadata)) {
    const { column } = date;
    const input: unknown = column.getEntityValue(entity);
    if (typeof input === 'function') continue;
    if (input === undefined && (databaseEntity || !isRequired(date) || !column.isInsert)) continue;

    const stored = column.getEntityValue(databaseEntity!) as FuzzyDate | null | undefined;
    const read = date.read(input);
    const isUnchanged = read.ok && databaseEntity && isSameDate(read.value, stored as FuzzyDate);
    // A stored date stays valid when the rules change.
    const result = isUnchanged ? read : date.accept(input);
    if (!result.ok) {
      if (mayBeFilled && result.issue.code === 'empty') continue;
      throw new FuzzyDateError(result.issue);
    }
    const value = FuzzyDate.is(input) ? input : result.value;
    if (value !== input) column.setEntityValue(entity, value);
    // TypeORM finds changes by identity.
    if (isUnchanged && value) column.setEntityValue(databaseEntity, value);
  }
}

/** TypeORM sets what a saved entity lacks to null, and saving it again would erase the date. */
export const datesLeftOut = ({ metadata, entity, databaseEntity }: SavedEntity) =>
  datesOf(metadata).filter(
    ({ column }) =>
      databaseEntity &&
      column.getEntityValue(entity) === undefined &&
      column.getEntityValue(databaseEntity) !== null,
  );

function omit(values: ObjectLiteral, [key = '', ...path]: string[]): ObjectLiteral {
  const { [key]: inner, ...others } = values as Record<string, ObjectLiteral | undefined>;
  if (!path.length) return others;
  return inner ? { ...others, [key]: omit(inner, path) } : values;
}

/** An UPDATE skips `undefined`, except within an embedded entity, where it would write NULL. */
export const withoutUndefinedDates = (metadata: EntityMetadata | undefined, set: ObjectLiteral) =>
  datesOf(metadata)
    .filter(({ column }) => column.embeddedMetadata && column.getEntityValue(set) === undefined)
    .reduce((values, { column }) => omit(values, column.propertyPath.split('.')), set);

/** One statement overwrites the same columns of every row, given or not. */
export function checkUpsert(
  metadata: EntityMetadata | undefined,
  overwritten: string[],
  rows: ObjectLiteral[],
): void {
  for (const { column, name, text } of datesOf(metadata)) {
    if (overwritten.includes(text) && rows.some((row) => column.getEntityValue(row) === undefined))
      throw refusal(CAUSES.upsertErases(name), 'lossy');
  }
}
