import { type Row, sortTerms } from '@fuzzy-date/sql';
import { literal } from 'sequelize';
import { dialectOf, type ModelClass, type Options } from '../internals.js';
import type { Reference, Scope } from './scope.js';
import { translateExpression } from './translate-where.js';

/** `minifyAliases` leaves alone a name with "subquery_order_" in it. */
const SORT_KEY = 'fuzzy_subquery_order_';

/** Sort keys are in a raw row only because its outer query selects all of the inner one. */
export function dropSortKeys(rows: unknown): void {
  for (const row of [rows ?? []].flat() as Row[])
    for (const key in row) if (key.startsWith(SORT_KEY)) delete row[key];
}

/** An order item names an include by its alias, its association, its model, or `{ model, as }`. */
function names(step: unknown, include: Options): boolean {
  if (typeof step === 'string') return step === include.as;
  const { as, model = step } = (step ?? {}) as Row;
  return as ? as === include.as : (model as ModelClass | undefined)?.name === include.model?.name;
}

/** The aliases of the includes with which an order item starts. */
function pathOf(steps: unknown[], parent: Options): string[] {
  const includes = (parent.include ?? []) as Options[];
  const matches = includes.filter((one) => steps.length > 1 && names(steps[0], one));
  // A bare model means the association that has no alias.
  const include = matches.find((one) => !(one.association as Row).isAliased) ?? matches[0];
  return include ? [include.as as string, ...pathOf(steps.slice(1), include)] : [];
}

function ownItems(reference: Reference, order: unknown, scope: Scope, query: Options): unknown[] {
  const { model, date } = reference;
  const prefix = reference.prefix || `${(query.tableAs as string | undefined) ?? model.name}.`;
  const column = scope.quote.bind(scope, { ...reference, prefix });
  const terms = sortTerms(date, column, order, dialectOf(model.sequelize));
  const hasSubQuery = query.subQuery ?? (query.limit && query.hasMultiAssociation);
  const attributes = hasSubQuery ? (query.attributes as unknown[] | undefined) : undefined;
  return terms.map(({ expression, direction }) => {
    if (!attributes) return [literal(expression), direction];
    // The outer query sorts again, and sees only what the inner one selects.
    const alias = SORT_KEY + attributes.length;
    attributes.push([literal(expression), alias]);
    return [literal(model.queryGenerator.quoteIdentifier(alias)), direction];
  });
}

/** Follows the associations in an order item, from which Sequelize writes the first alias itself. */
function includedSql(reference: Reference, order: unknown, scope: Scope) {
  const terms = sortTerms(reference.date, scope.quote.bind(scope, reference), order);
  const sql = terms.map(({ expression, direction }) => `${expression} ${direction}`).join(', ');
  const column = scope.quote({ ...reference, prefix: '' }, 'earliest');
  return literal(sql.slice(scope.quote(reference, 'earliest').length - column.length));
}

/** @param query Its attributes are translated already, and may grow. */
export function translateOrder(order: unknown, scope: Scope, query: Options): unknown {
  if (!Array.isArray(order) && !scope.findItem(order)) return translateExpression(order, scope);
  if (typeof order === 'string') return order;
  return [order].flat().flatMap((item): unknown[] => {
    const steps = [item].flat();
    const path = pathOf(steps, query);
    const [name, direction] = steps.slice(path.length);
    const reference = path.length
      ? typeof name === 'string' && scope.find([...path, name].join('.'))
      : scope.findItem(name);
    if (!reference) return [steps.map((step) => translateExpression(step, scope))];
    if (!path.length) return ownItems(reference, direction, scope, query);
    return [[...steps.slice(0, path.length), includedSql(reference, direction, scope)]];
  });
}
