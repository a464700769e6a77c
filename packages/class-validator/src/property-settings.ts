import { FuzzyDate, type ParseFunction } from '@fuzzy-date/core';
import { safeFromNullable } from '@fuzzy-date/core/adapter';
import { Transform, TransformationType, Type } from 'class-transformer';

/** What the decorators on one property share, so that `parse` and `each` are given once. */
export interface PropertySettings {
  converts?: boolean;
  each?: boolean;
  parse?: ParseFunction;
}

const settingsByClass = new WeakMap<object, Map<string | symbol, PropertySettings>>();

export function findSettings(
  prototype: object | null,
  property: string | symbol,
): PropertySettings | undefined {
  if (!prototype) return;
  return (
    settingsByClass.get(prototype)?.get(property) ??
    findSettings(Object.getPrototypeOf(prototype) as object | null, property)
  );
}

/** What cannot be read stays as it came, for the validator to report. */
export function convert(input: unknown, parse: ParseFunction | undefined): unknown {
  const result = safeFromNullable(input, { parse });
  return result.ok && input !== undefined ? result.value : input;
}

function toInstance(input: unknown, settings: PropertySettings): unknown {
  if (settings.each && Array.isArray(input))
    return input.map((member) => toInstance(member, { ...settings, each: false }));
  // class-transformer hands over a plain copy of a FuzzyDate, never the value itself.
  const isCopy = typeof input === 'object' && input !== null && 'earliestKey' in input;
  return settings.converts || isCopy ? convert(input, settings.parse) : input;
}

function toPlain(value: unknown): unknown {
  return Array.isArray(value) ? value.map(toPlain) : FuzzyDate.is(value) ? value.toString() : value;
}

function registerTransforms(
  prototype: object,
  property: string | symbol,
  settings: PropertySettings,
): void {
  // Left to itself, class-transformer would call `new FuzzyDate()` and copy members into it.
  // It does so for an array too, taking the declared type for a collection, so that is hidden from @Type.
  const declared: unknown = Reflect.getMetadata('design:type', prototype, property);
  Reflect.defineMetadata('design:type', Object, prototype, property);
  Type(() => Object)(prototype, property);
  Reflect.defineMetadata('design:type', declared, prototype, property);
  Transform(({ value, type }) =>
    type === TransformationType.CLASS_TO_PLAIN ? toPlain(value) : toInstance(value, settings),
  )(prototype, property);
}

export function addSettings(
  prototype: object,
  property: string | symbol,
  { converts, each, parse }: PropertySettings,
): void {
  const properties = settingsByClass.get(prototype) ?? new Map<string | symbol, PropertySettings>();
  settingsByClass.set(prototype, properties);
  let settings = properties.get(property);
  if (!settings) {
    settings = { ...findSettings(prototype, property) };
    properties.set(property, settings);
    registerTransforms(prototype, property, settings);
  }
  settings.converts ||= converts;
  settings.each ||= each;
  settings.parse = parse ?? settings.parse;
}
