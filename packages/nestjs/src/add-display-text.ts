import { Stream } from 'node:stream';
import { FuzzyDate } from '@fuzzy-date/core';
import { safeFromNullable } from '@fuzzy-date/core/adapter';
import { StreamableFile } from '@nestjs/common';

export interface Display {
  suffix: string;
  fields: readonly string[];
  format(value: FuzzyDate | null): string;
}

type Fields = Record<string, unknown>;

const isWalkable = (value: unknown): value is Fields =>
  typeof value === 'object' &&
  value !== null &&
  !FuzzyDate.is(value) &&
  !ArrayBuffer.isView(value) &&
  !(value instanceof StreamableFile) &&
  !(value instanceof Stream);

function textFor(key: string, value: unknown, display: Display): string | string[] | undefined {
  if (FuzzyDate.is(value)) return display.format(value);
  if (Array.isArray(value) && value.length && value.every(FuzzyDate.is))
    return value.map((one) => display.format(one));
  if (!display.fields.includes(key) || value === undefined) return;
  const result = safeFromNullable(value);
  return result.ok ? display.format(result.value) : undefined;
}

/**
 * `sent` with display text beside each date, copied only where that changes it.
 * @param source What `sent` is the JSON of. A model's JSON has strings where the model has dates.
 */
function walk(
  sent: unknown,
  source: unknown,
  display: Display,
  done: Map<unknown, unknown>,
): unknown {
  if (!isWalkable(sent)) return sent;
  // Each object is walked once, however often it is shared, and also in a cycle.
  if (done.has(sent)) return done.get(sent);
  done.set(sent, sent);
  const json = typeof sent.toJSON === 'function' ? (sent.toJSON as () => unknown)() : sent;
  if (!isWalkable(json)) return sent;

  const changes: Fields = {};
  for (const [key, value] of Object.entries(json)) {
    const original = isWalkable(source) ? source[key] : undefined;
    const isJsonOfDate = FuzzyDate.is(original) && original.toString() === value;
    const text = Array.isArray(json)
      ? undefined
      : textFor(key, isJsonOfDate ? original : value, display);
    if (text !== undefined && !(key + display.suffix in json)) changes[key + display.suffix] = text;
    const walked = walk(value, original ?? value, display, done);
    if (!Object.is(walked, value)) changes[key] = walked;
  }
  if (!Object.keys(changes).length) return sent;
  // An instance keeps its class, so that a serializer that runs later still honours @Exclude.
  const copy = Array.isArray(json)
    ? []
    : (Object.create(
        json === sent ? (Object.getPrototypeOf(sent) as object) : Object.prototype,
      ) as object);
  done.set(sent, Object.assign(copy, json, changes));
  return copy;
}

export const addDisplayText = (body: unknown, display: Display) =>
  walk(body, body, display, new Map());
