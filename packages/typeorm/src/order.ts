import { sortTerms } from '@fuzzy-date/sql';
import type { EntityMetadata, ObjectLiteral, OrderByCondition, SelectQueryBuilder } from 'typeorm';
import { datesOf } from './entity-date.js';
import { CAUSES, refusal } from './errors.js';

type ExpressionMap = SelectQueryBuilder<ObjectLiteral>['expressionMap'];
type Alias = ExpressionMap['aliases'][number];
type Order = Exclude<OrderByCondition[string], string>;

export const metadataOf = (alias: Alias | undefined): EntityMetadata | undefined =>
  alias?.hasMetadata ? alias.metadata : undefined;

/** The date that an ORDER BY key names, by its property, its column or a select's alias. */
function dateAt(query: ExpressionMap, key: string) {
  const selected = query.selects.find(({ aliasName }) => aliasName === key.replace(/["`]/g, ''));
  const name = (selected?.selection ?? key).replace(/["`]/g, '');
  for (const alias of query.aliases) {
    const prefixes = [`${alias.name}.`, `${alias.name}_`];
    if (alias.name === query.mainAlias?.name) prefixes.push('');
    const date = datesOf(metadataOf(alias)).find(({ column, text }) =>
      prefixes.some((prefix) => name === prefix + column.propertyPath || name === prefix + text),
    );
    if (date) return { date, alias: query.aliasNamePrefixingEnabled ? alias.name : undefined };
  }
}

/**
 * What takes the place of a query's order, so that its dates do not sort as text.
 * @param mustSelect Under DISTINCT, only what is selected can be sorted by.
 */
export function expandOrder(query: ExpressionMap, mustSelect: boolean) {
  if (!query.aliases.some((alias) => datesOf(metadataOf(alias)).length)) return;
  const given = query.queryType === 'select' ? query.allOrderBys : query.orderBys;
  if (!Object.keys(given).some((key) => dateAt(query, key))) return;

  const selects = [...query.selects];
  const orderBys: OrderByCondition = {};
  for (const [key, order] of Object.entries(given)) {
    const { date, alias } = dateAt(query, key) ?? {};
    if (!date) {
      orderBys[key] = order;
      continue;
    }
    const column = date.columnSql(alias, query.groupBys.length ? true : undefined);
    const wanted = typeof order === 'string' ? order : `${order.order} ${order.nulls ?? ''}`;
    for (const { expression, direction } of sortTerms(date, column, wanted, date.dialect)) {
      const aliasName = `fuzzy_order_${selects.length}`;
      if (mustSelect) selects.push({ selection: expression, aliasName });
      const [order, nulls] = direction.split(/ (.*)/) as [Order['order'], Order['nulls']];
      orderBys[mustSelect ? aliasName : expression] ??= nulls ? { order, nulls } : order;
    }
  }
  return { selects, orderBys };
}

/** Adds a date to the order of a query: that of `FuzzyDate.compare`, with nulls last. */
export function fuzzyOrder<Entity extends ObjectLiteral>(
  queryBuilder: SelectQueryBuilder<Entity>,
  path: string,
  direction: 'ASC' | 'DESC' = 'ASC',
): SelectQueryBuilder<Entity> {
  if (!dateAt(queryBuilder.expressionMap, path)) throw refusal(CAUSES.notFuzzy(path));
  return queryBuilder.addOrderBy(path, direction);
}
