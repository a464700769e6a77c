import { FuzzyDate } from '@fuzzy-date/core';
import type { DataSource, EntityMetadata, getMetadataArgsStorage, ValueTransformer } from 'typeorm';
import { DATE, dateOf, DATES, EntityDate, optionsIn, PENDING_TYPE } from './entity-date.js';
import { CAUSES, refusal } from './errors.js';

export interface MetadataBuilder {
  metadataArgsStorage: ReturnType<typeof getMetadataArgsStorage>;
}

function attach(date: EntityDate) {
  const { column } = date;
  const transformer: ValueTransformer = {
    // TypeORM also calls this for operands and stored values, to which no rule applies.
    to: (value: unknown) => value,
    from: (stored: unknown) => (FuzzyDate.is(stored) ? stored : date.fromText(stored)),
  };
  column.transformer = Object.assign(transformer, { [DATE]: date });
}

/** What create, merge and preload cannot read stays, for a validator or the write to refuse. */
export function readIfPossible(date: EntityDate, value: unknown): unknown {
  if (value === undefined || value === null || FuzzyDate.is(value)) return value;
  const result = date.read(value);
  return result.ok ? result.value : value;
}

export function attachDates(metadata: EntityMetadata, dataSource: DataSource) {
  for (const column of metadata.columns) {
    // A join column has copied its type from the date that it refers to.
    if (String(column.type) === PENDING_TYPE) column.type = 'varchar';
    const options = optionsIn(column.transformer);
    if (options) attach(new EntityDate(column, options, dataSource));
  }
  const dates = metadata.columns.flatMap((column) => dateOf(column) ?? []);
  const taken = new Set(metadata.columns.map((column) => column.databaseName));
  for (const date of dates) {
    for (const name of [date.earliest, date.latest]) {
      if (taken.has(name)) throw refusal(CAUSES.nameTaken(date.name, name));
      taken.add(name);
    }
  }
  if (dates.length) Object.assign(metadata, { [DATES]: dates });
}

const asText = (options: object = {}) =>
  JSON.stringify(
    Object.entries(options).sort(([a], [b]) => a.localeCompare(b)),
    (_, value: unknown) => (typeof value === 'function' ? String(value) : value),
  );

/** Of the declarations of one property in a family of classes, TypeORM takes the first. */
export function checkDeclarations(
  metadata: EntityMetadata,
  { metadataArgsStorage }: MetadataBuilder,
) {
  const family: unknown[] = metadata.inheritanceTree;
  for (const { target, propertyName, options } of metadataArgsStorage.columns) {
    if (!family.includes(target)) continue;
    const taken = dateOf(metadata.findColumnWithPropertyPathStrict(propertyName))?.declared;
    if (asText(optionsIn(options.transformer)) !== asText(taken))
      throw refusal(CAUSES.declaredTwice(`${metadata.name}.${propertyName}`));
  }
}
