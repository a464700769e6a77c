// The statements that would erase a date that they were not given, or compute with its text.
import type { EntityMetadata, EntityTarget, ObjectLiteral } from 'typeorm';
import { type ColumnMetadata, dateOf, datesOf } from '../entity-date.js';
import { CAUSES, refusal } from '../errors.js';
import { type Builder, type Call, dataSourceOf, metadataOf } from '../internals/wrap.js';

interface Insert extends Builder {
  getValueSets(): ObjectLiteral[];
  getInsertedColumns(): ColumnMetadata[];
}

interface Update extends Builder {
  createPropertyPath(metadata: EntityMetadata, values: ObjectLiteral): string[];
}

export function checkInsert(insert: Insert, call: Call<string>) {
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

/** An UPDATE takes the date in a join column for the related entity, and finds no date in that. */
function checkReferences({ relationsWithJoinColumns }: EntityMetadata, values: ObjectLiteral) {
  for (const relation of relationsWithJoinColumns) {
    for (const column of relation.joinColumns) {
      const date = dateOf(column.referencedColumn);
      if (!date || !column.isUpdate) continue;
      const given = [relation, column].flatMap(({ propertyPath }) =>
        propertyPath
          .split('.')
          .reduce<unknown>((at, key) => (at as ObjectLiteral | undefined)?.[key], values),
      );
      if (given.some((value) => value && typeof value === 'object'))
        throw refusal(CAUSES.referencedDate(relation.propertyPath, date.name), 'lossy');
    }
  }
}

/** An UPDATE skips `undefined`, except within an embedded entity, where it would write NULL. */
export function updatedValues(update: Update, call: Call<ObjectLiteral>) {
  const metadata = metadataOf(update.expressionMap.mainAlias);
  let values = call();
  if (metadata) checkReferences(metadata, values);
  for (const { column, name } of datesOf(metadata)) {
    if (!column.embeddedMetadata || column.getEntityValue(values) !== undefined) continue;
    values = omit(values, column.propertyPath.split('.'));
    if (update.createPropertyPath(metadata!, values).includes(column.propertyPath))
      throw refusal(CAUSES.dottedKey(name), 'lossy');
  }
  return values;
}

type Arithmetic = [target: EntityTarget<ObjectLiteral>, second: unknown, path: unknown];

/** @param method Its name, where that is not the call's second argument. */
export const refuseArithmetic =
  (method?: string) =>
  (manager: object, call: Call<unknown>, ...[target, second, path]: Arithmetic) => {
    const dataSource = dataSourceOf(manager);
    const metadata = dataSource.hasMetadata(target) ? dataSource.getMetadata(target) : undefined;
    const date = datesOf(metadata).find(({ column }) => column.propertyPath === path);
    if (!date) return call();
    return Promise.reject(refusal(CAUSES.arithmetic(date.name, method ?? String(second))));
  };
