import { safeFromNullable } from '@fuzzy-date/core/adapter';
import type { Row } from '@fuzzy-date/sql';
import { CAUSES, misuse } from '../causes.js';
import type { DateField } from '../set-up/date-field.js';
import type { Model } from '../set-up/models.js';
import { dateWhere } from './date-where.js';
import { edit, isGiven, isObject, replace, takeDate } from './values.js';

const LOGIC = ['AND', 'OR', 'NOT'];
const QUANTIFIERS = ['some', 'every', 'none', 'is', 'isNot'];

/** The columns by which a date names one row. */
function keyColumns(date: DateField, input: unknown, withFlags: boolean): Row {
  const { parse, messages } = date.options;
  const result = safeFromNullable(input, { parse, messages });
  if (!result.ok) throw date.error(result.issue);
  const columns = date.toColumns(result.value);
  if (date.flags && !withFlags) delete columns[date.flags];
  if (Object.values(columns).includes(null)) {
    const message = CAUSES.openKey(date.path, String(result.value));
    throw date.error({ code: 'unsupported', message });
  }
  // A cursor that is matched in memory must hold Dates.
  if (date.isDateTime)
    replace(columns, [date.earliest, date.latest], (day) => new Date(day as string));
  return columns;
}

/** Puts columns for the dates in `where`'s compound unique keys, and gives what those dates were. */
function translateKeys(model: Model, where: Row): [DateField, unknown][] {
  const found: [DateField, unknown][] = [];
  for (const key of Object.keys(where)) {
    const member = where[key];
    const holdsDate = isObject(member) && [...model.dates.keys()].some((name) => name in member);
    if (!holdsDate || model.fields.has(key) || model.dates.has(key) || LOGIC.includes(key))
      continue;
    where[key] = edit(member, (parts) => {
      for (const date of model.dates.values()) {
        const value = takeDate(parts, date);
        if (value === undefined) continue;
        Object.assign(parts, keyColumns(date, value, key.includes(date.flags ?? '')));
        found.push([date, value]);
      }
    });
  }
  return found;
}

function translateRelation(model: Model, filter: unknown): unknown {
  const isQuantified =
    isObject(filter) && QUANTIFIERS.some((key) => key in filter && !model.fields.has(key));
  return isQuantified
    ? edit(filter, (copy) => replace(copy, QUANTIFIERS, (where) => translateWhere(model, where)))
    : translateWhere(model, filter);
}

/** For `where` and `having`, and for a list of them. */
export function translateWhere(model: Model, value: unknown): unknown {
  return edit(value, (where) => {
    replace(where, LOGIC, (members) => translateWhere(model, members));
    for (const [name, target] of model.relations)
      replace(where, [name], (filter) => translateRelation(target, filter));
    // A key may lack the flags, so its dates are conditions as well.
    const conditions = translateKeys(model, where).map(([date, part]) => dateWhere(date, part));
    for (const date of model.dates.values()) {
      const filter = takeDate(where, date);
      if (filter !== undefined) conditions.push(dateWhere(date, filter));
    }
    if (conditions.length) where.AND = [isGiven(where.AND) ? where.AND : [], conditions].flat();
  });
}

/** A cursor takes values only, and no conditions. */
export function translateCursor(model: Model, value: unknown): unknown {
  return edit(value, (cursor) => {
    const dates = translateKeys(model, cursor).map(([date]) => date);
    for (const date of model.dates.values()) {
      const input = takeDate(cursor, date);
      if (input === undefined) continue;
      Object.assign(cursor, keyColumns(date, input, false));
      dates.push(date);
    }
    const unfit = !model.takesDateTimeCursors && dates.find(({ isDateTime }) => isDateTime);
    if (unfit) throw misuse(CAUSES.dateTimeCursor(unfit.path));
  });
}
