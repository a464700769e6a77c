import type { FuzzyDateOptions } from '@fuzzy-date/core';
import {
  addColumnsSql,
  addIndexesSql,
  backfill,
  type BackfillResult,
  removeColumnsSql,
  type BackfillOptions as SqlBackfillOptions,
} from '@fuzzy-date/sql';
import type { QueryInterface, TableName } from 'sequelize';
import { type MigrationOptions, openTable } from './table.js';

export interface BackfillOptions extends SqlBackfillOptions, MigrationOptions, FuzzyDateOptions {}

/** Adds an attribute's columns with their indexes, and a CHECK that earliest ≤ latest. */
export async function addFuzzyDateColumns(
  queryInterface: QueryInterface,
  tableName: TableName,
  attribute: string,
  options: MigrationOptions = {},
): Promise<void> {
  const { table, date, alter } = openTable(queryInterface, tableName, attribute, options);
  await alter(addColumnsSql(table, date));
}

/** The indexes alone, for columns that `sync()` or yii2-fuzzydate made. */
export async function addFuzzyDateIndexes(
  queryInterface: QueryInterface,
  tableName: TableName,
  attribute: string,
  options: MigrationOptions = {},
): Promise<void> {
  const { table, date, alter } = openTable(queryInterface, tableName, attribute, options);
  await alter(addIndexesSql(table, date));
}

/** Undoes `addFuzzyDateColumns`, given the same options. The dates in the columns are deleted. */
export async function removeFuzzyDateColumns(
  queryInterface: QueryInterface,
  tableName: TableName,
  attribute: string,
  options: MigrationOptions = {},
): Promise<void> {
  const { table, date, alter } = openTable(queryInterface, tableName, attribute, options);
  await alter(await removeColumnsSql(table, date));
}

/** Fills an attribute's empty columns from an old column. Run it again to resume. */
export async function backfillFuzzyDates(
  queryInterface: QueryInterface,
  tableName: TableName,
  attribute: string,
  options: BackfillOptions,
): Promise<BackfillResult> {
  const { table, date } = openTable(queryInterface, tableName, attribute, options);
  return backfill(table, date, options);
}
