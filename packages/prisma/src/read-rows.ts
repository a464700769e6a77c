import type { ColumnsResult, Row } from '@fuzzy-date/sql';
import { CAUSES, misuse } from './causes.js';
import type { Decode } from './internals/raw-results.js';
import type { DateField } from './set-up/date-field.js';
import type { Shape } from './translate/selection.js';

type Fault = Extract<ColumnsResult, { ok: false }>;

export function corruptError(row: Row, date: DateField, { column, issue }: Fault) {
  const id = typeof row.id === 'object' ? undefined : (row.id as string | undefined);
  const place = id === undefined ? '' : ` (id = ${id})`;
  const message = CAUSES.corrupt(date.path, place, column, issue.message);
  return date.error({ code: issue.code, message });
}

/** The row loads, so that one bad date hides no others. Reading the date throws. */
function markCorrupt(row: Row, date: DateField, fault: Fault) {
  const open = { enumerable: true, configurable: true };
  Object.defineProperty(row, date.name, {
    ...open,
    get() {
      throw corruptError(row, date, fault);
    },
    set: (value: unknown) =>
      Object.defineProperty(row, date.name, { ...open, value, writable: true }),
  });
}

/** Two plain days can be read as the engine sent them. Other DateTimes need decoding. */
function readDate(stored: Row, date: DateField, decode?: Decode): ColumnsResult {
  const result = date.fromColumns(stored);
  if (result.ok || !decode) return result;
  const columns = date.columns.map((column) => [column, decode(stored[column])]);
  return date.fromColumns(Object.fromEntries(columns) as Row);
}

function checkSorted(stored: Row, date: DateField, decode?: Decode) {
  const result = readDate(stored, date, decode);
  if (!result.ok) return;
  for (const [field, text] of date.toSortFields(result.value))
    if (stored[field] !== text) throw misuse(CAUSES.staleSort(date.path));
}

/** New rows with each date in the place of its columns. To delete keys would make the rows slow. */
export function readRows(
  result: unknown,
  { dates, hidden, sorted, relations }: Shape,
  decode?: Decode,
): unknown {
  if (!result) return result;
  const isList = Array.isArray(result);
  const rows = (isList ? result : [result]) as Row[];
  const steps = Object.keys(rows[0] ?? {}).flatMap((key) => {
    const date = dates.find(({ earliest }) => earliest === key);
    const kept = hidden.has(key) ? [] : [{ key, date: undefined, inner: relations.get(key) }];
    return date ? [{ key: date.name, date, inner: undefined }, ...kept] : kept;
  });

  const read = rows.map((stored) => {
    const row: Row = {};
    for (const date of sorted) checkSorted(stored, date, decode);
    for (const { key, date, inner } of steps) {
      if (date) {
        const found = readDate(stored, date, decode);
        if (found.ok) row[key] = found.value;
        else markCorrupt(row, date, found);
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
