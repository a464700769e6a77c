import type { AttributeOptions, BackfillOptions } from '@fuzzy-date/sql';

export interface DateOptions extends AttributeOptions {
  /**
   * The names of the model's fields.
   * @default `born1`, `born2`, `bornFlags`, `bornSort` and `bornSortDesc` for the date `born`
   */
  columns?: AttributeOptions['columns'] & { sort?: string; sortDesc?: string };
  /**
   * Where "circa" and "?" go: into a third field, or nowhere.
   * @default 'column' if the model has that field; otherwise a flagged value is an error
   */
  flags?: 'column' | 'drop';
  /** @default 'integer' for Int fields, otherwise 'date' */
  storage?: 'date' | 'integer';
  /** Whether a sorted call throws where its list has a row with an empty or stale sort field. @default true */
  sortGuard?: boolean;
}

/** `source` and `key` name fields of the model. `parse` takes the place of the date's own. */
export interface BackfillFuzzyDatesOptions extends BackfillOptions, Pick<DateOptions, 'parse'> {}

/** For each model, as the client names it: its dates, or their options by name. */
export type FuzzyDatesConfig = Record<string, readonly string[] | Record<string, DateOptions>>;
