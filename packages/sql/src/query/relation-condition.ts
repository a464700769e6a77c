import type { FuzzyDate } from '@fuzzy-date/core';
import {
  type BoundTest,
  type Comparator,
  OPEN_END,
  OPEN_START,
  type Relation,
  RELATIONS,
} from '@fuzzy-date/core/adapter';
import { CAUSES } from '../causes.js';
import type { ColumnRole, FuzzyColumns } from '../columns/fuzzy-columns.js';
import { isTextColumn } from '../text/fuzzy-text-column.js';
import { allOf, anyOf, type Condition, EVERY_ROW, NO_ROW } from './condition.js';

const passes = (left: number, comparator: Comparator, right: number) =>
  comparator.includes(left < right ? '<' : left > right ? '>' : '=');

/** False, and not NULL, where the column is NULL. */
const compare = (column: ColumnRole, comparator: Comparator, value: string | number) =>
  allOf([
    { type: 'notNull', column },
    { type: 'compare', column, comparator, value },
  ]);

function boundCondition(
  { codec }: FuzzyColumns,
  [column, comparator, operandBound]: BoundTest,
  operand: FuzzyDate,
): Condition {
  const key = operand[`${operandBound}Key`];
  const cases: Condition[] = [];
  if (key !== OPEN_START && key !== OPEN_END && key >= codec.firstKey) {
    cases.push(compare(column, comparator, codec.write(key)));
  } else if (comparator.includes(key === OPEN_END ? '<' : '>')) {
    // The operand lies beyond every day that the column can hold.
    cases.push({ type: 'notNull', column });
  }
  const isStart = column === 'earliest';
  if (passes(isStart ? OPEN_START : OPEN_END, comparator, key)) {
    cases.push(
      allOf([
        { type: 'null', column },
        { type: 'notNull', column: isStart ? 'latest' : 'earliest' },
      ]),
    );
  }
  return anyOf(cases);
}

function flagCondition(date: FuzzyColumns, operand: FuzzyDate): Condition {
  if (isTextColumn(date)) return compare('flags', '=', operand.toString());
  const { flags, options } = date;
  const { flag } = operand;
  if (!flags) return flag && options.flags !== 'drop' ? NO_ROW : EVERY_ROW;
  const isFlag = compare('flags', '=', flag);
  return flag ? isFlag : anyOf([{ type: 'null', column: 'flags' }, isFlag]);
}

export function checkSorts(date: FuzzyColumns): void {
  if (!date.codec.sorts)
    throw date.queryError(CAUSES.doesNotSort(date.name, date.options.format ?? ''));
}

/** The rows whose date is in `relation` to `operand`. Null matches no relation. */
export function relationCondition(
  date: FuzzyColumns,
  relation: Relation,
  operand: FuzzyDate | null,
): Condition {
  if (relation !== 'equals') checkSorts(date);
  if (!operand) return NO_ROW;
  const tests = RELATIONS[relation].map((test: BoundTest) => boundCondition(date, test, operand));
  if (relation === 'equals') tests.push(flagCondition(date, operand));
  if (
    relation === 'within' &&
    operand.earliest &&
    operand.latest &&
    operand.latestKey >= date.codec.firstKey
  ) {
    // Implied by the bounds, but a planner takes the columns as unrelated and would scan the table.
    const value = date.codec.write(operand.latestKey);
    tests.push({ type: 'compare', column: 'earliest', comparator: '<=', value });
  }
  return allOf(tests);
}
