import { FuzzyDate, type ParseFunction } from '@fuzzy-date/core';
import { isCondition, isFromPartialType, rulesOf } from './stored-rules.js';

/** What the decorators on one property share, so that `parse` and `each` are given once. */
export interface PropertySettings {
  converts?: boolean;
  each?: boolean;
  parse?: ParseFunction;
  /** Whether `@IsFuzzyDate` refuses a blank: always, or only in some groups or cases. */
  required?: 'always' | 'sometimes' | false;
}

const settingsByClass = new WeakMap<object, Map<string | symbol, PropertySettings>>();
/** By the `context` of a property's check, which a mapped type copies. */
const settingsByContext = new WeakMap<object, PropertySettings>();

export const ownSettings = (prototype: object, property: string | symbol) =>
  settingsByClass.get(prototype)?.get(property);

/** Those of the nearest class that has any. */
export function findSettings(
  prototype: object | null,
  property: string | symbol,
): PropertySettings | undefined {
  if (!prototype) return;
  let owner: object | null = prototype;
  for (; owner; owner = Object.getPrototypeOf(owner) as object | null) {
    const settings = ownSettings(owner, property);
    if (settings) return settings;
  }
  return rulesOf(prototype, property)
    .map(({ context }) => settingsByContext.get(context as object))
    .find(Boolean);
}

/** A subclass starts from its parent's settings. */
export function createSettings(prototype: object, property: string | symbol): PropertySettings {
  const settings = { ...findSettings(prototype, property) };
  const properties = settingsByClass.get(prototype) ?? new Map<string | symbol, PropertySettings>();
  settingsByClass.set(prototype, properties.set(property, settings));
  return settings;
}

export function linkSettings(context: object, settings: PropertySettings): void {
  settingsByContext.set(context, settings);
}

/**
 * Whether a blank is an error. If so it must not become null, which `PartialType` and
 * `skipMissingProperties` let past the validator: the stored date would be erased.
 */
export function refusesBlank(
  { required }: PropertySettings,
  prototype: object,
  property: string | symbol,
): boolean {
  if (!required) return false;
  const conditions = rulesOf(prototype, property).filter(isCondition);
  return conditions.length ? conditions.every(isFromPartialType) : required === 'always';
}

/** What cannot be read stays as it came, for the validator to report. */
export function convert(
  input: unknown,
  parse: ParseFunction | undefined,
  keepsBlank = () => false,
): unknown {
  const result = FuzzyDate.safeFrom(input, { parse });
  if (result.ok) return result.value;
  return result.issue.code === 'empty' && input !== undefined && !keepsBlank() ? null : input;
}
