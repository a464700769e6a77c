import { FuzzyDateError, type FuzzyDateIssue } from '@fuzzy-date/core';
import { BaseError, type Model, QueryError, ValidationError, ValidationErrorItem } from 'sequelize';

/** The `validatorKey` of our validation errors. Their `original` is the `FuzzyDateError`. */
export const VALIDATOR_KEY = 'fuzzyDate';

/** What this package adds to the messages of core's catalogue. */
export const CAUSES = {
  noFlagsColumn: (value: string) =>
    `${value} is approximate or uncertain, and there is no column for that. Set flags: 'column' to keep flags, or flags: 'drop' to discard them.`,
  beforeYearOne: (value: string) =>
    `${value} reaches before year 1, which date columns cannot hold. Set storage: 'integer'.`,
  halfPair: (given: string, missing: string) =>
    `${given} cannot be saved without ${missing}: that would tear the date. For an open end, give null.`,
  disagree: (name: string, columns: string) =>
    `${name} and its columns ${columns} were given different dates. Give one or the other.`,
  notLoaded: (name: string, column: string) =>
    `${name} needs the column ${column}, which was not selected. Select "${name}" itself.`,
  doesNotSort: (name: string, format: string) =>
    `${name} is stored in the format "${format}", which does not sort, so it can only be tested for equality and null.`,
  operator: (name: string, operator: string) =>
    `Op.${operator} has no single meaning for the fuzzy date ${name}. Use fuzzyWhere with a relation such as certainlyBefore or possiblyBefore.`,
  undefinedOperand: (name: string) => `The condition on ${name} has the value undefined.`,
  arithmetic: (name: string, call: string) =>
    `${call} has no meaning for the fuzzy date ${name}. Use order or fuzzyWhere to find rows, and assign a new value to change one.`,
  unreachable: (name: string) =>
    `A condition on the fuzzy date ${name} cannot be translated in this place. Use fuzzyColumnWhere here.`,
  notAttached: (model: string, name: string) =>
    `${model}.${name} is not a fuzzy date. Attach it with fuzzyDateBehavior first.`,
};

export const queryError = (message: string) => new QueryError(message);

export function validationError(
  path: string,
  issue: FuzzyDateIssue,
  value?: unknown,
  instance?: Model,
) {
  // Sequelize's types ask for more than its constructor does.
  const Item = ValidationErrorItem as new (...details: unknown[]) => ValidationErrorItem;
  const item = new Item(issue.message, 'Validation error', path, value, instance, VALIDATOR_KEY);
  return new ValidationError('', [Object.assign(item, { original: new FuzzyDateError(issue) })]);
}

/** A stored row whose columns hold no fuzzy date. Assigning to the attribute repairs it. */
export class CorruptFuzzyDateError extends BaseError {
  override readonly name = 'CorruptFuzzyDateError';

  constructor(
    readonly model: string,
    readonly key: Record<string, unknown>,
    readonly column: string,
    cause: FuzzyDateIssue,
  ) {
    const keyText = Object.entries(key).map(([name, value]) => `${name} = ${String(value)}`);
    super(
      `${model} (${keyText.join(', ')}) has a corrupt date in the column ${column}: ${cause.message}`,
    );
    this.cause = new FuzzyDateError(cause);
  }
}
