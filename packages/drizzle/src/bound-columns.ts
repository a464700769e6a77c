import { FuzzyTextColumn, type TextColumnOptions } from '@fuzzy-date/sql';
import type { Column, Table } from 'drizzle-orm';
import { type ColumnBuilder, inTableOf, onBuild, onBuildForConfig } from './internals/members.js';
import { proveOnce, proveSharedPoints } from './internals/prove.js';
import { addChecks, checkNames, checksOf, expressionOf } from './schema.js';
import { type BoundRole, DATE, type Flavour, type TableDate } from './table-date.js';
import { textColumn } from './text-column.js';

/** A date as three columns of Drizzle: its text, and two bounds that are generated from it. */
export function boundColumns(flavour: Flavour, name: string, options: TextColumnOptions = {}) {
  proveOnce(flavour, proveSharedPoints, declare);
  return declare(flavour, name, options);
}

function declare(flavour: Flavour, name: string, options: TextColumnOptions): object {
  const { builder, storage, operand } = textColumn(flavour, name, options);
  const keys = { earliest: `${name}1`, latest: `${name}2` };
  const incomplete = () =>
    storage.queryError(
      `A table needs all the columns of fuzzyColumns('${name}'), in their order: ${name}, ${keys.earliest} and ${keys.latest}. Spread them, and give no other column those keys.`,
    );

  // One definition can serve several tables. Drizzle builds them one at a time.
  let last: { table: Table; date: TableDate } | undefined;
  const kit = {};
  function dateIn(table = last?.table): TableDate {
    if (!last || last.table !== table) throw incomplete();
    return last.date;
  }

  onBuild(builder, (text, table) => {
    const columns = { flags: text } as TableDate['columns'];
    function built(role: BoundRole): Column {
      if (!(role in columns)) throw incomplete();
      return columns[role];
    }
    const date: TableDate = {
      ...{ flavour, columns, operand, kit },
      storage: new FuzzyTextColumn(name, {
        ...options,
        columns: { ...options.columns, text: text.name },
      }),
      boundBeside: (role, other) => inTableOf(other, built(role)),
      boundForIndex: (role, given) =>
        (Object.values(given) as Column[]).find((it) => it.name === built(role).name) as Column,
    };
    last = { table, date };
    Object.assign(text, { [DATE]: date });
    addChecks(table, [date], (all) => {
      for (const role of ['earliest', 'latest'] as const) built(role);
      checkNames(date, all);
      return checksOf(date);
    });
  });
  onBuildForConfig(builder, (text, table) => Object.assign(text, { [DATE]: dateIn(table) }));

  function bound(role: BoundRole) {
    const expression = () => expressionOf(dateIn(), role);
    const boundBuilder = flavour.bound(options.columns?.[role] ?? '', expression) as ColumnBuilder;
    onBuild(boundBuilder, (column, table) => {
      const date = dateIn(table);
      if (role === 'latest' && !('earliest' in date.columns)) throw incomplete();
      date.columns[role] = column;
      if (role === 'latest') flavour.inlineCheck?.(date);
    });
    return boundBuilder;
  }
  return { [name]: builder, [keys.earliest]: bound('earliest'), [keys.latest]: bound('latest') };
}
