import { FuzzyDate } from '@fuzzy-date/core';
import { type ArgumentMetadata, ValidationPipe } from '@nestjs/common';

let isDone = false;

/**
 * A global ValidationPipe runs first and takes a parameter typed `FuzzyDate` for a DTO: it would
 * construct one, and strip the form's parts. Nest exempts `Date` in a closed list, and offers no
 * way to add to it, so this extends the check. It changes nothing for any other type.
 */
export function skipFuzzyDateInValidationPipe(): void {
  if (isDone) return;
  isDone = true;
  const prototype = ValidationPipe.prototype as unknown as {
    toValidate: (metadata: ArgumentMetadata) => boolean;
  };
  const { toValidate } = prototype;
  prototype.toValidate = function (metadata) {
    return !FuzzyDate.is(metadata.metatype?.prototype) && toValidate.call(this, metadata);
  };
}
