import { EVERY_ROW, identitySql, sortKey } from '@fuzzy-date/sql';
import { literal, Op, Utils } from 'sequelize';
import { CAUSES, queryError } from '../errors.js';
import { dialectOf, isPlainObject, type Options } from '../internals.js';
import { dateCalled } from '../model-date.js';
import { exactDaysIn } from '../write/plain-days.js';
import { dateCondition, operatorOf, splitKeys } from './date-condition.js';
import { EVERY_ROW_KEY } from './fuzzy-where.js';
import { columnOf, type Reference, type Scope } from './scope.js';
import { toWhere } from './to-where.js';

const COMPARATORS: Record<string, symbol | undefined> = {
  '=': Op.eq,
  IS: Op.is,
  IN: Op.in,
  '!=': Op.ne,
  '<>': Op.ne,
  'IS NOT': Op.not,
  'NOT IN': Op.notIn,
};

/** Sequelize's expressions are shared between queries, so they are never changed in place. */
const copyWith = <Node extends object>(node: Node, changes: object) =>
  Object.assign(Object.create(Object.getPrototypeOf(node) as object) as Node, node, changes);

function refuseExpression({ date }: Reference): never {
  throw queryError(CAUSES.expression(date.name, date.columns.join(', ')));
}

/** @param isNested Whether the query named its table, as in `$heroes.born$`. */
function conditionOn(reference: Reference, value: unknown, isNested: boolean) {
  return toWhere(dateCondition(reference, value), (role) => {
    const column = columnOf(reference, role);
    return isNested ? `$${reference.prefix}${column}$` : column;
  });
}

/** `where(col('born'), …)`. */
function translateComparison(node: Utils.Where, scope: Scope): unknown {
  const { attribute, comparator, logic } = node as unknown as Record<string, unknown>;
  const reference = typeof attribute === 'string' ? undefined : scope.findItem(attribute);
  if (!reference) {
    const [left, right] = [attribute, logic].map((side) => translateOperand(side, scope));
    return copyWith(node, { attribute: left, logic: right });
  }
  const operator =
    typeof comparator === 'symbol' ? comparator : COMPARATORS[String(comparator).toUpperCase()];
  if (!operator) throw queryError(CAUSES.operator(reference.date.name, String(comparator)));
  return conditionOn(reference, { [operator]: logic }, true);
}

/** A date can be counted. No other function has a meaning for it. */
function translateCall(node: Utils.Fn, scope: Scope): unknown {
  const { fn: name, args } = node as unknown as { fn: string; args: unknown[] };
  const [first] = args as [{ fn?: string; args?: unknown[] } | undefined];
  const isDistinct = first instanceof Utils.Fn && /^distinct$/i.test(first.fn ?? '');
  const subject = isDistinct ? (first as { args: unknown[] }).args[0] : first;
  const reference = subject instanceof Utils.Col && scope.findItem(subject);
  if (!reference) {
    const translated = args.map((one) => (Array.isArray(one) ? one : translateWhere(one, scope)));
    return copyWith(node, { args: translated });
  }
  const { date, model } = reference;
  if (/^(min|max|sum|avg)$/i.test(name))
    throw queryError(CAUSES.arithmetic(date.name, `${name}()`));
  if (!/^count$/i.test(name)) refuseExpression(reference);
  const column = scope.quote.bind(scope, reference);
  const sql = isDistinct
    ? `DISTINCT ${identitySql(date, column, dialectOf(model.sequelize))}`
    : sortKey(column);
  return copyWith(node, { args: [literal(sql)] });
}

export function translateExpression(node: unknown, scope: Scope): unknown {
  if (node instanceof Utils.Fn) return translateCall(node, scope);
  if (node instanceof Utils.Where) return translateComparison(node, scope);
  if (node instanceof Utils.Cast) return copyWith(node, { val: translateWhere(node.val, scope) });
  const reference = node instanceof Utils.Col && scope.findItem(node);
  return reference ? refuseExpression(reference) : node;
}

/** What another attribute is compared with, which must not be a date's column. */
function translateOperand(value: unknown, scope: Scope): unknown {
  if (isPlainObject(value)) {
    for (const operator of Object.getOwnPropertySymbols(value)) {
      const operand = value[operator];
      const column = operator === Op.col ? new Utils.Col(operand as string) : operand;
      for (const one of [column].flat()) translateOperand(one, scope);
    }
  }
  return translateExpression(value, scope);
}

/** A copy of `where` with conditions on columns in place of those on dates. */
export function translateWhere(where: unknown, scope: Scope): unknown {
  if (Array.isArray(where)) return where.map((member) => translateWhere(member, scope));
  if (!isPlainObject(where)) return translateExpression(where, scope);
  const translated: Options = {};
  const conditions: unknown[] = [];
  for (const key of Reflect.ownKeys(where)) {
    const value = where[key];
    const operator = operatorOf(scope.model, key);
    const path = operator ? undefined : /^\$(.+)\$$/.exec(key as string)?.[1];
    const reference = scope.find(path ?? (dateCalled(scope.model, key) && key));
    if (reference) conditions.push(conditionOn(reference, value, path !== undefined));
    else if (key === EVERY_ROW_KEY) conditions.push(toWhere(EVERY_ROW, String));
    else if (!operator) {
      const { rawAttributes, fieldRawAttributesMap } = scope.model;
      const definition = fieldRawAttributesMap[key as string] ?? rawAttributes[key as string];
      translated[key] = translateOperand(exactDaysIn(definition, value), scope);
    } else {
      // The keys of an object under Op.or are alternatives, so each must stay on its own.
      const members = operator === Op.or && isPlainObject(value) ? splitKeys(value) : value;
      translated[key] = translateWhere(members, scope);
    }
  }
  if (!conditions.length) return translated;
  if (Op.and in translated) conditions.push({ [Op.and]: translated[Op.and] });
  return { ...translated, [Op.and]: conditions };
}
