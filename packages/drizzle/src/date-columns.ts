import { checkOptions, invalidOption } from '@fuzzy-date/core/adapter';
import { boundSql, FuzzyTextColumn, TEXT_LENGTH, type TextColumnOptions } from '@fuzzy-date/sql';
import { type Column, is, SQL, type Table } from 'drizzle-orm';
import { attachDates } from './attach-dates.js';
import { encoderFor, spareOperands } from './encoders.js';
import { type Casing, type ColumnBuilder, whenBuilt } from './internals.js';
import { DATE, type Flavour, type TableDate } from './table-date.js';
import { definition } from './template.js';
import { watchQueries } from './watch-queries.js';

/** To Drizzle a date is one column. It brings the rest along to each table that it is built for. */
export function dateColumns(
  flavour: Flavour,
  name: string,
  options: TextColumnOptions = {},
): object {
  if (typeof name !== 'string' || !name) throw invalidOption('name of a date', 'its key');
  checkOptions(options, ['columns', 'allowNull']);
  const storage = new FuzzyTextColumn(name, options);
  const builder = flavour.text(options.columns?.text ?? '', {
    dataType: () => `varchar(${TEXT_LENGTH})`,
    toDriver: encoderFor(storage),
    fromDriver: (stored) => storage.fromText(stored),
  }) as ColumnBuilder;
  if (options.allowNull === false) builder.notNull();

  const native = Object.getPrototypeOf(builder) as ColumnBuilder;
  let place: [key: string, casing?: Casing] = [name];
  builder.setName = (...given) => native.setName.call(builder, ...(place = given));
  let date: TableDate;
  builder.build = (table) => {
    const text = native.build.call(builder, table);
    settleDefault(text, storage);
    date = tableDate(flavour, options, table, text, ...place);
    Object.assign(text, { [DATE]: date });
    spareOperands(text, storage);
    whenBuilt(table, (columns) => attachDates(flavour, table, columns));
    return text;
  };
  // On PostgreSQL, a CHECK of the application gets a column of its own.
  builder.buildExtraConfigColumn = (table) =>
    Object.assign(native.buildExtraConfigColumn.call(builder, table), { [DATE]: date });
  watchQueries(flavour.dialectPrototype);
  return { [name]: builder };
}

function settleDefault(text: Column, storage: FuzzyTextColumn): void {
  // drizzle-kit would write a FuzzyDate without quotes, and 1980-04 is 1976 in SQL.
  if (text.default !== undefined && !is(text.default, SQL))
    Object.assign(text, { default: storage.toText(text.default) });
  // A required date that is left out gets our error, and not the database's.
  if (storage.options.allowNull === false && !text.hasDefault)
    Object.assign(text, { defaultFn: () => storage.toText(null) });
}

function tableDate(
  flavour: Flavour,
  options: TextColumnOptions,
  table: Table,
  text: Column,
  key: string,
  casing?: Casing,
): TableDate {
  const defaults = new FuzzyTextColumn(key);
  function bound(role: 'earliest' | 'latest') {
    const expression = definition(
      (embed) => boundSql(role, embed(text), flavour.dialect),
      (config) => (date.kitCasing = config.casing),
    );
    const builder = flavour.bound(options.columns?.[role] ?? '', expression) as ColumnBuilder;
    builder.setName(defaults[role], casing);
    return builder.build(table);
  }
  const [earliest, latest] = [bound('earliest'), bound('latest')];
  const columns = { text: text.name, earliest: earliest.name, latest: latest.name };
  const date: TableDate = {
    flavour,
    storage: new FuzzyTextColumn(key, { ...options, columns }),
    columns: { flags: text, earliest, latest },
  };
  return date;
}
