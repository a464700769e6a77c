// The parts of Sequelize 6 that its types leave out and this package relies on.
import type { Model, ModelAttributeColumnOptions, ModelStatic, Sequelize } from 'sequelize';
import { CAUSES, queryError } from './errors.js';
import type { FuzzyAttribute, Values } from './fuzzy-attribute.js';

/** Kept on `rawAttributes`, which scoped and schema'd models share and a subclass's `init` replaces. */
const ATTRIBUTES: unique symbol = Symbol.for('fuzzy-date.sequelize.attributes');

export type Definitions = Record<string, ModelAttributeColumnOptions | undefined> & {
  [ATTRIBUTES]?: readonly FuzzyAttribute[];
};

export interface QueryGenerator {
  quoteIdentifier(name: string): string;
  quoteTable(table: unknown): string;
  escape(value: unknown): string;
}

export type ModelClass = ModelStatic<Model> & {
  rawAttributes: Definitions;
  sequelize: Sequelize;
  queryGenerator: QueryGenerator;
  refreshAttributes(): void;
};

export type Instance = Model<Values> & {
  constructor: ModelClass;
  rawAttributes: Definitions;
  _previousDataValues: Values;
  _changed: Set<string>;
  _options: { isNewRecord?: boolean };
};

/** The options of any call. */
export interface Options {
  [name: string | symbol]: unknown;
  fields?: string[];
}

const NONE: readonly FuzzyAttribute[] = [];

export function attributesOf(owner: { rawAttributes?: Definitions }): readonly FuzzyAttribute[] {
  return owner.rawAttributes?.[ATTRIBUTES] ?? NONE;
}

export function setAttributesOf(model: ModelClass, attributes: readonly FuzzyAttribute[]): void {
  if (attributes.length)
    Object.defineProperty(model.rawAttributes, ATTRIBUTES, {
      value: attributes,
      configurable: true,
    });
  else delete model.rawAttributes[ATTRIBUTES];
}

export function findAttribute(
  owner: { rawAttributes?: Definitions },
  name: unknown,
): FuzzyAttribute | undefined {
  // This runs for every attribute of every row read, where a callback would cost.
  for (const attribute of attributesOf(owner)) if (attribute.name === name) return attribute;
}

export function getAttribute(model: ModelStatic<Model>, name: string): FuzzyAttribute {
  const attribute = findAttribute(model, name);
  if (!attribute) throw queryError(CAUSES.notAttached(model.name, name));
  return attribute;
}

/** The name in the database of one of a model's attributes. */
export const fieldOf = (model: ModelClass, column: string) =>
  model.rawAttributes[column]?.field ?? column;

export function isPlainObject(value: unknown): value is Options {
  if (typeof value !== 'object' || value === null) return false;
  // Comparing with Object.prototype would fail for objects from another realm, as under Jest.
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
