import {
  checkOptions,
  createIssue,
  type DayKey,
  type Flag,
  FLAGS,
  FuzzyDate,
  type FuzzyDateIssue,
  type FuzzyDateResult,
  invalidOption,
  OPEN_END,
  OPEN_START,
  safeFromNullable,
  translateIssue,
} from '@fuzzy-date/core';
import { type Codec, codecFor } from './codec.js';
import { CAUSES } from './errors.js';
import type { AttributeOptions } from './options.js';

export type Values = Record<string, unknown>;

export type ColumnsResult =
  { ok: true; value: FuzzyDate | null } | { ok: false; issue: FuzzyDateIssue; column: string };

/** Converts between one attribute's value and its columns. It knows nothing of models. */
export class FuzzyAttribute {
  readonly earliest: string;
  readonly latest: string;
  readonly flags: string | undefined;
  readonly columns: readonly string[];
  readonly codec: Codec;

  /** @param rename Gives the key under which rows hold a column. */
  constructor(
    readonly name: string,
    readonly options: AttributeOptions,
    rename: (column: string) => string,
  ) {
    checkOptions(options);
    const { columns = {}, flags } = options;
    if (flags !== undefined && flags !== 'column' && flags !== 'drop')
      throw invalidOption('flags', "'column' or 'drop'");
    this.codec = codecFor(options);
    this.earliest = rename(columns.earliest ?? `${name}1`);
    this.latest = rename(columns.latest ?? `${name}2`);
    this.flags = flags === 'column' ? rename(columns.flags ?? `${name}Flags`) : undefined;
    this.columns = [this.earliest, this.latest, ...(this.flags ? [this.flags] : [])];
    if (new Set([name, ...this.columns]).size <= this.columns.length) {
      throw invalidOption(`columns of ${name}`, 'names that differ from it and from each other');
    }
  }

  /** Reads an input as a value that may be stored here. */
  accept(input: unknown): FuzzyDateResult<FuzzyDate | null> {
    const { allowNull = true, flags } = this.options;
    const result = (allowNull ? safeFromNullable : FuzzyDate.safeFrom)(input, this.options);
    if (!result.ok || !result.value) return result;
    const { value } = result;
    const firstBound = value.earliestKey === OPEN_START ? value.latestKey : value.earliestKey;
    if (firstBound < this.codec.firstKey)
      return this.refuse('invalid_year', CAUSES.beforeYearOne(value.toString()), input);
    if (value.flag && !flags)
      return this.refuse('flags_not_allowed', CAUSES.noFlagsColumn(value.toString()), input);
    return result;
  }

  toColumns(value: FuzzyDate | null): Values {
    const columns: Values = {
      [this.earliest]:
        value && value.earliestKey !== OPEN_START ? this.codec.write(value.earliestKey) : null,
      [this.latest]:
        value && value.latestKey !== OPEN_END ? this.codec.write(value.latestKey) : null,
    };
    if (this.flags) columns[this.flags] = value?.flag || null;
    return columns;
  }

  /** Rules play no part here: what is stored stays readable when they change. */
  fromColumns(row: Values): ColumnsResult {
    const earliestKey = this.readBound(row[this.earliest], 'earliestKey', OPEN_START);
    if (typeof earliestKey !== 'number')
      return { ok: false, issue: earliestKey, column: this.earliest };
    const latestKey = this.readBound(row[this.latest], 'latestKey', OPEN_END);
    if (typeof latestKey !== 'number') return { ok: false, issue: latestKey, column: this.latest };
    const flag = ((this.flags && row[this.flags]) ?? '') as Flag;
    if (!FLAGS.includes(flag)) {
      return {
        ok: false,
        issue: createIssue('invalid_format', flag, '~, ? or %'),
        column: this.flags as string,
      };
    }
    if (earliestKey === OPEN_START && latestKey === OPEN_END) return { ok: true, value: null };
    const result = FuzzyDate.safeFrom({ earliestKey, latestKey, flag });
    return result.ok ? result : { ...result, column: `${this.earliest}/${this.latest}` };
  }

  private readBound(
    stored: unknown,
    side: 'earliestKey' | 'latestKey',
    open: DayKey,
  ): DayKey | FuzzyDateIssue {
    if (stored === null || stored === undefined) return open;
    const result = this.codec.read(stored);
    if (result.ok) return result.value[side];
    return result.issue.code === 'empty' ? open : result.issue;
  }

  private refuse(code: FuzzyDateIssue['code'], message: string, input: unknown): FuzzyDateResult {
    return { ok: false, issue: translateIssue({ code, message }, input, this.options.messages) };
  }
}
