import { STATUS_CODES } from 'node:http';
import {
  BadRequestException,
  HttpException,
  HttpStatus,
  type ValidationError,
} from '@nestjs/common';

export interface FieldError {
  field: string;
  code: string;
  message: string;
}

/** The body has the first error's `field` and `code` at the top, and all errors in `errors`. */
export function fieldException(
  errors: FieldError[],
  statusCode: HttpStatus = HttpStatus.BAD_REQUEST,
): HttpException {
  const body = {
    statusCode,
    error: STATUS_CODES[statusCode],
    field: errors[0]?.field,
    code: errors[0]?.code,
    message: errors.map(({ field, message }) => `${field}: ${message}`).join(' '),
    errors,
  };
  return statusCode === HttpStatus.BAD_REQUEST
    ? new BadRequestException(body)
    : new HttpException(body, statusCode);
}

function toFieldErrors(error: ValidationError, parent: string): FieldError[] {
  const field = parent + error.property;
  const own = Object.entries(error.constraints ?? {}).map(([constraint, text]) => {
    const { code = constraint, message = text } = (error.contexts?.[constraint] ??
      {}) as Partial<FieldError>;
    // The default text repeats the field and the code; a caller's own text is kept as it is.
    return { field, code, message: text.endsWith(` [${code}]`) ? message : text };
  });
  return [...own, ...(error.children ?? []).flatMap((child) => toFieldErrors(child, `${field}.`))];
}

/** An `exceptionFactory` for `ValidationPipe` that answers in the shape that the pipes use. */
export function fuzzyDateExceptionFactory(errors: ValidationError[]): HttpException {
  return fieldException(errors.flatMap((error) => toFieldErrors(error, '')));
}
