import type { ColumnRole, Condition } from '@fuzzy-date/sql';
import { literal, Op, type WhereOptions } from 'sequelize';

const OPERATORS = { '<': Op.lt, '<=': Op.lte, '=': Op.eq, '>=': Op.gte, '>': Op.gt } as const;

/** A condition in Sequelize's terms. */
export function toWhere(condition: Condition, keyOf: (role: ColumnRole) => string): WhereOptions {
  switch (condition.type) {
    case 'compare':
      return { [keyOf(condition.column)]: { [OPERATORS[condition.comparator]]: condition.value } };
    case 'null':
      return { [keyOf(condition.column)]: null };
    case 'notNull':
      return { [keyOf(condition.column)]: { [Op.not]: null } };
    case 'and':
    case 'or':
      return { [Op[condition.type]]: condition.conditions.map((one) => toWhere(one, keyOf)) };
    case 'not':
      return { [Op.not]: toWhere(condition.condition, keyOf) };
    case 'noRow':
      return { [Op.and]: [literal('1 = 0')] };
    case 'everyRow':
      return { [Op.and]: [literal('1 = 1')] };
  }
}
