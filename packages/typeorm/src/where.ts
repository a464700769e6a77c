import { type FuzzyDate, FuzzyDateError, type FuzzyDateFilter } from '@fuzzy-date/core';
import {
  type ColumnSql,
  type Condition,
  conditionSql,
  filterCondition,
  FuzzyTextColumn,
  valueCondition,
} from '@fuzzy-date/sql';
import {
  type EntitySchema,
  type FindOperator,
  getMetadataArgsStorage,
  InstanceChecker,
  Raw,
} from 'typeorm';
import { type EntityDate, optionsIn } from './entity-date.js';
import { CAUSES, refusal } from './errors.js';

const FILTER = Symbol.for('fuzzy-date.typeorm.filter');

type Operator = FindOperator<unknown> & { [FILTER]?: { filter: FuzzyDateFilter } };

type PathsBelow<Value, Depth extends 0[]> = Value extends Date | ((...args: never) => unknown)
  ? never
  : Value extends readonly (infer Item)[]
    ? FuzzyDatePath<Item, Depth>
    : Value extends object
      ? FuzzyDatePath<Value, Depth>
      : never;

/** An entity's dates, and by dotted paths those of its embedded entities and relations. */
export type FuzzyDatePath<Entity, Depth extends 0[] = []> = Depth['length'] extends 3
  ? never
  : {
      [Key in keyof Entity & string]: [Extract<Entity[Key], FuzzyDate>] extends [never]
        ? `${Key}.${PathsBelow<Awaited<Entity[Key]>, [...Depth, 0]>}`
        : Key;
    }[keyof Entity & string];

/** The `where` of one path. Its operator keeps its type, so that `And` and `Or` take it. */
export type FuzzyWhere<Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? { [_ in Key]: FuzzyWhere<Rest> }
  : { [_ in Path]: FindOperator<FuzzyDate> };

/** Fails early for a column of the entity itself. The rest is known only to a data source. */
function checkFilter(entity: object, path: string, filter: FuzzyDateFilter): void {
  const declared = InstanceChecker.isEntitySchema(entity)
    ? entity.options.columns[path]
    : getMetadataArgsStorage().columns.find(
        ({ target, propertyName }) => target === entity && propertyName === path,
      )?.options;
  if (!declared) return;
  const options = optionsIn(declared.transformer);
  if (!options) throw refusal(CAUSES.notFuzzy(path));
  filterCondition(new FuzzyTextColumn(path, options), filter);
}

/** A `where` for the rows whose date has every relation in `filter`. */
export function fuzzyWhere<Entity extends object, Path extends FuzzyDatePath<Entity>>(
  entity: (abstract new (...args: never) => Entity) | EntitySchema<Entity>,
  path: Path,
  filter: FuzzyDateFilter,
): FuzzyWhere<Path> {
  checkFilter(entity, path, filter);
  // TypeORM asks for its SQL only where the column is no fuzzy date.
  const operator = Raw((column) => {
    throw refusal(CAUSES.notFuzzy(column));
  });
  Object.assign(operator, { [FILTER]: { filter } });
  const where = path.split('.').reduceRight<object>((inner, key) => ({ [key]: inner }), operator);
  return where as FuzzyWhere<Path>;
}

/** TypeORM's types let the whole result of `fuzzyWhere` pass for an operand, as in `Not(…)`. */
function operatorIn(value: unknown): Operator | undefined {
  if (InstanceChecker.isFindOperator(value)) return value;
  const members = typeof value === 'object' && value ? Object.values(value) : [];
  const inner = members.length === 1 ? operatorIn(members[0]) : undefined;
  return inner?.[FILTER] && inner;
}

export interface WhereContext {
  date: EntityDate;
  column: ColumnSql;
  parameter: (value: string | number) => string;
  /** TypeORM's own SQL for an operator. */
  native: (operator: FindOperator<unknown>) => string;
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
export function whereSql(context: WhereContext, value: unknown): string {
  const { date, column, parameter, native } = context;
  // TypeORM knows this spelling, and refuses to update or delete by it.
  const write = (condition: Condition) =>
    condition.type === 'everyRow' ? '1=1' : conditionSql(condition, column, parameter);
  const operator = operatorIn(value);
  if (!operator) return write(valueCondition(date, value));
  if (operator[FILTER]) return write(filterCondition(date, operator[FILTER].filter));

  const { type } = operator;
  const operand = operator.child ?? operator.value;
  switch (type) {
    case 'equal':
      return whereSql(context, operand);
    case 'not':
      return `(NOT (${whereSql(context, operand)}))`;
    case 'and':
    case 'or': {
      const members = (operand as unknown[]).map((member) => whereSql(context, member));
      return `(${members.join(` ${type.toUpperCase()} `)})`;
    }
    case 'in':
    case 'any':
      return listSql(context, operand as unknown[]);
    case 'isNull':
      return whereSql(context, null);
    case 'raw':
      return native(operator);
    default:
      throw refusal(CAUSES.operator(date.name, type));
  }
}
