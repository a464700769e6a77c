// class-transformer's @Type needs it, and outside Nest nothing else loads it.
import 'reflect-metadata';
import { FuzzyDate } from '@fuzzy-date/core';
import { noteWrittenDate, teachClassTransformer } from '@fuzzy-date/core/adapter';
import {
  Exclude,
  Expose,
  Transform,
  TransformationType,
  type TransformFnParams,
  Type,
} from 'class-transformer';
import { convert, type PropertySettings, refusesBlank } from './property-settings.js';

const WholeCopy = teachClassTransformer({ Expose, Transform, Type });

/** Copied whole without a look inside, where class-transformer throws on `{ constructor: 1 }`. */
class UnreadCopy extends WholeCopy {}
Exclude()(UnreadCopy);

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The input of a property that `@Expose` renames is unknown, and may be anything. */
const isFlat = (input: unknown) =>
  input !== undefined &&
  [input].flat().every((member) => !isObject(member) || !Object.values(member).some(isObject));

/** One property of one object on its way through class-transformer, which is synchronous. */
interface Visit {
  source: object;
  property: string | symbol;
  /** Those of the most derived class. */
  settings: PropertySettings;
  result: object;
}

/**
 * The transforms of every ancestor run, the oldest first, and none is told the class at hand.
 * The `@Type` function of the nearest class runs before them, and leaves that here.
 */
let visit: Visit | undefined;

/** Where a `@Type` of the user's replaces ours, a subclass reads again what its parent was given. */
let lastRead: { source: object; key: string; input: unknown; output: unknown } | undefined;

function toInstance(
  input: unknown,
  settings: PropertySettings,
  keepsBlank?: () => boolean,
): unknown {
  if (settings.each && Array.isArray(input))
    return input.map((member) => toInstance(member, { ...settings, each: false }));
  return settings.converts ? convert(input, settings.parse, keepsBlank) : input;
}

function toPlain(value: unknown): unknown {
  return Array.isArray(value) ? value.map(toPlain) : FuzzyDate.is(value) ? value.toString() : value;
}

const holdsDates = (value: unknown) =>
  Array.isArray(value) ? value.length > 0 && value.every(FuzzyDate.is) : FuzzyDate.is(value);

export function registerTransforms(
  prototype: object,
  property: string | symbol,
  settings: PropertySettings,
): void {
  // Given an array, class-transformer would take the declared type for a collection and construct it.
  const declared: unknown = Reflect.getMetadata('design:type', prototype, property);
  Reflect.defineMetadata('design:type', Object, prototype, property);
  Type((help) => {
    visit = help && { source: help.object, property, settings, result: help.newObject as object };
    releaseSoon();
    // `ignoreDecorators` would leave an UnreadCopy empty.
    return isFlat(help?.object[property as string]) ? WholeCopy : UnreadCopy;
  })(prototype, property);
  Reflect.defineMetadata('design:type', declared, prototype, property);

  const transform = ({ value, key, obj, type }: TransformFnParams) => {
    const source = obj as object;
    const current = visit?.source === source && visit.property === property ? visit : undefined;
    if (type === TransformationType.CLASS_TO_PLAIN) {
      const plain = toPlain(value);
      if (current && holdsDates(value)) noteWrittenDate(current.result, key, plain as string);
      return plain;
    }
    const inForce = current?.settings ?? settings;
    const owner = current ? (Object.getPrototypeOf(current.result) as object) : prototype;
    const wasRead =
      lastRead?.source === source && lastRead.key === key && lastRead.output === value;
    const input: unknown = wasRead ? lastRead?.input : value;
    const output = toInstance(
      input,
      { ...inForce, converts: inForce.converts || settings.converts },
      () => refusesBlank(inForce, owner, property),
    );
    lastRead = { source, key, input, output };
    releaseSoon();
    return output;
  };
  // Tells FuzzyDateInterceptor that this transform masks nothing.
  Transform(Object.assign(transform, { keepsDates: true }))(prototype, property);
}

let isReleasing = false;

/** The two records hold a request's data, which should not outlive it. */
function releaseSoon(): void {
  if (isReleasing) return;
  isReleasing = true;
  void Promise.resolve().then(() => {
    visit = lastRead = undefined;
    isReleasing = false;
  });
}
