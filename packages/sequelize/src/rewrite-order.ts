import { includedOrder, ownOrder } from './fuzzy-order.js';
import { fieldOf, findAttribute, type ModelClass, type Options } from './internals.js';

export function rewriteOrder(model: ModelClass, options: Options): void {
  if (!Array.isArray(options.order)) return;
  options.order = options.order.map((item: unknown) => {
    const [name, direction = 'ASC'] = [item].flat();
    const attribute = findAttribute(model, name);
    if (!attribute) return item;
    // The outer query sorts again, and sees only what the subquery selects, under these names.
    if (options.subQuery && Array.isArray(options.attributes)) {
      const fields = attribute.columns.map((column) => fieldOf(model, column));
      options.attributes = [...new Set([...(options.attributes as unknown[]), ...fields])];
    }
    return ownOrder(
      model,
      attribute,
      direction,
      (options.tableAs as string | undefined) ?? model.name,
    );
  });
}

/** An order item names an include by its alias, its association, its model, or `{ model, as }`. */
function names(step: unknown, include: Options): boolean {
  if (typeof step === 'string') return step === include.as;
  const { as, model = step } = (step ?? {}) as Options;
  return as
    ? as === include.as
    : (model as ModelClass | undefined)?.name === (include.model as ModelClass).name;
}

/** @param path The includes from the query down to `model`. */
export function rewriteNestedOrder(model: ModelClass, path: Options[], query: Options): void {
  if (!Array.isArray(query.order)) return;
  const alias = path.map(({ as }) => as).join('->');
  query.order = query.order.map((item: unknown) => {
    const steps = [item].flat();
    const [name, direction = 'ASC'] = steps.slice(path.length);
    const attribute = findAttribute(model, name);
    if (!attribute || !path.every((include, at) => names(steps[at], include))) return item;
    return [...steps.slice(0, path.length), includedOrder(model, attribute, direction, alias)];
  });
}
