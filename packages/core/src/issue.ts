import { MESSAGES } from './messages.js';

/** Codes are stable; the wording of messages is not. */
export type FuzzyDateErrorCode = keyof typeof MESSAGES;

export interface FuzzyDateIssue {
  readonly code: FuzzyDateErrorCode;
  readonly message: string;
  /** With `ambiguous` from the parser: the canonical string of each reading. */
  readonly candidates?: readonly string[];
}

/** An issue in the catalogue's words. */
export function createIssue(
  code: FuzzyDateErrorCode,
  ...details: readonly (string | number)[]
): FuzzyDateIssue {
  const message = MESSAGES[code].replace(/\{(\d)\}/g, (_, at: number) => String(details[at]));
  return { code, message };
}

export function isIssue(result: object): result is FuzzyDateIssue {
  return (result as Partial<FuzzyDateIssue>).code !== undefined;
}

const BRAND = Symbol.for('fuzzy-date.error');

export class FuzzyDateError extends Error implements FuzzyDateIssue {
  override readonly name = 'FuzzyDateError';
  readonly code: FuzzyDateErrorCode;
  declare readonly candidates?: readonly string[];

  constructor(issue: FuzzyDateIssue) {
    super(issue.message);
    this.code = issue.code;
    if (issue.candidates) this.candidates = issue.candidates;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Unlike `instanceof`, this also knows errors from another copy of the package. */
  static is(value: unknown): value is FuzzyDateError {
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  /** The error as plain data. */
  get issue(): FuzzyDateIssue {
    const { code, message, candidates } = this;
    return candidates ? { code, message, candidates } : { code, message };
  }
}

export function fail(code: FuzzyDateErrorCode, ...details: (string | number)[]): never {
  throw new FuzzyDateError(createIssue(code, ...details));
}

/** The error for a wrong option or argument, which is the program's fault and not the user's. */
export function invalidOption(name: string, expected: string): FuzzyDateError {
  return new FuzzyDateError(createIssue('invalid_option', name, expected));
}

export function orThrow<T extends object>(result: T | FuzzyDateIssue): T {
  if (isIssue(result)) throw new FuzzyDateError(result);
  return result;
}
