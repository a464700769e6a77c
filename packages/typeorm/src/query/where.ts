import { FuzzyDate, FuzzyDateError } from '@fuzzy-date/core';
import {
  type ColumnSql,
  type Condition,
  conditionSql,
  filterCondition,
  givenRelations,
  valueCondition,
} from '@fuzzy-date/sql';
import { type EntityMetadata, InstanceChecker, IsNull, type ObjectLiteral } from 'typeorm';
import { datesIn, datesOf, type EntityDate, type FindArgs } from '../entity-date.js';
import { CAUSES, refusal } from '../errors.js';
import { type Builder, type Call, dataSourceOf, metadataOf } from '../internals/wrap.js';
import { filterIn } from './fuzzy-where.js';
import { withSpreadFilters } from './spread.js';
import { dateCondition, EVERY_ROW, noteUndefinedRelation } from './write-guard.js';

interface WhereBuilder extends Builder {
  /** Those of find options, which reach the expression map only later. */
  joins?: { alias: string; relationMetadata: EntityMetadata['relations'][number] }[];
  setParameter(name: string, value: unknown): void;
  createWhereConditionExpression(condition: unknown): string;
}

interface WhereContext {
  builder: WhereBuilder;
  date: EntityDate;
  column: ColumnSql;
  parameter: (value: string | number) => string;
  /** TypeORM's own SQL for an operator. */
  native: (operator: ObjectLiteral) => string;
}

/** Compares text, since SQLite limits how many conditions can be joined. */
function listSql({ date, column, parameter }: WhereContext, inputs: unknown[]): string {
  const texts = inputs.map((input) => {
    const result = date.read(input);
    if (!result.ok) throw new FuzzyDateError(result.issue);
    return result.value?.toString();
  });
  const text = column('flags');
  const list = texts.flatMap((value) => (value ? parameter(value) : [])).join(', ');
  const isListed = list ? `${text} IS NOT NULL AND ${text} IN (${list})` : '1 = 0';
  return inputs.some((input, at) => input !== undefined && !texts[at])
    ? `(${text} IS NULL OR ${isListed})`
    : `(${isListed})`;
}

/** The SQL of `{ born: value }`. */
function whereSql(context: WhereContext, value: unknown): string {
  const { builder, date, column, parameter, native } = context;
  const write = (condition: Condition) =>
    condition.type === 'everyRow' ? EVERY_ROW : conditionSql(condition, column, parameter);
  const found = filterIn(value);
  if (found) {
    const condition = filterCondition(date, givenRelations(found.filter));
    if (Object.values<unknown>(found.filter).includes(undefined))
      noteUndefinedRelation(builder, date.name);
    return write(condition);
  }
  if (!InstanceChecker.isFindOperator(value)) return write(valueCondition(date, value));

  const { type } = value;
  const operand: unknown = value.child ?? value.value;
  switch (type) {
    case 'equal':
      return whereSql(context, operand);
    case 'not':
      return `(NOT (${whereSql(context, operand)}))`;
    case 'and':
    case 'or': {
      const members = (operand as unknown[]).map((member) => whereSql(context, member));
      const empty = members.filter((member) => member === EVERY_ROW).length;
      if (empty && (type === 'or' || empty === members.length)) return EVERY_ROW;
      return `(${members.join(` ${type.toUpperCase()} `)})`;
    }
    case 'in':
    case 'any':
      return listSql(context, operand as unknown[]);
    case 'isNull':
      return whereSql(context, null);
    case 'raw':
      return native(value);
    default:
      throw refusal(CAUSES.operator(date.name, type));
  }
}

/** The date that TypeORM means by `alias.property`, or in an UPDATE or DELETE by `property`. */
function dateAtPath(builder: WhereBuilder, path: string) {
  const { aliasNamePrefixingEnabled, mainAlias, aliases, joinAttributes } = builder.expressionMap;
  const find = (metadata: EntityMetadata | undefined, alias?: string) => {
    const date = datesOf(metadata).find(
      ({ column }) => path === (alias ? `${alias}.` : '') + column.propertyPath,
    );
    return date && { date, column: date.columnSql(alias) };
  };
  if (!aliasNamePrefixingEnabled) return find(metadataOf(mainAlias));
  // Within Brackets, a builder has the main alias and the joins, and no list of aliases.
  for (const alias of [mainAlias, ...aliases, ...joinAttributes.map((join) => join.alias)]) {
    const found = find(metadataOf(alias), alias?.name);
    if (found) return found;
  }
  for (const { alias, relationMetadata } of builder.joins ?? []) {
    const found = find(relationMetadata.inverseEntityMetadata, alias);
    if (found) return found;
  }
}

/**
 * Each builder numbers its parameters from 0, so those of a subquery would overwrite the query's.
 * Day keys need none, and a text is named after itself.
 */
function operandSql(builder: WhereBuilder, operand: string | number) {
  if (typeof operand === 'number') return String(operand);
  const name = `fuzzy_${operand.replace(/\W/g, (mark) => `_${mark.charCodeAt(0)}`)}`;
  builder.setParameter(name, operand);
  return `:${name}`;
}

type Pair = [key: string, value: unknown];

export function predicate(self: WhereBuilder, call: Call<unknown, Pair>, ...[path, value]: Pair) {
  const found = dateAtPath(self, path);
  if (!found) return call();
  const parameter = (operand: string | number) => operandSql(self, operand);
  const native = (raw: unknown) => self.createWhereConditionExpression(call([path, raw]));
  const sql = whereSql({ ...found, builder: self, parameter, native }, value);
  return dateCondition(found.date.name, sql);
}

/** Each driver would make something else of the object. */
export function asParameter(value: unknown): unknown {
  const stray = filterIn(value);
  if (stray) throw refusal(CAUSES.strayFilter(stray.path));
  if (Array.isArray(value) && value.some(FuzzyDate.is)) return value.map(asParameter);
  return FuzzyDate.is(value) ? value.toString() : value;
}

/** One level of the `where` of find options. By default, 0.3 drops a condition that is null. */
export function findWhere(self: Builder, call: Call<string, FindArgs>, ...args: FindArgs) {
  const [given, ...rest] = args;
  const where = withSpreadFilters(given);
  const nulls = datesIn(where, ...rest).filter(({ value }) => value === null);
  if (!nulls.length || dataSourceOf(self).options.invalidWhereValuesBehavior?.null)
    return call([where, ...rest]);
  return call([
    { ...where, ...Object.fromEntries(nulls.map(({ key }) => [key, IsNull()])) },
    ...rest,
  ]);
}
