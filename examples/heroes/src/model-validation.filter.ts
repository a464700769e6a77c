import { FuzzyDateError } from '@fuzzy-date/core';
import { fieldException } from '@fuzzy-date/nestjs';
import { type ArgumentsHost, Catch } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import { ValidationError, type ValidationErrorItem } from 'sequelize';

function toFieldError({
  path,
  message,
  validatorKey,
  original,
}: ValidationErrorItem & { original?: unknown }) {
  return {
    field: path ?? '',
    code: FuzzyDateError.is(original) ? original.code : (validatorKey ?? 'invalid'),
    message,
  };
}

/** What the model refuses is the client's mistake too. */
@Catch(ValidationError)
export class ModelValidationFilter extends BaseExceptionFilter {
  override catch(error: ValidationError, host: ArgumentsHost): void {
    super.catch(fieldException(error.errors.map(toFieldError)), host);
  }
}
