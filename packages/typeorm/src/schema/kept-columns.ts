// The columns that `migrateFuzzyDate` has read. They hold the values that it could not convert.
import type { FuzzyColumns, FuzzyTextColumn } from '@fuzzy-date/sql';
import type { EntityMetadata, QueryRunner, Table, TableColumn } from 'typeorm';
import { dialectOf } from '../entity-date.js';
import { CAUSES, refusal } from '../errors.js';
import { dataSourceOf } from '../internals/wrap.js';
import { declaredColumn, metadataTableSql, sqlTable } from './format.js';

/** The type of the rows in typeorm_metadata that name a source. TypeORM reads only its own types. */
const SOURCE = 'FUZZY_DATE_SOURCE';

/** The column `name` of `table` was read into the date whose text column is `value`. */
interface SourceNote {
  table: string;
  name: string;
  value: string;
}

/** What a source is called after it stood in the way of the date's columns. */
export const keptNames = ({ text, earliest, latest }: FuzzyTextColumn) =>
  [text, earliest, latest].map((name) => `${name}_old`);

function notesTable(runner: QueryRunner) {
  const dataSource = dataSourceOf(runner);
  return sqlTable(dataSource, dataSource.metadataTableName).quotedName;
}

export async function readSources(runner: QueryRunner): Promise<SourceNote[]> {
  if (!(await runner.hasTable(dataSourceOf(runner).metadataTableName))) return [];
  const sql = `SELECT * FROM ${notesTable(runner)} WHERE type = '${SOURCE}'`;
  return (await runner.query(sql)) as SourceNote[];
}

const ownName = (path: string) => path.split('.').at(-1)!;

export async function noteSources(
  runner: QueryRunner,
  path: string,
  date: FuzzyTextColumn,
  source: string | FuzzyColumns | undefined,
) {
  const dataSource = dataSourceOf(runner);
  await runner.query(metadataTableSql(dataSource));
  const sources = await readSources(runner);
  const marks = [0, 1, 2].map((at) => dataSource.driver.createParameter('', at)).join(', ');
  const sql = `INSERT INTO ${notesTable(runner)} (type, ${dataSource.driver.escape('table')}, name, value) VALUES ('${SOURCE}', ${marks})`;
  const [table, value] = [ownName(path), date.text];
  for (const column of typeof source === 'string' ? [source] : (source?.columns ?? [])) {
    const given = column.toLowerCase();
    const isRenamed = keptNames(date).some((kept) => kept.toLowerCase() === `${given}_old`);
    const name = isRenamed ? `${given}_old` : given;
    if (!sources.some((note) => note.table === table && note.name === name && note.value === value))
      await runner.query(sql, [table, name, value]);
  }
}

async function hasUnreadRow(runner: QueryRunner, table: Table, source: string, text: string) {
  const dataSource = dataSourceOf(runner);
  const [from, to] = [source, text].map((name) => dataSource.driver.escape(name));
  const { quotedName } = sqlTable(dataSource, table.name);
  const sql = `SELECT 1 FROM ${quotedName} WHERE ${from} IS NOT NULL AND ${to} IS NULL LIMIT 1`;
  return ((await runner.query(sql)) as unknown[]).length > 0;
}

/**
 * The columns that must stay for the sake of `date`.
 * @param isForElsewhere A generated migration also runs on rows that this database does not have.
 */
export async function keptColumns(
  runner: QueryRunner,
  table: Table,
  date: FuzzyTextColumn,
  sources: SourceNote[],
  isForElsewhere: boolean,
): Promise<TableColumn[]> {
  const kept = table.columns.filter(({ name }) => keptNames(date).includes(name));
  if (!table.findColumnByName(date.text)) return kept;
  for (const column of table.columns) {
    if (kept.includes(column)) continue;
    // Either the table or the date may have been renamed since, so a note holds by one of the two.
    const notes = sources.filter(({ name }) => name === column.name.toLowerCase());
    const hasLostItsDate = notes.some(
      (note) => note.table === ownName(table.name) && !table.findColumnByName(note.value),
    );
    const isNeeded =
      notes.some(({ value }) => value === date.text) &&
      (isForElsewhere || (await hasUnreadRow(runner, table, column.name, date.text)));
    if (hasLostItsDate || isNeeded) kept.push(column);
  }
  return kept;
}

const isText = (type: string) => /char|clob|text/.test(type);

/** Whether the entity declares a kept column. Refuses another type, for which TypeORM drops it. */
export function declaresAsItIs(
  runner: QueryRunner,
  metadata: EntityMetadata,
  table: Table,
  kept: TableColumn,
): boolean {
  const declared = declaredColumn(metadata, kept.name);
  const dataSource = dataSourceOf(runner);
  if (!declared) return false;
  const { driver } = dataSource;
  const { name, type, length } = kept;
  const wanted = driver.normalizeType(declared);
  // SQLite's rebuild copies the values, but reads a text such as 007 into a number if it can.
  if (dialectOf(dataSource, name) === 'sqlite' && (isText(wanted) || !isText(type))) return true;
  const isSame = wanted === type && driver.getColumnLength(declared) === length;
  if (isSame || !driver.findChangedColumns([kept], [declared]).length) return true;
  throw refusal(
    CAUSES.keptRetyped(table.name, name, length ? `${type}(${length})` : type),
    'lossy',
  );
}

/** The entity does not know these columns, so one that is NOT NULL would refuse every new row. */
export async function makeNullable(runner: QueryRunner, table: Table, names: string[]) {
  for (const name of names) {
    const column = table.findColumnByName(name);
    if (!column || column.isNullable || column.isPrimary) continue;
    await runner.changeColumn(table, column, Object.assign(column.clone(), { isNullable: true }));
  }
}
