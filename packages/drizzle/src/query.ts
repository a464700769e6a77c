import type { FuzzyDateFilter } from '@fuzzy-date/core';
import {
  boundSql,
  type ColumnSql,
  conditionSql,
  filterCondition,
  sortTerms,
} from '@fuzzy-date/sql';
import { type Column, is, type SQL, sql, Table } from 'drizzle-orm';
import { columnOf, requireDate } from './table-date.js';
import { type Embed, template, templates } from './template.js';
import type { DateKey, Direction } from './types.js';

function locate(source: object, key: string) {
  const text = (source as Record<string, Column> | undefined)?.[key] as Column;
  const date = requireDate(text, key);
  // A subquery or a view hands out aliases of its fields. It has the text alone.
  const hasBounds =
    is(source, Table) || Object.getOwnPropertyDescriptor(source, key)?.value === text;
  const columns =
    (embed: Embed): ColumnSql =>
    (role) =>
      hasBounds || role === 'flags'
        ? embed(columnOf(date, role, text))
        : `(${boundSql(role, embed(text), date.flavour.dialect)})`;
  return { date, columns };
}

/**
 * The rows for which every relation in `filter` holds. It is never NULL, so `not` gives exactly the
 * other rows.
 * @param table A table, an alias, a subquery, a view, or what a relational query's callback gets.
 */
export function fuzzyWhere<Source extends object>(
  table: Source,
  key: DateKey<Source>,
  filter?: FuzzyDateFilter | null,
): SQL {
  const { date, columns } = locate(table, key);
  const condition = filterCondition(date.storage, filter ?? {});
  return template(
    (embed) => `(${conditionSql(condition, columns(embed), (value) => embed(sql.param(value)))})`,
  );
}

/** Terms for `orderBy` that sort as `FuzzyDate.compare` does, with nulls last in both directions. */
export function fuzzyOrder<Source extends object>(
  table: Source,
  key: DateKey<Source>,
  direction: Direction = 'asc',
): SQL[] {
  const { date, columns } = locate(table, key);
  const terms = (column: ColumnSql) =>
    sortTerms(date.storage, column, direction, date.flavour.dialect).map(
      (term) => `${term.expression} ${term.direction}`,
    );
  return templates((embed) => terms(columns(embed)));
}
