import { type FuzzyDate, invalidOption } from '@fuzzy-date/core';
import type { Model, ModelStatic } from 'sequelize';
import { accessorWrappers } from './accessor-wrappers.js';
import { definitionsFor } from './definitions.js';
import { FuzzyAttribute } from './fuzzy-attribute.js';
import { hookWrappers } from './hook-wrappers.js';
import { attributesOf, type ModelClass, setAttributesOf } from './internals.js';
import type { AttributeOptions, BehaviorOptions } from './options.js';
import { queryWrappers } from './query-wrappers.js';
import { wrapMethods } from './wrap-methods.js';
import { instanceWriteWrappers, modelWriteWrappers } from './write-wrappers.js';

export interface FuzzyDateBehavior<M extends Model = Model, Name extends string = string> {
  /** The same model, typed with its fuzzy dates; for models made by `sequelize.define`. */
  readonly model: ModelStatic<M & Record<Name, FuzzyDate | null>>;
  /** Gives the model back as it was. Stored rows stay as they are. */
  detach(this: void): void;
}

/** However many behaviors a model has, its methods are wrapped once. */
const unwrappers = new WeakMap<ModelClass, () => void>();

function wrapModel(model: ModelClass): void {
  if (unwrappers.has(model)) return;
  const undoStatic = wrapMethods(model, {
    ...modelWriteWrappers,
    ...queryWrappers,
    ...hookWrappers,
  });
  const undoInstance = wrapMethods(model.prototype as object, {
    ...instanceWriteWrappers,
    ...accessorWrappers,
  });
  unwrappers.set(model, () => {
    undoStatic();
    undoInstance();
    unwrappers.delete(model);
  });
}

function createAttributes(model: ModelClass, options: BehaviorOptions): FuzzyAttribute[] {
  const { attributes, ...shared } = options;
  const entries = Array.isArray(attributes)
    ? attributes.map((name: string): [string, AttributeOptions] => [name, {}])
    : (Object.entries(attributes ?? {}) as [string, AttributeOptions][]);
  if (typeof attributes !== 'object' || !entries.length)
    throw invalidOption('attributes', "names, such as ['born', 'died']");

  // A column may be given by its name in the database, where the model knows it by another.
  const attributeName = (column: string) =>
    model.rawAttributes[column]
      ? column
      : (Object.keys(model.rawAttributes).find(
          (name) => model.rawAttributes[name]?.field === column,
        ) ?? column);
  const created = entries.map(
    ([name, own]) => new FuzzyAttribute(name, { ...shared, ...own }, attributeName),
  );

  const names = [...attributesOf(model), ...created].flatMap(({ name, columns }) => [
    name,
    ...columns,
  ]);
  const repeated = names.find((name, at) => names.indexOf(name) !== at);
  if (repeated)
    throw invalidOption(
      `attribute or column ${model.name}.${repeated}`,
      'one that no other fuzzy date uses',
    );
  return created;
}

/** Gives an initialized model attributes that hold a `FuzzyDate`, each stored in a pair of columns. */
export function fuzzyDateBehavior<M extends Model, const Name extends string>(
  target: ModelStatic<M>,
  options: BehaviorOptions<Name>,
): FuzzyDateBehavior<M, Name> {
  const model = target as unknown as ModelClass;
  if (!model.sequelize)
    throw invalidOption(`model ${model.name}`, 'one on which init() has been called');
  // All that can fail comes first, so that an error leaves the model untouched.
  const attributes = createAttributes(model, options);
  const definitions = attributes.flatMap((attribute) =>
    Object.entries(definitionsFor(model, attribute)),
  );
  const replaced = definitions.map(([name]) => [name, model.rawAttributes[name]] as const);

  Object.assign(model.rawAttributes, Object.fromEntries(definitions));
  setAttributesOf(model, [...attributesOf(model), ...attributes]);
  model.refreshAttributes();
  wrapModel(model);

  function detach(): void {
    const remaining = attributesOf(model).filter((attribute) => !attributes.includes(attribute));
    if (remaining.length === attributesOf(model).length) return;
    for (const [name, definition] of replaced) {
      if (definition) model.rawAttributes[name] = definition;
      else
        for (const owner of [model.rawAttributes, model.prototype])
          Reflect.deleteProperty(owner, name);
    }
    setAttributesOf(model, remaining);
    model.refreshAttributes();
    if (!remaining.length) unwrappers.get(model)?.();
  }

  return { model: target as FuzzyDateBehavior<M, Name>['model'], detach };
}
