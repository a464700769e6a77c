import { FuzzyDateError } from '@fuzzy-date/core';
import { checkOptions, invalidOption } from '@fuzzy-date/core/adapter';
import { FuzzyTextColumn, TEXT_LENGTH, type TextColumnOptions } from '@fuzzy-date/sql';
import { is, SQL } from 'drizzle-orm';
import type { ColumnBuilder } from './internals/members.js';
import type { Flavour, TableDate } from './table-date.js';

export const encoderFor = (storage: FuzzyTextColumn) => (input: unknown) => {
  // It comes from a placeholder or from `$onUpdate`, and would erase the date.
  if (input === undefined) {
    const message = `${storage.name} was given undefined. Use null for no date.`;
    throw new FuzzyDateError({ code: 'invalid_type', message });
  }
  return storage.toText(input);
};

/** Rules are for the values that are written, and not for those that a date is compared with. */
export const encoderWithoutRules = ({ name, options: { parse, messages } }: FuzzyTextColumn) =>
  encoderFor(new FuzzyTextColumn(name, { parse, messages }));

function operandOf(storage: FuzzyTextColumn): TableDate['operand'] {
  const encode = encoderWithoutRules(storage);
  // A blank differs from every date. As NULL, it would leave `<>` and `NOT IN` without a row.
  return { mapToDriverValue: (input) => (input === null ? null : (encode(input) ?? '')) };
}

/** The one column of a date that is written. */
export function textColumn(flavour: Flavour, name: string, options: TextColumnOptions) {
  if (typeof name !== 'string' || !name) throw invalidOption('name of a date', 'its key');
  checkOptions(options, ['columns', 'allowNull']);
  const storage = new FuzzyTextColumn(name, options);
  const builder = flavour.text(options.columns?.text ?? '', {
    dataType: () => `varchar(${TEXT_LENGTH})`,
    toDriver: encoderFor(storage),
    fromDriver: (stored) => storage.fromText(stored),
  }) as ColumnBuilder;
  if (options.allowNull === false) builder.notNull();

  // drizzle-kit would write a FuzzyDate without quotes, and 1980-04 is 1976 in SQL.
  const setDefault = builder.default.bind(builder);
  builder.default = (value) =>
    setDefault(value === undefined || is(value, SQL) ? value : storage.toText(value));
  builder.array &&= () => {
    throw storage.queryError(
      `The fuzzy date ${name} cannot be an array, which would have no bounds and no CHECK. Use a table with a row for each date.`,
    );
  };
  return { builder, storage, operand: operandOf(storage) };
}
