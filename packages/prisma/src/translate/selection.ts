import type { Row } from '@fuzzy-date/sql';
import type { ComputedFields } from '../internals/client.js';
import type { DateField } from '../set-up/date-field.js';
import type { Model } from '../set-up/models.js';
import { copyOf, isGiven, isObject, isOn } from './values.js';

/** How to turn the rows that come back into those that were asked for. */
export interface Shape {
  dates: DateField[];
  /** Fields that were loaded only for a date's sake. */
  hidden: Set<string>;
  /** Dates whose sort fields were loaded, to be compared with them. */
  sorted: DateField[];
  relations: Map<string, Shape>;
}

export const emptyShape = (): Shape => ({
  dates: [],
  hidden: new Set(),
  sorted: [],
  relations: new Map(),
});

/** Makes `select` or `omit` load the columns of the dates that are wanted or in `shape.sorted`. */
export function selectDates(model: Model, args: Row, computed: ComputedFields, shape: Shape) {
  const isExplicit = isObject(args.select);
  const key = isExplicit ? 'select' : 'omit';
  const given = args[key] ?? {};
  if (!model.dates.size || (isGiven(given) && !isObject(given))) return;
  const choice = isObject(given) ? copyOf(given) : {};

  const isAsked = (name: string) =>
    isExplicit ? isOn(choice[name]) : !(isGiven(choice[name]) ? choice : model.omit)[name];
  const needs = Object.entries(computed).flatMap(([name, { needs }]) =>
    isAsked(name) ? needs : [],
  );
  const isWanted = (name: string) => isAsked(name) || needs.includes(name);

  for (const date of model.dates.values()) {
    const hasDate = isWanted(date.name);
    if (hasDate) shape.dates.push(date);
    const loaded = shape.sorted.includes(date) ? date.fields : hasDate ? date.columns : [];
    const wanted = date.fields.filter(isWanted);
    delete choice[date.name];
    for (const field of date.fields) {
      const isLoaded = loaded.includes(field) || wanted.includes(field);
      if (isLoaded && !wanted.includes(field)) shape.hidden.add(field);
      choice[field] = isExplicit ? isLoaded : !isLoaded;
    }
  }
  args[key] = choice;
}
