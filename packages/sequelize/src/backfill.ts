import { type FuzzyDateErrorCode, type FuzzyDateOptions, invalidOption } from '@fuzzy-date/core';
import type { QueryInterface, TableName } from 'sequelize';
import type { Values } from './fuzzy-attribute.js';
import { type MigrationOptions, Table } from './table.js';

type Key = string | number;

export interface UnreadableRow {
  key: Key;
  text: string;
  code: FuzzyDateErrorCode;
  message: string;
}

export interface BackfillProgress {
  /** Rows with a source value and no fuzzy date yet. Each is filled, blank or unreadable. */
  scanned: number;
  filled: number;
  blank: number;
  unreadable: number;
  /** Pass it as `after` to go on from here. */
  lastKey: Key | undefined;
}

export interface BackfillResult extends BackfillProgress {
  /** Empty where `onUnreadable` took them. */
  unreadableRows: UnreadableRow[];
}

export interface BackfillOptions extends MigrationOptions, FuzzyDateOptions {
  /** The text or DATE column to read. It is never written. */
  source: string;
  /** A unique column that is never null. @default the primary key */
  key?: string;
  /** Skips rows up to this key. Filled rows are skipped in any case. */
  after?: Key;
  /** @default 1000 */
  batchSize?: number;
  /** Reads and reports, and writes nothing. The columns need not exist yet. @default false */
  dryRun?: boolean;
  /** Called after each batch is stored. */
  onProgress?: (progress: BackfillProgress) => void | Promise<void>;
  /** Takes each unreadable row in place of the result's list, which keeps memory constant. */
  onUnreadable?: (row: UnreadableRow) => void | Promise<void>;
}

async function inspect(table: Table, { source, key, dryRun }: BackfillOptions) {
  const columns = await table.describe();
  const targets = table.attribute.columns;
  const primary = Object.keys(columns).filter((name) => columns[name]?.primaryKey);
  const keyColumn = key ?? (primary.length === 1 ? primary[0] : undefined);
  if (!keyColumn || !columns[keyColumn])
    throw invalidOption('key', `a unique column of ${table.quotedName}`);
  if (!columns[source] || targets.includes(source)) {
    throw invalidOption(
      `source "${source}"`,
      `a column of ${table.quotedName} other than ${targets.join(', ')}`,
    );
  }
  const missing = targets.find((column) => !columns[column]);
  if (missing && !dryRun)
    throw invalidOption(`column ${missing}`, 'addFuzzyDateColumns to have run with these options');
  const bounds = [table.attribute.earliest, table.attribute.latest].filter(
    (column) => columns[column],
  );
  return {
    key: table.quote(keyColumn),
    unfilled: bounds.map((column) => `${table.quote(column)} IS NULL`),
  };
}

/** One statement, so a batch is stored whole or not at all. It leaves a row that someone filled meanwhile. */
function updateStatement(
  table: Table,
  key: string,
  unfilled: string[],
  rows: Map<string, Values>,
): string {
  const assignments = table.attribute.columns.map((column) => {
    const cases = [...rows].map(
      ([rowKey, values]) => `WHEN ${rowKey} THEN ${table.escape(values[column])}`,
    );
    // The ELSE gives the literals the column's type on PostgreSQL.
    return `${table.quote(column)} = CASE ${key} ${cases.join(' ')} ELSE ${table.quote(column)} END`;
  });
  const conditions = [`${key} IN (${[...rows.keys()].join(', ')})`, ...unfilled];
  return `UPDATE ${table.quotedName} SET ${assignments.join(', ')} WHERE ${conditions.join(' AND ')}`;
}

/** Fills an attribute's empty columns from a text or DATE column. Run it again to resume. */
export async function backfillFuzzyDates(
  queryInterface: QueryInterface,
  tableName: TableName,
  attribute: string,
  options: BackfillOptions,
): Promise<BackfillResult> {
  const { batchSize = 1000 } = options;
  if (!Number.isInteger(batchSize) || batchSize < 1)
    throw invalidOption('batchSize', 'a whole number from 1');
  const table = new Table(queryInterface, tableName, attribute, options);
  const { key, unfilled } = await inspect(table, options);
  const source = table.quote(options.source);
  // As text, so that no driver takes a date through the local time zone.
  const text = `CAST(${source} AS ${/^(mysql|mariadb)$/.test(table.dialect) ? 'CHAR' : 'TEXT'})`;

  const progress: BackfillProgress = {
    scanned: 0,
    filled: 0,
    blank: 0,
    unreadable: 0,
    lastKey: options.after,
  };
  const unreadableRows: UnreadableRow[] = [];
  const report = options.onUnreadable ?? ((row) => void unreadableRows.push(row));
  for (;;) {
    const conditions = [`${source} IS NOT NULL`, ...unfilled];
    if (progress.lastKey !== undefined)
      conditions.push(`${key} > ${table.escape(progress.lastKey)}`);
    const batch = await table.select<{ row_key: Key; row_text: string }>(
      `SELECT ${key} AS row_key, ${text} AS row_text FROM ${table.quotedName} WHERE ${conditions.join(' AND ')} ORDER BY ${key} LIMIT ${batchSize}`,
    );
    if (!batch.length) return { ...progress, unreadableRows };

    const filled = new Map<string, Values>();
    for (const row of batch) {
      const result = table.attribute.accept(row.row_text.trim());
      if (!result.ok) {
        progress.unreadable++;
        await report({
          key: row.row_key,
          text: row.row_text,
          code: result.issue.code,
          message: result.issue.message,
        });
      } else if (result.value)
        filled.set(table.escape(row.row_key), table.attribute.toColumns(result.value));
      else progress.blank++;
    }
    if (filled.size && !options.dryRun)
      await table.run([updateStatement(table, key, unfilled, filled)]);
    progress.scanned += batch.length;
    progress.filled += filled.size;
    progress.lastKey = batch.at(-1)?.row_key;
    await options.onProgress?.({ ...progress });
  }
}
