import { FuzzyDateError } from '@fuzzy-date/core';
import { de, es, fr, it, ja, ko, nl, pl, pt, ru, zh } from '@fuzzy-date/locales';
import { type FieldError, fieldException } from '@fuzzy-date/nestjs';
import { type ArgumentsHost, BadRequestException, Catch } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import type { Request, Response } from 'express';
import { ValidationError, type ValidationErrorItem } from 'sequelize';
import { withoutOptions } from './without-options.js';

const LANGUAGES: Record<string, { messages: Record<string, string> }> = {
  // English keeps the kit's own messages, which quote the input.
  en: { messages: {} },
  ...{ de, es, fr, it, ja, ko, nl, pl, pt, ru, zh },
};

function toFieldError({
  path,
  message,
  validatorKey,
  original,
}: ValidationErrorItem & { original?: unknown }): FieldError {
  return {
    field: path ?? '',
    code: FuzzyDateError.is(original) ? original.code : (validatorKey ?? 'invalid'),
    message,
  };
}

/** Answers in the language of Accept-Language. What the model refuses is the client's mistake too. */
@Catch(ValidationError, BadRequestException)
export class RefusalFilter extends BaseExceptionFilter {
  override catch(error: ValidationError | BadRequestException, host: ArgumentsHost): void {
    const errors =
      error instanceof ValidationError
        ? error.errors.map(toFieldError)
        : (error.getResponse() as { errors?: FieldError[] }).errors;
    if (!errors) return super.catch(error, host);

    const http = host.switchToHttp();
    http.getResponse<Response>().vary('Accept-Language');
    const request = http.getRequest<Request>();
    // The translations speak of a date in a form, and would misname what is wrong with a filter.
    const isQuery = request.method === 'GET';
    const language = (!isQuery && request.acceptsLanguages(Object.keys(LANGUAGES))) || 'en';
    const translated = errors.map((one) => ({
      ...one,
      message: LANGUAGES[language]?.messages[one.code] ?? withoutOptions(one.message),
    }));
    super.catch(fieldException(translated), host);
  }
}
