import { FuzzyDate, type FuzzyDateSchemaOptions, type ParseFunction } from '@fuzzy-date/core';
import { checkNotBefore, checkOptions, safeFromNullable } from '@fuzzy-date/core/adapter';
import { getMetadataStorage, IS_OPTIONAL, type ValidationOptions } from 'class-validator';
import { addSettings, convert, findSettings } from './property-settings.js';
import { type CheckOptions, registerCheck } from './register-check.js';

export interface IsFuzzyDateOptions extends FuzzyDateSchemaOptions, ValidationOptions {}

/** `@IsOptional()` skips null, but would not skip the '' of a form where nothing converts it. */
function isOptional(object: object, property: string | symbol): boolean {
  return getMetadataStorage()
    .getTargetValidationMetadatas(object.constructor, '', false, false)
    .some(
      ({ name, propertyName, groups }) =>
        name === IS_OPTIONAL && propertyName === property && !groups?.length,
    );
}

/** Accepts what `FuzzyDate.from` does under the rules. The code is in `contexts.isFuzzyDate.code`. */
export function IsFuzzyDate(options: IsFuzzyDateOptions = {}): PropertyDecorator {
  checkOptions(options);
  return (prototype, property) => {
    addSettings(prototype, property, { each: options.each, parse: options.parse });
    registerCheck('isFuzzyDate', prototype, property, options, (value, object) => {
      const parse = options.parse ?? findSettings(prototype, property)?.parse;
      const result = (options.nullable ? safeFromNullable : FuzzyDate.safeFrom)(value, {
        ...options,
        parse,
      });
      if (
        result.ok ||
        (result.issue.code === 'empty' && !options.each && isOptional(object, property))
      )
        return;
      return result.issue;
    });
  };
}

/**
 * Makes the property a `FuzzyDate` on the way in and its canonical string on the way out. A blank
 * becomes null and a missing field stays missing. It uses `parse` and `each` of `@IsFuzzyDate`.
 */
export function ToFuzzyDate(
  options: { each?: boolean; parse?: ParseFunction } = {},
): PropertyDecorator {
  return (prototype, property) => addSettings(prototype, property, { ...options, converts: true });
}

/** Refuses a date that is certainly before that of `otherProperty`. A blank side passes. */
export function IsNotBefore(otherProperty: string, options: CheckOptions = {}): PropertyDecorator {
  return (prototype, property) => {
    const read = (value: unknown, name: string | symbol) =>
      convert(value, findSettings(prototype, name)?.parse);
    registerCheck('isNotBefore', prototype, property, options, (value, object) => {
      const other = read((object as Record<string, unknown>)[otherProperty], otherProperty);
      return checkNotBefore(read(value, property), other, otherProperty, options.messages);
    });
  };
}
