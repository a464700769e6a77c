// The attributes that the behavior puts on a model.
import { FuzzyDateError } from '@fuzzy-date/core';
import { invalidOption } from '@fuzzy-date/core/adapter';
import { DataTypes, Utils } from 'sequelize';
import { VALIDATOR_KEY } from '../errors.js';
import { type Definition, type Instance, type ModelClass, omit } from '../internals.js';
import { dateBehind, type ModelDate } from '../model-date.js';
import { acceptHeld } from '../write/check-instance.js';
import { dateType, dayType, type Origin, originOf } from './data-types.js';

function boundDefinition(model: ModelClass, date: ModelDate, column: string): Definition {
  const { sqlType } = date.codec;
  const declared = model.rawAttributes[column];
  const key = declared && ((declared.type as { key?: string }).key ?? declared.type);
  const refuse = (expected: string) =>
    invalidOption(`column ${column} of ${model.name}.${date.name}`, expected);
  if (key === 'VIRTUAL' || declared?.type instanceof DataTypes.DATE)
    throw refuse('DATEONLY: a DATE has a time, and a VIRTUAL no storage');
  if (key === 'DATEONLY' && sqlType === 'INTEGER')
    throw refuse("an INTEGER, for storage: 'integer'");
  if (declared) return key === 'DATEONLY' ? { ...declared, type: dayType() } : declared;
  const types = {
    DATE: dayType(),
    INTEGER: DataTypes.INTEGER(),
    'VARCHAR(32)': DataTypes.STRING(32),
  };
  return { type: types[sqlType], allowNull: true };
}

/** Keeps all that a declared VIRTUAL says: its validators, default, getter and setter. */
function dateDefinition(model: ModelClass, date: ModelDate, origin: Origin): Definition {
  const { declared, options } = origin;
  const attribute = `attribute ${model.name}.${date.name}`;
  if (declared && !(declared.type instanceof DataTypes.VIRTUAL)) {
    throw invalidOption(
      attribute,
      `a name that is not a column of the model. Declare the old column under another name, with field: '${declared.field}'`,
    );
  }
  if (declared?.primaryKey) throw invalidOption(attribute, 'one that is not the primary key');
  date.needs = (declared?.type as { fields?: string[] } | undefined)?.fields ?? [];
  const fallback: unknown = declared?.defaultValue;
  const result = fallback !== undefined && typeof fallback !== 'function' && date.accept(fallback);
  if (result && !result.ok)
    throw invalidOption(`default of ${attribute}`, `a date. ${result.issue.message}`);
  return {
    ...declared,
    type: dateType(origin),
    field: date.field,
    // Sequelize reports a null itself where that was declared, and then skips the validators.
    allowNull: options.allowNull !== undefined || declared?.allowNull !== false,
    validate: {
      ...declared?.validate,
      [VALIDATOR_KEY](this: Instance) {
        const checked = acceptHeld(this, dateBehind(this, date.name) ?? date);
        if (checked?.ok === false) throw new FuzzyDateError(checked.issue);
      },
    },
  };
}

/** What a copy of a date's definition declares, with whatever its new owner changed in it. */
export function declaredIn(definition: Definition | undefined): Definition | undefined {
  const origin = originOf(definition);
  if (!origin || !definition) return definition;
  const validate = omit({ ...definition.validate }, VALIDATOR_KEY);
  return { ...definition, validate, type: origin.declared?.type ?? new DataTypes.VIRTUAL() };
}

const unquote = (field: string) => field.replace(/^["`[]|["`\]]$/g, '');

/**
 * Sequelize keys values and conditions by attribute at first and by field later, in the same
 * object, so an old column's field `born` would collide with the attribute `born`. In quotes it is
 * another key, and still the same column.
 */
function oldColumnDefinition(model: ModelClass, date: ModelDate): Record<string, Definition> {
  const { name } = date;
  const field = Utils.underscoredIf(name, model.options.underscored ?? false);
  const holderOf = (column: string) =>
    Object.entries(model.rawAttributes).find(
      ([other, definition]) => other !== name && unquote(definition?.field ?? '') === column,
    );
  const [namesake, definition] = holderOf(name) ?? [];
  date.oldColumn = namesake;
  date.field = holderOf(field) ? name : field;
  if (!namesake || !definition) return {};
  return { [namesake]: { ...definition, field: model.queryGenerator.quoteIdentifier(name, true) } };
}

export function definitionsFor(
  model: ModelClass,
  date: ModelDate,
  origin: Origin,
): Record<string, Definition> {
  const { name, earliest, latest, flags } = date;
  return {
    ...oldColumnDefinition(model, date),
    [earliest]: boundDefinition(model, date, earliest),
    [latest]: boundDefinition(model, date, latest),
    ...(flags && {
      [flags]: model.rawAttributes[flags] ?? { type: DataTypes.STRING(1), allowNull: true },
    }),
    [name]: dateDefinition(model, date, origin),
  };
}
