import type { FuzzyDateIssue, FuzzyDateMessages } from '@fuzzy-date/core';
import {
  registerDecorator,
  type ValidationArguments,
  type ValidationOptions,
} from 'class-validator';

export interface CheckOptions extends ValidationOptions {
  messages?: FuzzyDateMessages;
}

type Check = (value: unknown, object: object) => FuzzyDateIssue | undefined;

/** Registers a validator whose issue reaches the error's message and its `contexts[name]`. */
export function registerCheck(
  name: string,
  prototype: object,
  property: string | symbol,
  options: CheckOptions,
  check: Check,
): void {
  const { each, groups, always, message, validateIf, messages } = options;
  // class-validator copies this into the error in the same tick as it validates, so it can be reused.
  const context = { ...(options.context as object | undefined), code: '', message: '' };
  registerDecorator({
    name,
    target: prototype.constructor,
    propertyName: property as string,
    options: { each, groups, always, message, validateIf, context },
    validator: {
      validate(value: unknown, { object }: ValidationArguments) {
        const issue = check(value, object);
        if (issue) Object.assign(context, { code: issue.code, message: issue.message });
        return !issue;
      },
      // Nest's stock ValidationPipe sends messages alone, so the field and the code go into them.
      defaultMessage: () =>
        messages && context.code in messages
          ? context.message
          : `$property: ${context.message} [${context.code}]`,
    },
  });
}
