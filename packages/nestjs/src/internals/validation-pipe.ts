import { FuzzyDate } from '@fuzzy-date/core';
import { type ArgumentMetadata, ValidationPipe } from '@nestjs/common';
import { prove } from './prove.js';

let isPatched = false;

export const isDateType = (type: unknown) =>
  FuzzyDate.is((type as { prototype?: unknown } | undefined)?.prototype);

/**
 * A ValidationPipe takes a parameter typed `FuzzyDate` for a DTO: it strips a form's parts, and turns
 * a missing value into an object. Nest exempts `Date` in a closed list, so this extends the check.
 */
export function exemptDatesFromValidationPipe(): void {
  if (isPatched) return;
  const prototype = ValidationPipe.prototype as unknown as {
    toValidate: (metadata: ArgumentMetadata) => boolean;
  };
  prove('ValidationPipe.toValidate in @nestjs/common', () => {
    let isAsked = false;
    // Not constructed, since that needs class-validator.
    const probe = Object.create(prototype) as ValidationPipe;
    Object.assign(probe, { toValidate: () => void (isAsked = true) });
    probe.transform(undefined, { type: 'query', metatype: Object }).catch(() => {});
    return isAsked;
  });
  const { toValidate } = prototype;
  prototype.toValidate = function (metadata) {
    return !isDateType(metadata.metatype) && toValidate.call(this, metadata);
  };
  isPatched = true;
}
