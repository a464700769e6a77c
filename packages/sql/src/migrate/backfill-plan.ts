import { invalidOption } from '@fuzzy-date/core/adapter';
import type { FuzzyColumns, Row } from '../columns/fuzzy-columns.js';
import { DIALECTS } from '../dialects.js';
import type { BackfillOptions } from './backfill-options.js';
import { allColumns } from './ddl.js';
import { KeyColumn } from './key-column.js';
import type { Source } from './source.js';
import { type ConnectedTable, describeTable, nameOf, quoteIn, type TableInfo } from './table.js';

export type BackfillPlan = Awaited<ReturnType<typeof planBackfill>>;

/** Finds the key and the source's columns, or says which is missing. */
function findInputs(
  table: ConnectedTable,
  { columns, find }: TableInfo,
  source: Source,
  keyName: string | undefined,
) {
  const name = nameOf(table);
  if (!columns.length) throw invalidOption(`table ${name}`, 'one that exists');
  const primary = columns.filter(({ isPrimary }) => isPrimary);
  const key = keyName ? find(keyName) : primary.length === 1 && primary[0];
  if (!key) throw invalidOption('key', `a unique column of ${name}`);
  const sources = source.columns.map((column) => {
    const found = typeof column === 'string' && find(column);
    if (!found) throw invalidOption(`source "${column}"`, `a column of ${name}`);
    return found;
  });
  return { key, sources };
}

/**
 * Checks the options against the table, and gives the statements of a backfill.
 * @param isAdded False where columns that have the date's names are not yet the date's.
 */
export async function planBackfill(
  table: ConnectedTable,
  date: FuzzyColumns,
  source: Source,
  options: Omit<BackfillOptions, 'source'>,
  isAdded = true,
) {
  const { batchSize = 1000 } = options;
  if (!Number.isInteger(batchSize) || batchSize < 1)
    throw invalidOption('batchSize', 'a whole number from 1');
  const info = await describeTable(table);
  const name = nameOf(table);
  const { key: keyInfo, sources } = findInputs(table, info, source, options.key);
  const findOwn = (column: string) => (isAdded ? info.find(column) : undefined);
  const own = allColumns(date);
  const overlap = sources.find((column) => own.map(findOwn).includes(column));
  if (overlap)
    throw invalidOption(
      `source "${overlap.name}"`,
      `a column of ${name} other than ${own.join(', ')}`,
    );
  const missing = own.find((column) => !findOwn(column));
  if (missing && !options.dryRun)
    throw invalidOption(
      `column ${missing}`,
      "a migration to have added it with these options, such as Sequelize's addFuzzyDateColumns",
    );

  const { bytes, literal } = DIALECTS[table.dialect];
  const quote = (column: string) => quoteIn(table, column);
  const value = (stored: unknown) =>
    typeof stored === 'string' ? literal(stored) : String(stored);
  const sourceColumns = sources.map((column) => quote(column.name));
  const type = sources[0]?.type ?? '';
  const sourceText = source.textSql(sourceColumns, table.dialect, type);
  const sourceBytes = bytes(sourceText);
  const key = new KeyColumn(table, keyInfo);
  const bounds = [date.earliest, date.latest].filter(findOwn);

  return {
    key,
    batchSize,
    read: (text: string) => source.read(text, type),
    unfilled: [
      `(${sourceColumns.map((column) => `${column} IS NOT NULL`).join(' OR ')})`,
      // In a form that no index serves, or each batch would walk all the empty rows.
      ...bounds.map((column) => `CASE WHEN ${quote(column)} IS NULL THEN 1 END = 1`),
    ],
    select: (range: string) =>
      `SELECT ${key.selection}, ${sourceText} AS source_text, ${sourceBytes} AS source_bytes FROM ${name} WHERE ${range} ${key.order}`,
    /**
     * A row's columns are chosen by the text that it holds when it is written, and not by its key.
     * So no row can get another's date, or that of a text which it no longer has.
     */
    update(range: string, columnsByBytes: Map<string, Row>) {
      const assignments = date.columns.map((column) => {
        const cases = [...columnsByBytes].map(
          ([hex, row]) => `WHEN '${hex}' THEN ${value(row[column])}`,
        );
        // The ELSE gives the literals the column's type on PostgreSQL.
        return `${quote(column)} = CASE ${sourceBytes} ${cases.join(' ')} ELSE ${quote(column)} END`;
      });
      // MySQL leaves such a column alone only if it is assigned, and it may be the source.
      for (const column of info.columns.filter(({ isStamped }) => isStamped))
        assignments.push(`${quote(column.name)} = ${quote(column.name)}`);
      const known = [...columnsByBytes.keys()].map((hex) => `'${hex}'`).join(', ');
      return `UPDATE ${name} SET ${assignments.join(', ')} WHERE ${range} AND ${sourceBytes} IN (${known})`;
    },
  };
}
