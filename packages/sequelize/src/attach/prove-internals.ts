import { Model } from 'sequelize';
import { CAUSES } from '../errors.js';
import { type ModelClass, viewOf } from '../internals.js';

const proven = new WeakSet<object>();

/** Each owner of private members, with those that this package reads, calls or replaces. */
function privateMembers(model: ModelClass): [string, unknown, string][] {
  // Sequelize's own constructor, so that none of the model's code runs.
  const instance = () =>
    Reflect.construct(Model, [{}, { isNewRecord: false, raw: true }], viewOf(model, {})) as object;
  const { DATEONLY } = model.sequelize.Sequelize as unknown as Record<string, new () => object>;
  return [
    ['Model', model, 'rawAttributes tableAttributes fieldRawAttributesMap fieldAttributeMap'],
    ['Model', model, 'uniqueKeys _indexes refreshAttributes _expandAttributes'],
    ['Model', model, 'queryInterface queryGenerator'],
    ['an instance', instance(), '_changed _previousDataValues _options'],
    ['an instance', model.prototype, '_customGetters _customSetters'],
    ['a data type', DATEONLY?.prototype, '_sanitize _isChanged _stringify'],
    ['the query generator', model.queryGenerator, 'selectQuery quoteIdentifier quoteTable'],
    ['the query interface', model.sequelize.getQueryInterface(), 'select rawSelect insert update'],
    ['the query interface', model.sequelize.getQueryInterface(), 'delete increment decrement'],
  ];
}

/** A wrapper on a member that Sequelize has renamed would never run, and rows would be wrong. */
export function proveInternals(model: ModelClass): void {
  if (proven.has(model.sequelize)) return;
  for (const [where, owner, members] of privateMembers(model)) {
    const missing = members.split(' ').find((member) => !(member in Object(owner)));
    if (missing) throw new Error(CAUSES.changedHost(`${missing} of ${where}`));
  }
  proven.add(model.sequelize);
}
