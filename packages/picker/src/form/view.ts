import type { FuzzyDate, FuzzyDateInput } from '@fuzzy-date/core';
import type { Control } from './field.js';
import type { Resolved } from './settings.js';

export type EditType = 'input' | 'change';

export interface Problem {
  message: string;
  validity: keyof ValidityStateFlags;
  end?: 'first' | 'second';
  field?: 'year' | 'month' | 'day';
}

export interface Reading {
  value: FuzzyDate | null;
  /** For a form. What is no date goes as typed, for the server to refuse: a blank would erase. */
  text: string;
  problem?: Problem;
}

/** An element's controls. They hold what was typed; `DateControl` makes a form control of it. */
export interface View {
  /** Those that lie in the page's DOM. */
  readonly children: HTMLElement[];
  /** Those whose events are edits. */
  readonly controls: Control[];
  /** The ids of what else describes them. */
  readonly hints?: string;
  /** All that the controls hold, as plain data. */
  draft: unknown;
  /** Shows a value from the page. */
  load(input: FuzzyDateInput | null | undefined, settings: Resolved): void;
  /** Shows text that the user may be in the middle of. */
  adopt(text: string, settings: Resolved): void;
  /** Brings the controls up to date with the settings, and reads them. */
  update(settings: Resolved, isEdit: boolean): Reading;
  controlOf(problem?: Problem): Control;
  /** The name that it takes from the page's labels. */
  name?(): string;
  /** What the form gets, where that is more than the text of the reading. */
  entries?(reading: Reading): FormData | undefined;
  /** Resets what qualifies a date, beside fields that are blank. */
  clearQualifiers?(): void;
  /** Whether a problem should wait while the user is typing. */
  canWait(problem: Problem): boolean;
}

export type ViewConstructor = new (host: HTMLElement, commit: () => void) => View;

export const textOf = (input: unknown): string =>
  typeof input === 'string' ? input : (JSON.stringify(input) ?? '');
