import { FuzzyTextColumn, type TextColumnOptions } from '@fuzzy-date/sql';
import type { Table } from 'drizzle-orm';
import { expressionOf } from '../../schema.js';
import { type BoundRole, DATE, type Flavour, type TableDate } from '../../table-date.js';
import { textColumn } from '../../text-column.js';
import { onBuild, onBuildForConfig } from '../members.js';
import { proveOnce } from '../prove.js';
import { attachDates } from './attach-dates.js';
import { hiddenBeside, indexable, type NamedBuilder, type Place, whenBuilt } from './members.js';
import { proveHiddenBounds } from './prove.js';
import { spareOperands } from './writes.js';

/** A date as one column of Drizzle. It brings the rest along to each table that it is built for. */
export function dateColumns(flavour: Flavour, name: string, options: TextColumnOptions = {}) {
  proveOnce(flavour, proveHiddenBounds, declare);
  return declare(flavour, name, options);
}

function declare(flavour: Flavour, name: string, options: TextColumnOptions): object {
  const { storage, operand, ...made } = textColumn(flavour, name, options);
  const builder = made.builder as NamedBuilder;
  const setName = builder.setName.bind(builder);
  let place: Place = [name];
  builder.setName = (...given) => setName(...(place = given));

  function bound(role: BoundRole, table: Table, date: () => TableDate) {
    const [key, casing] = place;
    const expression = () => expressionOf(date(), role);
    const boundBuilder = flavour.bound(options.columns?.[role] ?? '', expression) as NamedBuilder;
    boundBuilder.setName(new FuzzyTextColumn(key)[role], casing);
    return boundBuilder.build(table);
  }

  let last: TableDate;
  onBuild(builder, (text, table) => {
    // A required date that is left out gets our error, and not the database's.
    if (options.allowNull === false && !text.hasDefault)
      Object.assign(text, { defaultFn: () => storage.toText(null) });
    const bounds = {
      earliest: bound('earliest', table, () => date),
      latest: bound('latest', table, () => date),
    };
    const names = { text: text.name, earliest: bounds.earliest.name, latest: bounds.latest.name };
    const date: TableDate = {
      ...{ flavour, operand, kit: {}, hidesBounds: true },
      storage: new FuzzyTextColumn(place[0], { ...options, columns: names }),
      columns: { flags: text, ...bounds },
      boundBeside: (role, other) => hiddenBeside(other, bounds[role], bounds),
      boundForIndex: (role) => indexable(bounds[role]),
    };
    Object.assign(text, { [DATE]: (last = date) });
    spareOperands(text, storage);
    whenBuilt(table, (columns) => attachDates(flavour, table, columns));
  });
  onBuildForConfig(builder, (text) => Object.assign(text, { [DATE]: last }));
  return { [name]: builder };
}
