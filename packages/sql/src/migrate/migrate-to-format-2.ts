import { invalidOption } from '@fuzzy-date/core/adapter';
import { CAUSES } from '../causes.js';
import type { FuzzyColumns } from '../columns/fuzzy-columns.js';
import { type FuzzyTextColumn, isTextColumn } from '../text/fuzzy-text-column.js';
import { planBackfill } from './backfill-plan.js';
import { type BackfillOptions, type BackfillResult, runBackfill } from './backfill.js';
import { allColumns, replaceColumnsSql } from './ddl.js';
import { pairSource, type Source, textSource } from './source.js';
import { type ConnectedTable, describeTable, type TableInfo } from './table.js';

export interface Format2Options extends Omit<BackfillOptions, 'source'> {
  /** A text or DATE column, or a date in format 1, by the names that it had before. */
  source: string | FuzzyColumns;
}

export interface Format2Result extends BackfillResult {
  /** The source's columns, by the names that they have afterwards. Dropping them is left to you. */
  oldColumns: string[];
}

const keptName = (column: string) => `${column}_old`;

/** The new name of each column that stands where `date` has to go. */
function namesInTheWay(date: FuzzyTextColumn, { find }: TableInfo): Map<string, string> {
  const taken = allColumns(date).filter(find);
  const clash = taken.find((column) => find(keptName(column)));
  if (clash) throw date.queryError(CAUSES.nameTaken(clash, keptName(clash)));
  return new Map(taken.map((column) => [column, keptName(column)]));
}

/** A flags column left out of the source would be a loss that no row reports. */
function checkFlagsAreRead(pair: FuzzyColumns, { find }: TableInfo): void {
  if (pair.options.flags) return;
  const flags = [pair.options.columns?.flags, `${pair.name}Flags`, `${pair.name}_flags`].find(
    (column) => column && find(column),
  );
  if (flags)
    throw invalidOption('source', `flags: 'column' or flags: 'drop', since the table has ${flags}`);
}

/**
 * Adds a date in format 2 and fills it. Nothing is overwritten or dropped: a column that has one of
 * the date's names gets `_old` after it. Run it again to resume.
 */
export async function migrateToFormat2(
  table: ConnectedTable,
  date: FuzzyTextColumn,
  options: Format2Options,
): Promise<Format2Result> {
  if (!isTextColumn(date)) throw invalidOption('date', 'a FuzzyTextColumn');
  const info = await describeTable(table);
  const from = options.source;
  if (!from) throw invalidOption('source', "a column's name or a FuzzyColumns");
  const isPair = typeof from === 'object';
  if (isPair) checkFlagsAreRead(from, info);
  const source = isPair ? pairSource(from) : textSource(from, date);
  const own = allColumns(date).map((column) => column.toLowerCase());
  const newName = (column: string) =>
    own.includes(column.toLowerCase()) ? keptName(column) : column;
  const oldColumns = source.columns.map(newName);
  // MySQL cannot roll back, so an earlier run may have stopped between two statements.
  const presentName = (column: string) =>
    !info.find(column) && info.find(newName(column)) ? newName(column) : column;
  const before: Source = { ...source, columns: source.columns.map(presentName) };
  const after: Source = { ...source, columns: oldColumns };

  if (!info.find(date.latest)?.isGenerated) {
    // Planned first, so that a wrong option is found before the table changes.
    const trial = await planBackfill(table, date, before, { ...options, dryRun: true }, false);
    const statements = replaceColumnsSql(table, date, namesInTheWay(date, info));
    if (options.dryRun) return { ...(await runBackfill(table, date, trial, options)), oldColumns };
    for (const sql of statements) await table.execute(sql);
  }
  const plan = await planBackfill(table, date, after, options);
  return { ...(await runBackfill(table, date, plan, options)), oldColumns };
}
