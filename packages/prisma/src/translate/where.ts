import { safeFromNullable } from '@fuzzy-date/core/adapter';
import type { Row } from '@fuzzy-date/sql';
import { CAUSES, misuse } from '../causes.js';
import type { DateField } from '../set-up/date-field.js';
import type { Model } from '../set-up/models.js';
import { dateWhere, isFilter, type Purpose } from './date-where.js';
import { edit, isGiven, isObject, replace, takeDate } from './values.js';

const LOGIC = ['AND', 'OR', 'NOT'];
const QUANTIFIERS = ['some', 'every', 'none', 'is', 'isNot'];

function readValue(date: DateField, input: unknown) {
  const { parse, messages } = date.options;
  const result = safeFromNullable(input, { parse, messages });
  if (!result.ok) throw date.error(result.issue);
  return result.value;
}

/** Those of `fields` by which a date names one row. */
function keyFields(date: DateField, input: unknown, fields: string[], isUpsert = false): Row {
  const value = readValue(date, input);
  const entries = Object.entries(date.toFields(value)).filter(([field]) => fields.includes(field));
  if (entries.some(([, stored]) => stored === null))
    throw date.error({ code: 'unsupported', message: CAUSES.openKey(date.path, String(value)) });
  const parts = Object.fromEntries(entries);
  // A cursor that is matched in memory must hold Dates. An upsert's key must be just what it creates.
  if (date.isDateTime && !isUpsert)
    replace(parts, [date.earliest, date.latest], (day) => new Date(day as string));
  return parts;
}

/** Puts fields for the dates in `where`'s compound unique keys, and gives what those dates were. */
function translateKeys(
  model: Model,
  where: Row,
  isUpsert = false,
): [DateField, unknown, string[]][] {
  const found: [DateField, unknown, string[]][] = [];
  if (!model.dates.size) return found;
  for (const [key, fields] of model.keys) {
    if (fields.length < 2) continue;
    replace(where, [key], (member) =>
      edit(member, (parts) => {
        for (const date of model.dates.values()) {
          const value = takeDate(parts, date);
          if (value === undefined) continue;
          Object.assign(parts, keyFields(date, value, fields, isUpsert));
          found.push([date, value, fields]);
        }
      }),
    );
  }
  return found;
}

/**
 * Says an upsert's dates as bare values of fields, where it can. Only then does Prisma send one
 * `INSERT … ON CONFLICT`. With an `AND` it reads first, and loses to a concurrent insert.
 * @returns Whether `where` named a date.
 */
export function flattenDates(model: Model, where: Row): boolean {
  const named = translateKeys(model, where, true);
  for (const date of model.dates.values())
    if (isGiven(where[date.name]) && !isFilter(where[date.name]))
      named.push([date, takeDate(where, date), []]);

  for (const [date, input, inKey] of named) {
    const value = readValue(date, input);
    const rest = date.columns.filter((column) => !inKey.includes(column));
    const fits =
      (!value?.flag || date.flags || date.options.flags === 'drop') &&
      (!value || (value.earliest ? value.earliestKey : value.latestKey) >= date.codec.firstKey) &&
      !rest.some((column) => column in where);
    const columns = date.toColumns(value);
    if (fits) for (const column of rest) where[column] = columns[column];
    else where.AND = [isGiven(where.AND) ? where.AND : [], { [date.name]: input }].flat();
  }
  return named.length > 0;
}

function translateRelation(model: Model, filter: unknown, purpose: Purpose): unknown {
  const isQuantified =
    isObject(filter) && QUANTIFIERS.some((key) => key in filter && !model.fields.has(key));
  return isQuantified
    ? edit(filter, (copy) =>
        replace(copy, QUANTIFIERS, (where) => translateWhere(model, where, purpose)),
      )
    : translateWhere(model, filter, purpose);
}

/** For `where` and `having`, and for a list of them. */
export function translateWhere(model: Model, value: unknown, purpose: Purpose): unknown {
  return edit(value, (where) => {
    replace(where, LOGIC, (members) => translateWhere(model, members, purpose));
    for (const [name, target] of model.relations)
      replace(where, [name], (filter) => translateRelation(target, filter, purpose));
    // A key may lack the flags, so its dates are conditions as well.
    const conditions = translateKeys(model, where).map(([date, part]) =>
      dateWhere(date, part, purpose),
    );
    for (const date of model.dates.values()) {
      const filter = takeDate(where, date);
      if (filter !== undefined) conditions.push(dateWhere(date, filter, purpose));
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
      Object.assign(cursor, keyFields(date, input, [date.earliest, date.latest]));
      dates.push(date);
    }
    const unfit = !model.takesDateTimeCursors && dates.find(({ isDateTime }) => isDateTime);
    if (unfit) throw misuse(CAUSES.dateTimeCursor(unfit.path));
  });
}
