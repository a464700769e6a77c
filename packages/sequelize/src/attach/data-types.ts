import type { AttributeOptions } from '@fuzzy-date/sql';
import { type DataType, DataTypes } from 'sequelize';
import { CAUSES, queryError } from '../errors.js';
import type { Definition, Instance } from '../internals.js';
import { datesOf } from '../model-date.js';

/**
 * DATEONLY without its trip through local time, which moves a day that the process's zone skipped.
 * Its own key keeps Sequelize from swapping the dialect's DATEONLY back in.
 */
export function dayType(): DataType {
  const dateOnly = new DataTypes.DATEONLY();
  return Object.assign(Object.create(dateOnly) as DataType & object, {
    key: 'FUZZY_DATE_BOUND',
    _sanitize: undefined,
    _isChanged: undefined,
    _stringify: (value: unknown) => (typeof value === 'string' ? value : dateOnly.stringify(value)),
  });
}

/** What it takes to attach a date again, to a model that copies its definition. */
export interface Origin {
  name: string;
  options: AttributeOptions;
  declared: Definition | undefined;
}

const ORIGIN: unique symbol = Symbol.for('fuzzy-date.sequelize.origin');

export const originOf = (definition: Definition | undefined) =>
  (definition?.type as { [ORIGIN]?: Origin } | undefined)?.[ORIGIN];

/**
 * The type of the date itself. Sequelize drops an instance of VIRTUAL from every write, so this is
 * none, and the date reaches the query interface as any attribute does. Its key still tells other
 * tools that it has no column.
 */
export function dateType(origin: Origin): DataType {
  const abstract = Object.getPrototypeOf(DataTypes.VIRTUAL.prototype) as object;
  return Object.assign(Object.create(abstract) as DataType & object, {
    [ORIGIN]: origin,
    key: 'VIRTUAL',
    // Sequelize asks these only where the behavior had no say.
    _sanitize(this: Instance, value: unknown) {
      if (datesOf(this).length) return value;
      throw queryError(CAUSES.notAttached(this.constructor.name, origin.name));
    },
    _stringify() {
      throw queryError(CAUSES.unreachable(origin.name));
    },
  });
}
