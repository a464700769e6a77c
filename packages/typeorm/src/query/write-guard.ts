// A filter with a missing part matches more rows, which a read may do and a write must not.
import { InstanceChecker, TypeORMError } from 'typeorm';
import { CAUSES, refusal } from '../errors.js';
import type { Builder } from '../internals/wrap.js';

/** TypeORM's own spelling of an empty condition. */
export const EVERY_ROW = '1=1';

/** A parameter that no SQL uses. It follows its condition into clones and out of subqueries. */
const UNDEFINED_IN = 'fuzzy_undefined_relation';

const WRITES = ['update', 'delete', 'soft-delete', 'restore'];

type Clause = { type: string; condition: Condition };
type Condition = string | Clause[] | { operator: string; condition?: Condition; date?: string };

/** An object and not the SQL alone, since libraries such as nestjs-paginate assign to it. */
export const dateCondition = (date: string, sql: string): Condition => ({
  operator: 'brackets',
  condition: sql,
  date,
});

export function noteUndefinedRelation(
  builder: { setParameter(name: string, value: unknown): void },
  date: string,
): void {
  if (!InstanceChecker.isSelectQueryBuilder(builder)) throw refusal(CAUSES.undefinedRelation(date));
  // A select can still become a write, or a part of one.
  builder.setParameter(UNDEFINED_IN, date);
}

/** The dates with an empty filter in a condition that holds for every row, or else undefined. */
function emptyFilters(condition: Condition): string[] | undefined {
  if (typeof condition === 'string') return condition === EVERY_ROW ? [] : undefined;
  if (!Array.isArray(condition)) {
    if (condition.operator !== 'brackets') return undefined;
    return emptyFilters(condition.condition!)?.concat(condition.date ?? []);
  }
  const branches: (string[] | undefined)[][] = [[]];
  for (const [at, clause] of condition.entries()) {
    if (at && clause.type === 'or') branches.push([]);
    branches.at(-1)!.push(emptyFilters(clause.condition));
  }
  const open = branches.filter((branch): branch is string[][] => branch.every(Boolean));
  return open.length ? open.flat(2) : undefined;
}

export const isWrite = ({ expressionMap }: Builder) => WRITES.includes(expressionMap.queryType);

/** TypeORM's own guard misses several empty filters, and its older versions have none. */
export function checkWrite({ expressionMap: { parameters, wheres, queryType } }: Builder): void {
  const undefinedIn = parameters[UNDEFINED_IN] as string | undefined;
  if (undefinedIn) throw refusal(CAUSES.undefinedRelation(undefinedIn));
  const [empty] = emptyFilters(wheres) ?? [];
  if (empty) throw new TypeORMError(CAUSES.emptyFilter(empty, queryType));
}
