import type { Row } from '@fuzzy-date/sql';
import { CAUSES, misuse } from '../causes.js';
import type { DateField } from '../set-up/date-field.js';
import type { Model } from '../set-up/models.js';
import { edit, isGiven, isObject, replace, takeDate } from './values.js';

export interface Sort {
  date: DateField;
  /** The sort field that serves for it. */
  field: string;
  /** The relations that lead from the sorted rows to the date. */
  through: string[];
}

/** Adds each date that it meets to `sorts`. */
export function translateOrder(
  model: Model,
  value: unknown,
  sorts: Sort[],
  through: string[] = [],
): unknown {
  return edit(value, (order) => {
    for (const [name, target] of model.relations)
      replace(order, [name], (inner) => translateOrder(target, inner, sorts, [...through, name]));
    for (const date of model.dates.values()) {
      const direction = takeDate(order, date);
      if (direction === undefined) continue;
      if (!date.sortFields.size) throw misuse(CAUSES.noSortField(date.path, date.sortField));
      const term: Row = isObject(direction) ? { ...direction } : { sort: direction };
      if (!isGiven(term.nulls)) term.nulls = 'last';
      const descField =
        term.sort === 'desc' && term.nulls === 'last' && date.sortFields.get('DESC');
      const field = descField || date.sortField;
      order[field] = descField ? { ...term, sort: 'asc' } : term;
      sorts.push({ date, field, through });
    }
  });
}
