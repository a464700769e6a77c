import { Stream } from 'node:stream';
import { FuzzyDate } from '@fuzzy-date/core';
import { isWrittenDate, safeFromNullable } from '@fuzzy-date/core/adapter';
import { StreamableFile } from '@nestjs/common';
import { overlay } from './overlay.js';

export interface Display {
  suffix: string;
  fields: readonly string[];
  format(value: FuzzyDate | null): string;
}

/** Fields that held dates, each as its name and its JSON. They may since have become strings. */
export type DateFields = ReadonlySet<string>;

type Fields = Record<string, unknown>;
type Dates = FuzzyDate | FuzzyDate[];

interface Walk {
  /** What to add beside a field, if anything. @param isDate Known from the object it came from. */
  visit(holder: Fields, key: string, isDate: boolean): Fields | undefined;
  done: Map<unknown, unknown>;
}

export const isWalkable = (value: unknown): value is Fields =>
  typeof value === 'object' &&
  value !== null &&
  !FuzzyDate.is(value) &&
  !ArrayBuffer.isView(value) &&
  !(value instanceof StreamableFile) &&
  !(value instanceof Stream);

const areDates = (value: unknown): value is Dates =>
  Array.isArray(value) ? value.length > 0 && value.every(FuzzyDate.is) : FuzzyDate.is(value);

const isText = (value: unknown) => [value].flat().every((one) => typeof one === 'string');

const fieldId = (key: string, value: unknown) => JSON.stringify([key, value]);

export const toJson = (value: unknown): unknown =>
  isWalkable(value) && typeof value.toJSON === 'function'
    ? (value.toJSON as () => unknown)()
    : value;

/**
 * `sent` with what `visit` adds, copied only where that changes it.
 * @param source What `sent` is the JSON of. A model's JSON has strings where the model has dates.
 */
function walk(sent: unknown, source: unknown, state: Walk): unknown {
  if (!isWalkable(sent)) return sent;
  // Each object is walked once, however often it is shared, and also in a cycle.
  if (state.done.has(sent)) return state.done.get(sent);
  state.done.set(sent, sent);
  const json = toJson(sent);
  if (!isWalkable(json)) return sent;

  const changes: Fields = {};
  for (const [key, value] of Object.entries(json)) {
    const original = isWalkable(source) ? source[key] : undefined;
    if (!Array.isArray(json)) {
      const isDate =
        areDates(value) ||
        (areDates(original) && isText(value) && fieldId(key, original) === fieldId(key, value)) ||
        isWrittenDate(json, key);
      Object.assign(changes, state.visit(json, key, isDate));
    }
    const walked = walk(value, original ?? value, state);
    if (!Object.is(walked, value)) changes[key] = walked;
  }
  if (!Object.keys(changes).length) return sent;
  const copy = overlay(json, changes);
  state.done.set(sent, copy);
  return copy;
}

export function findDateFields(body: unknown): DateFields {
  const found = new Set<string>();
  const visit: Walk['visit'] = (holder, key, isDate) =>
    void (isDate && found.add(fieldId(key, holder[key])));
  walk(body, body, { visit, done: new Map() });
  return found;
}

/** The text is always made from the value that is sent, so it never tells more than that does. */
export function addDisplayText(body: unknown, display: Display, earlier?: DateFields): unknown {
  const format = (input: unknown) => {
    const result = safeFromNullable(input);
    return result.ok ? display.format(result.value) : undefined;
  };
  const visit: Walk['visit'] = (holder, key, isDate) => {
    const value = holder[key];
    if (value === undefined || holder[key + display.suffix] !== undefined) return;
    const wasDate = isDate || (earlier && isText(value) && earlier.has(fieldId(key, value)));
    if (!wasDate && !display.fields.includes(key)) return;
    const text = wasDate && Array.isArray(value) ? value.map(format) : format(value);
    return text === undefined ? undefined : { [key + display.suffix]: text };
  };
  return walk(body, body, { visit, done: new Map() });
}
