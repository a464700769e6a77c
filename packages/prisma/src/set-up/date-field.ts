import { type FuzzyDate, FuzzyDateError, type FuzzyDateIssue } from '@fuzzy-date/core';
import { checkOptions, invalidOption } from '@fuzzy-date/core/adapter';
import { type Codec, FuzzyColumns, type Row, type SortDirection, sortText } from '@fuzzy-date/sql';
import type { SchemaModel } from '../internals/schema.js';
import { dateTimeCodec } from './date-time-codec.js';
import type { DateOptions } from './options.js';

/** What the options leave open follows from the fields that the model has. */
function withDefaults({ fields }: SchemaModel, name: string, options: DateOptions): DateOptions {
  if (typeof options !== 'object' || !options)
    throw invalidOption(`date ${name}`, 'an object of options');
  checkOptions(options, ['allowNull', 'flags', 'columns', 'storage', 'format', 'sortGuard']);
  if (![undefined, true, false].includes(options.sortGuard))
    throw invalidOption('sortGuard', 'true or false');
  const { earliest = `${name}1`, flags = `${name}Flags` } = options.columns ?? {};
  const hasFlags = fields.has(flags) || options.columns?.flags;
  return {
    ...options,
    storage: options.storage ?? (fields.get(earliest)?.type === 'Int' ? 'integer' : 'date'),
    flags: options.flags ?? (hasFlags ? 'column' : undefined),
  };
}

/** One date of one model. Its "columns" are Prisma's fields, which `@map` may rename. */
export class DateField extends FuzzyColumns {
  declare readonly codec: Codec;
  readonly model: string;
  readonly path: string;
  readonly isDateTime: boolean;
  readonly hasSortGuard: boolean;
  /** The name that the first sort field has, or would have. */
  readonly sortField: string;
  readonly sortFields = new Map<SortDirection, string>();
  /** The columns and the sort fields. */
  readonly fields: string[];

  constructor(model: SchemaModel, name: string, options: DateOptions) {
    super(name, withDefaults(model, name, options));
    this.model = model.name;
    this.path = `${model.name}.${name}`;
    this.isDateTime = model.fields.get(this.earliest)?.type === 'DateTime';
    if (this.isDateTime) this.codec = dateTimeCodec(this.codec);

    this.hasSortGuard = options.sortGuard !== false;
    const { sort, sortDesc } = options.columns ?? {};
    this.sortField = sort ?? `${name}Sort`;
    const descField = sortDesc ?? `${name}SortDesc`;
    const hasDesc = sortDesc || model.fields.has(descField);
    if (sort || hasDesc || model.fields.has(this.sortField))
      this.sortFields.set('ASC', this.sortField);
    if (hasDesc) this.sortFields.set('DESC', descField);
    this.fields = [...this.columns, ...this.sortFields.values()];
  }

  toSortFields(value: FuzzyDate | null): [field: string, text: string | null][] {
    return [...this.sortFields].map(([order, field]) => [field, value && sortText(value, order)]);
  }

  /** All that a write of `value` sets. */
  toFields(value: FuzzyDate | null): Row {
    const fields = this.toColumns(value);
    for (const [field, text] of this.toSortFields(value)) fields[field] = text;
    return fields;
  }

  /** It names the date, since a write can hold many. */
  error(issue: FuzzyDateIssue): FuzzyDateError {
    return Object.assign(new FuzzyDateError(issue), { model: this.model, field: this.name });
  }
}
