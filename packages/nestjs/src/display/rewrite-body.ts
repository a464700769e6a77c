import { Stream } from 'node:stream';
import { FuzzyDate } from '@fuzzy-date/core';
import { StreamableFile } from '@nestjs/common';
import { copyInstance } from './copy-instance.js';
import { declaredType } from '../internals/serializer-rules.js';

export type Fields = Record<string, unknown>;

/** One object of a body. */
export interface Holder {
  object: object;
  /** Its fields, or what its `toJSON` gives. */
  fields: Fields;
  /** What `fields` is the JSON of. A model's JSON has strings where the model has dates. */
  source: unknown;
  /** The class that a serializer would take it for. */
  type: unknown;
}

/** The fields to set. Undefined as a value removes one. */
type Rewriter = (holder: Holder) => Fields;

export const isWalkable = (value: unknown): value is Fields =>
  typeof value === 'object' &&
  value !== null &&
  !FuzzyDate.is(value) &&
  !ArrayBuffer.isView(value) &&
  !(value instanceof StreamableFile) &&
  !(value instanceof Stream);

function copyWith({ object, fields }: Holder, changes: Fields): object {
  if (Array.isArray(fields)) return Object.assign([], fields, changes);
  const copy = { ...fields, ...changes };
  for (const key in changes) if (changes[key] === undefined) delete copy[key];
  if (fields === object) return copyInstance(object, copy);
  // It has had its say, and a second call would undo what is changed from here on.
  if (typeof copy.toJSON === 'function') delete copy.toJSON;
  return copy;
}

/** `body` as `rewriter` wants it, copied only where that changes it. */
export function rewriteBody(body: unknown, rewriter: Rewriter, bodyType?: unknown): unknown {
  // Each object is walked once, however often it is shared, and also in a cycle.
  const done = new Map<object, object>();

  function walk(object: unknown, source: unknown, declared: unknown): unknown {
    if (!isWalkable(object)) return object;
    if (done.has(object)) return done.get(object);
    done.set(object, object);
    const fields =
      typeof object.toJSON === 'function' ? (object.toJSON as () => unknown)() : object;
    if (!isWalkable(fields)) return object;

    const isList = Array.isArray(fields);
    const type = declared ?? (fields === object && !isList ? object.constructor : undefined);
    const holder = { object, fields, source, type };
    const changes = isList ? {} : rewriter(holder);
    for (const [key, value] of Object.entries(fields)) {
      if (!isWalkable(value)) continue;
      const original = isWalkable(source) ? source[key] : undefined;
      const inner = isList ? declared : declaredType(type, fields, key);
      const walked = walk(value, original ?? value, inner);
      if (walked !== value) changes[key] = walked;
    }
    const result = Object.keys(changes).length ? copyWith(holder, changes) : object;
    done.set(object, result);
    return result;
  }

  return walk(body, body, bodyType);
}
