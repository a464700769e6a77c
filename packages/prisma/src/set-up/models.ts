import { invalidOption } from '@fuzzy-date/core/adapter';
import type { Row } from '@fuzzy-date/sql';
import { CAUSES, misuse } from '../causes.js';
import type { Omissions } from '../internals/client.js';
import type { SchemaModel } from '../internals/schema.js';
import { isObject } from '../translate/values.js';
import { checkFields } from './check-fields.js';
import { DateField } from './date-field.js';
import type { DateOptions, FuzzyDatesConfig } from './options.js';

export interface Model extends SchemaModel {
  /** The model's property on the client. */
  key: string;
  dates: Map<string, DateField>;
  relations: Map<string, Model>;
  /** What a row leaves out unless it is asked for. */
  omit: Row;
}

export const columnOf = (model: SchemaModel, field: string) => model.columns.get(field) ?? field;

const keyOf = (name: string) => name.charAt(0).toLowerCase() + name.slice(1);

function datesOf(model: SchemaModel, given: FuzzyDatesConfig[string] = []): DateField[] {
  if (typeof given !== 'object')
    throw invalidOption(keyOf(model.name), 'a list of dates, or their options by name');
  const entries: [string, DateOptions][] = Array.isArray(given)
    ? given.map((name: string) => [name, {}])
    : Object.entries(given as Record<string, DateOptions>);
  const dates = entries.map(([name, options]) => new DateField(model, name, options));
  for (const date of dates) checkFields(model, date);
  const fields = dates.flatMap((date) => date.fields);
  if (new Set(fields).size < fields.length)
    throw invalidOption(`columns of ${model.name}`, 'fields that serve one purpose each');
  return dates;
}

/** Every model by its name, since a call on any of them can lead to a date. */
export function linkModels(schema: SchemaModel[], config: FuzzyDatesConfig, omissions: Omissions) {
  if (!isObject(config))
    throw invalidOption('argument of fuzzyDates', "such as { hero: ['born'] }");
  const keys = schema.map(({ name }) => keyOf(name));
  const unknown = Object.keys(config).find((key) => !keys.includes(key));
  if (unknown !== undefined) throw misuse(CAUSES.unknownModel(unknown, keys));

  const models = new Map<string, Model>();
  for (const model of schema) {
    const key = keyOf(model.name);
    const given = Object.hasOwn(config, key) ? config[key] : [];
    const dates = new Map(datesOf(model, given).map((date) => [date.name, date]));
    const omit = { ...omissions[key] };
    for (const date of dates.values()) {
      // The client's `omit` option can name a date only by its columns.
      if (omit[date.earliest] || omit[date.latest]) omit[date.name] = true;
      for (const field of date.fields) omit[field] = true;
    }
    models.set(model.name, { ...model, key, dates, omit, relations: new Map() });
  }
  for (const { fields, relations } of models.values()) {
    for (const { name, type, isRelation } of fields.values())
      if (isRelation) relations.set(name, models.get(type) as Model);
  }
  return models;
}
