import { FuzzyDate, FuzzyDateError } from '@fuzzy-date/core';
import { isSameDate } from '@fuzzy-date/sql';
import type { ObjectLiteral, QueryRunner } from 'typeorm';
import { datesOf } from '../entity-date.js';
import type { Subject } from '../internals/classes.js';
import { type Call, dataSourceOf } from '../internals/wrap.js';

const REFUSALS = Symbol('refusals');

interface Executor {
  options?: { chunk?: number; [REFUSALS]?: Error[] };
  allSubjects: Subject[];
  queryRunner: QueryRunner;
}

type Dated = Subject & { entity: ObjectLiteral };

const datedIn = ({ allSubjects }: Executor) =>
  allSubjects.filter(
    (subject): subject is Dated => datesOf(subject.metadata).length > 0 && !!subject.entity,
  );

/**
 * Turns an entity's inputs into dates, or throws, ahead of the first statement of a `save`.
 * @param mayBeFilled Listeners are yet to run, and may give a date that is missing.
 */
function settleDates(subject: Dated, mayBeFilled: boolean): void {
  const { metadata, entity, databaseEntity } = subject;
  if (!(databaseEntity ? subject.canBeUpdated : subject.canBeInserted)) return;
  for (const date of datesOf(metadata)) {
    const { column } = date;
    const input: unknown = column.getEntityValue(entity);
    if (typeof input === 'function') continue;
    if (input === undefined && (databaseEntity || !date.isRequiredIn(metadata))) continue;

    const stored = column.getEntityValue(databaseEntity!) as FuzzyDate;
    const read = date.read(input);
    const isUnchanged = read.ok && databaseEntity && isSameDate(read.value, stored);
    // A stored date stays valid when the rules change.
    const result = isUnchanged ? read : date.accept(input);
    if (!result.ok) {
      if (mayBeFilled && result.issue.code === 'empty') continue;
      throw new FuzzyDateError(result.issue);
    }
    const value = FuzzyDate.is(input) ? input : result.value;
    if (value !== input) column.setEntityValue(entity, value);
    // TypeORM finds changes by identity.
    if (isUnchanged && value) column.setEntityValue(databaseEntity, value);
  }
}

const datesLeftOut = ({ metadata, entity, databaseEntity }: Dated) =>
  datesOf(metadata)
    .map(({ column }) => ({ column, entity }))
    .filter(
      ({ column }) =>
        databaseEntity &&
        column.getEntityValue(entity) === undefined &&
        column.getEntityValue(databaseEntity) !== null,
    );

/**
 * Chunks load their rows side by side, and one that threw meanwhile would leak the connection.
 * So they share a list of refusals, which the first to execute throws.
 */
export function shareRefusals(self: Executor, call: Call<unknown>) {
  if (self.options?.chunk) self.options = { ...self.options, [REFUSALS]: [] };
  return call();
}

export function throwRefusal(self: Executor, call: Call<unknown>) {
  const [first] = self.options?.[REFUSALS] ?? [];
  return first ? Promise.reject(first) : call();
}

/** It runs for every chunk before the first statement, and again after the listeners. */
export function settleEarly(self: Executor, call: Call<void>) {
  try {
    for (const subject of datedIn(self)) {
      const { subscribers } = dataSourceOf(self.queryRunner);
      const { beforeInsertListeners, beforeUpdateListeners } = subject.metadata;
      const listeners = beforeInsertListeners.length + beforeUpdateListeners.length;
      settleDates(subject, listeners + subscribers.length > 0);
    }
  } catch (error) {
    if (!self.options?.[REFUSALS]) throw error;
    self.options[REFUSALS].push(error as Error);
  }
  call();
}

export function settleFinally(self: Executor, call: Call<unknown>) {
  for (const subject of datedIn(self)) settleDates(subject, false);
  return call();
}

/** TypeORM sets what a saved entity lacks to null, and saving that again would erase the date. */
export function keepLeftOut(self: Executor, call: Call<void>) {
  const leftOut = datedIn(self).flatMap(datesLeftOut);
  call();
  for (const { column, entity } of leftOut)
    if (column.getEntityValue(entity) === null) column.setEntityValue(entity, undefined);
}
