// The attributes that the behavior puts on a model.
import { FuzzyDateError, invalidOption } from '@fuzzy-date/core';
import { type DataType, DataTypes, type Model, type ModelAttributeColumnOptions } from 'sequelize';
import { instanceIssue } from './check-writes.js';
import { CAUSES, queryError, VALIDATOR_KEY } from './errors.js';
import type { FuzzyAttribute } from './fuzzy-attribute.js';
import { readValue } from './instance-value.js';
import type { Instance, ModelClass } from './internals.js';

/**
 * DATEONLY without its trip through local time, which moves a day that the process's zone skipped.
 * Its own key keeps Sequelize from swapping the dialect's DATEONLY back in.
 */
function dayType(): DataType {
  const dateOnly = new DataTypes.DATEONLY();
  return Object.assign(Object.create(dateOnly) as DataType & object, {
    key: 'FUZZY_DATE_BOUND',
    _sanitize: undefined,
    _isChanged: undefined,
    _stringify: (value: unknown) => (typeof value === 'string' ? value : dateOnly.stringify(value)),
  });
}

function boundDefinition(
  model: ModelClass,
  { codec, name }: FuzzyAttribute,
  column: string,
): ModelAttributeColumnOptions {
  const declared = model.rawAttributes[column];
  const key = declared && ((declared.type as { key?: string }).key ?? declared.type);
  if (key === 'VIRTUAL' || declared?.type instanceof DataTypes.DATE) {
    throw invalidOption(
      `column ${column} of ${model.name}.${name}`,
      `DATEONLY: a DATE has a time, and a VIRTUAL no storage`,
    );
  }
  if (key === 'DATEONLY' && codec.sqlType === 'INTEGER') {
    throw invalidOption(
      `column ${column} of ${model.name}.${name}`,
      "an INTEGER, for storage: 'integer'",
    );
  }
  if (declared) return key === 'DATEONLY' ? { ...declared, type: dayType() } : declared;
  const types = {
    DATE: dayType(),
    INTEGER: DataTypes.INTEGER(),
    'VARCHAR(32)': DataTypes.STRING(32),
  };
  return { type: types[codec.sqlType], allowNull: true };
}

function virtualDefinition(attribute: FuzzyAttribute): ModelAttributeColumnOptions {
  const type = Object.assign(new DataTypes.VIRTUAL(), {
    fields: [...attribute.columns],
    // Sequelize only asks this of a condition that no wrapper saw.
    _stringify() {
      throw queryError(CAUSES.unreachable(attribute.name));
    },
  });
  return {
    type,
    // Sequelize skips the validators of an empty attribute unless it may be null.
    allowNull: true,
    get(this: Model) {
      return readValue(this as Instance, attribute);
    },
    validate: {
      [VALIDATOR_KEY](this: Instance) {
        const issue = instanceIssue(this, attribute);
        if (issue) throw new FuzzyDateError(issue);
      },
    },
  };
}

export function definitionsFor(
  model: ModelClass,
  attribute: FuzzyAttribute,
): Record<string, ModelAttributeColumnOptions> {
  const { name, earliest, latest, flags } = attribute;
  const declared = model.rawAttributes[name];
  if (declared && !(declared.type instanceof DataTypes.VIRTUAL)) {
    throw invalidOption(
      `attribute ${model.name}.${name}`,
      `a name that is not a column of the model. Declare the old column under another name, with field: '${name}'`,
    );
  }
  return {
    [earliest]: boundDefinition(model, attribute, earliest),
    [latest]: boundDefinition(model, attribute, latest),
    ...(flags && {
      [flags]: model.rawAttributes[flags] ?? { type: DataTypes.STRING(1), allowNull: true },
    }),
    [name]: virtualDefinition(attribute),
  };
}
