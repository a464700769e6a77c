// The statements that would erase a date that they were not given, or compute with its text.
import {
  EntityManager,
  type EntityMetadata,
  type EntityTarget,
  InsertQueryBuilder,
  type ObjectLiteral,
  UpdateQueryBuilder,
} from 'typeorm';
import { type ColumnMetadata, datesOf } from '../entity-date.js';
import { CAUSES, refusal } from '../errors.js';
import { type Builder, type Call, dataSourceOf, metadataOf, wrap } from '../wrap.js';

interface Insert extends Builder {
  getValueSets(): ObjectLiteral[];
  getInsertedColumns(): ColumnMetadata[];
}

interface Update extends Builder {
  createPropertyPath(metadata: EntityMetadata, values: ObjectLiteral): string[];
}

function checkInsert(insert: Insert, call: Call<string>) {
  const { mainAlias, onUpdate } = insert.expressionMap;
  for (const date of datesOf(metadataOf(mainAlias))) {
    const { column } = date;
    const isInserted = insert.getInsertedColumns().includes(column);
    const isGiven = (row: ObjectLiteral) => column.getEntityValue(row) !== undefined;
    if (isInserted && insert.getValueSets().every(isGiven)) continue;
    // One statement overwrites the same columns of every row, given or not.
    if (onUpdate?.overwrite?.includes(date.text))
      throw refusal(CAUSES.upsertErases(date.name), 'lossy');
    if (date.isRequiredIn(mainAlias!.metadata)) date.toText(undefined);
  }
  return call();
}

function omit(values: ObjectLiteral, [key = '', ...path]: string[]): ObjectLiteral {
  const { [key]: inner, ...others } = values as Record<string, ObjectLiteral | undefined>;
  if (!path.length) return others;
  return inner ? { ...others, [key]: omit(inner, path) } : values;
}

/** An UPDATE skips `undefined`, except within an embedded entity, where it would write NULL. */
function withoutUndefinedDates(update: Update, call: Call<ObjectLiteral>) {
  const metadata = metadataOf(update.expressionMap.mainAlias);
  let values = call();
  for (const { column, name } of datesOf(metadata)) {
    if (!column.embeddedMetadata || column.getEntityValue(values) !== undefined) continue;
    values = omit(values, column.propertyPath.split('.'));
    if (update.createPropertyPath(metadata!, values).includes(column.propertyPath))
      throw refusal(CAUSES.dottedKey(name), 'lossy');
  }
  return values;
}

export function extendStatements(): void {
  wrap(InsertQueryBuilder.prototype, 'getQuery', checkInsert);
  wrap(UpdateQueryBuilder.prototype, 'getValueSet', withoutUndefinedDates);

  const pathAt = { increment: 1, decrement: 1, sum: 0, average: 0, minimum: 0, maximum: 0 };
  for (const [method, at] of Object.entries(pathAt)) {
    type Args = [EntityTarget<ObjectLiteral>, ...unknown[]];
    wrap(EntityManager.prototype, method, (self: object, call: Call<unknown>, ...args: Args) => {
      const [[target, ...rest], dataSource] = [args, dataSourceOf(self)];
      const metadata = dataSource.hasMetadata(target) ? dataSource.getMetadata(target) : undefined;
      const date = datesOf(metadata).find(({ column }) => column.propertyPath === rest[at]);
      return date ? Promise.reject(refusal(CAUSES.arithmetic(date.name, method))) : call();
    });
  }
}
