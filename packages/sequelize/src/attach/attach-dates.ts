import { invalidOption } from '@fuzzy-date/core/adapter';
import type { Definition, ModelClass } from '../internals.js';
import { datesOf, ModelDate, setDatesOf } from '../model-date.js';
import { type Origin, originOf } from './data-types.js';
import { declaredIn, definitionsFor } from './definitions.js';
import { hasUniqueIndex } from './table-view.js';
import { unwrapModel, wrapConnection, wrapModel } from './wrap-model.js';

function createDate(model: ModelClass, { name, options, declared }: Origin): ModelDate {
  const definitions = model.rawAttributes;
  // A column may be given by its name in the database, where the model knows it by another.
  const attributeName = (column: string) =>
    definitions[column]
      ? column
      : (Object.keys(definitions).find((key) => definitions[key]?.field === column) ?? column);
  const allowNull = options.allowNull ?? declared?.allowNull;
  return new ModelDate(name, { ...options, allowNull }, attributeName);
}

/** Sequelize sets `Model` on a definition that a model takes over, also on another connection. */
function followCopies(definition: Definition): void {
  let owner: ModelClass | undefined;
  Object.defineProperty(definition, 'Model', {
    enumerable: true,
    configurable: true,
    get: () => owner,
    set(model: ModelClass) {
      owner ??= model;
      wrapConnection(model.sequelize, inheritDates);
    },
  });
}

export function attachDates(model: ModelClass, origins: Origin[]): ModelDate[] {
  // All that can fail comes first, so that an error leaves the model untouched.
  const planned = origins.map((origin) => ({ origin, date: createDate(model, origin) }));
  const dates = planned.map(({ date }) => date);
  const all = [...datesOf(model), ...dates];
  const names = all.flatMap(({ name, columns }) => [name, ...columns]);
  const repeated = names.find((name, at) => names.indexOf(name) !== at);
  if (repeated) {
    throw invalidOption(
      `attribute or column ${model.name}.${repeated}`,
      'one that no other fuzzy date uses',
    );
  }
  const definitions = planned.map(({ origin, date }) => {
    const own = definitionsFor(model, date, origin);
    followCopies(own[date.name] as Definition);
    for (const name in own) date.replaced[name] = model.rawAttributes[name];
    date.replaced[date.name] = origin.declared;
    return own;
  });

  Object.assign(model.rawAttributes, ...definitions);
  setDatesOf(model, all);
  wrapModel(model, inheritDates);
  model.refreshAttributes();
  for (const date of dates) date.isUnique = hasUniqueIndex(model, date);
  return dates;
}

export function detachDates(model: ModelClass, isMeant: (date: ModelDate) => boolean): void {
  const dates = datesOf(model).filter(isMeant);
  if (!dates.length) return;
  const remaining = datesOf(model).filter((date) => !dates.includes(date));
  for (const [name, definition] of dates.flatMap(({ replaced }) => Object.entries(replaced))) {
    if (definition) model.rawAttributes[name] = definition;
    else
      for (const owner of [model.rawAttributes, model.prototype])
        Reflect.deleteProperty(owner, name);
  }
  setDatesOf(model, remaining);
  model.refreshAttributes();
  if (!remaining.length) unwrapModel(model);
}

/**
 * Attaches the dates whose definitions a new model has copied.
 * @param earlier Those that the model had before `init` was called again.
 */
function inheritDates(model: ModelClass, earlier: Origin[] = []): void {
  const copied = Object.entries(model.rawAttributes).flatMap(([name, definition]) => {
    const origin = originOf(definition);
    return origin ? { ...origin, name, declared: declaredIn(definition) } : [];
  });
  const forgotten = earlier
    .map((origin) => ({ ...origin, declared: model.rawAttributes[origin.name] }))
    .filter(({ declared }) => !originOf(declared))
    .filter(({ declared }) => !declared || (declared.type as { key?: string }).key === 'VIRTUAL');
  const origins = [...copied, ...forgotten].filter(({ name }) =>
    datesOf(model).every((date) => date.name !== name),
  );
  if (origins.length) for (const date of attachDates(model, origins)) date.isInherited = true;
}
