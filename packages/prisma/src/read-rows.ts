import type { FuzzyDateIssue } from '@fuzzy-date/core';
import type { Row } from '@fuzzy-date/sql';
import { CAUSES, misuse } from './causes.js';
import type { Decode } from './raw-results.js';
import type { DateField } from './set-up/date-field.js';
import type { Shape } from './translate/selection.js';

/** The row loads, so that one bad date hides no others. Reading the date throws. */
function markCorrupt(row: Row, date: DateField, column: string, issue: FuzzyDateIssue) {
  const open = { enumerable: true, configurable: true };
  Object.defineProperty(row, date.name, {
    ...open,
    get() {
      const id = typeof row.id === 'object' ? undefined : (row.id as string | undefined);
      const place = id === undefined ? '' : ` (id = ${id})`;
      const message = CAUSES.corrupt(date.path, place, column, issue.message);
      throw date.error({ code: issue.code, message });
    },
    set: (value: unknown) =>
      Object.defineProperty(row, date.name, { ...open, value, writable: true }),
  });
}

function checkSorted(stored: Row, date: DateField) {
  const result = date.fromColumns(stored);
  if (!result.ok) return;
  for (const [field, text] of date.toSortFields(result.value))
    if (stored[field] !== text) throw misuse(CAUSES.staleSort(date.path));
}

const isDateTime = (date: DateField) => date.isDateTime;

/** New rows with each date in the place of its columns. To delete keys would make the rows slow. */
export function readRows(result: unknown, shape: Shape, decode?: Decode): unknown {
  if (!result) return result;
  const { dates, hidden, sorted, relations } = shape;
  // Int and String fields need no decoding.
  if (decode && (dates.some(isDateTime) || sorted.some(isDateTime)))
    return readRows(decode(result), shape);
  const isList = Array.isArray(result);
  const rows = (isList ? result : [result]) as Row[];
  const steps = Object.keys(rows[0] ?? {}).flatMap((key) => {
    const date = dates.find(({ earliest }) => earliest === key);
    const kept = hidden.has(key) ? [] : [{ key, date: undefined, inner: relations.get(key) }];
    return date ? [{ key: date.name, date, inner: undefined }, ...kept] : kept;
  });

  const read = rows.map((stored) => {
    const row: Row = {};
    for (const date of sorted) checkSorted(stored, date);
    for (const { key, date, inner } of steps) {
      if (date) {
        const found = date.fromColumns(stored);
        if (found.ok) row[key] = found.value;
        else markCorrupt(row, date, found.column, found.issue);
        continue;
      }
      const value = stored[key];
      if (inner) row[key] = readRows(value, inner, decode);
      else row[key] = decode && typeof value === 'object' && value ? decode(value) : value;
    }
    return row;
  });
  return isList ? read : read[0];
}
