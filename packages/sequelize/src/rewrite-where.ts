import { Op, type WhereOptions } from 'sequelize';
import { allOf, anyOf, isNotNull, isNull, relationCondition } from './conditions.js';
import { CAUSES, queryError } from './errors.js';
import { FuzzyAttribute } from './fuzzy-attribute.js';
import { CONDITION, readOperand, type TranslatedCondition } from './fuzzy-where.js';
import {
  attributesOf,
  fieldOf,
  findAttribute,
  isPlainObject,
  type ModelClass,
  type Options,
} from './internals.js';

const splitKeys = (where: Options) => Reflect.ownKeys(where).map((key) => ({ [key]: where[key] }));

function operatorCondition(
  attribute: FuzzyAttribute,
  operator: symbol,
  operand: unknown,
): WhereOptions {
  if (operator === Op.eq || operator === Op.is || operator === Op.in)
    return valueCondition(attribute, operand);
  if (operator === Op.ne || operator === Op.not || operator === Op.notIn) {
    // As in SQL, NULL differs from nothing.
    return allOf([isNotNull(attribute), { [Op.not]: [valueCondition(attribute, operand)] }]);
  }
  if (operator !== Op.or && operator !== Op.and)
    throw queryError(CAUSES.operator(attribute.name, operator.description ?? ''));
  const members = Array.isArray(operand)
    ? operand
    : isPlainObject(operand)
      ? splitKeys(operand)
      : [operand];
  return (operator === Op.or ? anyOf : allOf)(
    members.map((member) => valueCondition(attribute, member)),
  );
}

function valueCondition(attribute: FuzzyAttribute, value: unknown): WhereOptions {
  const translated = (value as Partial<TranslatedCondition> | null | undefined)?.[CONDITION];
  if (translated) return translated;
  if (Array.isArray(value)) return anyOf(value.map((member) => valueCondition(attribute, member)));
  const operators = isPlainObject(value) ? Object.getOwnPropertySymbols(value) : [];
  if (operators.length) {
    return allOf(
      operators.map((operator) =>
        operatorCondition(attribute, operator, (value as Options)[operator]),
      ),
    );
  }
  const operand = readOperand(attribute, value);
  return operand ? relationCondition(attribute, 'equals', operand) : isNull(attribute);
}

/** A copy of `where` with conditions on columns in place of those on fuzzy dates. */
export function rewriteWhere(model: ModelClass, where: unknown): unknown {
  return rewriteKeys((key) => findAttribute(model, key), where);
}

/** The same for keys such as `$heroes.born$`, where `model` is included under `path`. */
export function rewriteNestedWhere(model: ModelClass, path: string, where: unknown): unknown {
  const nested = (name: string) => `$${path}.${name}$`;
  const rename = (column: string) => nested(fieldOf(model, column));
  return rewriteKeys((key) => {
    const attribute = attributesOf(model).find(({ name }) => nested(name) === key);
    if (!attribute) return;
    const { earliest, latest, flags } = attribute;
    return new FuzzyAttribute(
      attribute.name,
      { ...attribute.options, columns: { earliest, latest, flags } },
      rename,
    );
  }, where);
}

function rewriteKeys(find: (key: unknown) => FuzzyAttribute | undefined, where: unknown): unknown {
  if (Array.isArray(where)) return where.map((member) => rewriteKeys(find, member));
  if (!isPlainObject(where)) return where;
  const rewritten: Options = {};
  const conditions: unknown[] = [];
  for (const key of Reflect.ownKeys(where)) {
    const value = where[key];
    const attribute = find(key);
    if (attribute) conditions.push(valueCondition(attribute, value));
    else if (typeof key === 'string') rewritten[key] = value;
    // The keys of an object under Op.or are alternatives, so each must stay on its own.
    else
      rewritten[key] = rewriteKeys(
        find,
        key === Op.or && isPlainObject(value) ? splitKeys(value) : value,
      );
  }
  if (!conditions.length) return rewritten;
  if (Op.and in rewritten) conditions.push({ [Op.and]: rewritten[Op.and] });
  return { ...rewritten, [Op.and]: conditions };
}
