import { invalidOption } from '@fuzzy-date/core/adapter';
import type { FuzzyColumns, Row } from '../columns/fuzzy-columns.js';
import { DIALECTS } from '../dialects.js';
import type { BackfillOptions } from './backfill.js';
import { KeyColumn } from './key-column.js';
import { type ConnectedTable, describeTable, nameOf, quoteIn } from './table.js';

export type BackfillPlan = Awaited<ReturnType<typeof planBackfill>>;

/** Checks the options against the table, and gives the statements of a backfill. */
export async function planBackfill(
  table: ConnectedTable,
  date: FuzzyColumns,
  options: BackfillOptions,
) {
  const { columns, find } = await describeTable(table);
  const name = nameOf(table);
  if (!columns.length) throw invalidOption(`table ${name}`, 'one that exists');
  const primary = columns.filter(({ isPrimary }) => isPrimary);
  const keyInfo = options.key ? find(options.key) : primary.length === 1 && primary[0];
  if (!keyInfo) throw invalidOption('key', `a unique column of ${name}`);
  const source = typeof options.source === 'string' && find(options.source);
  if (!source || date.columns.map(find).includes(source)) {
    throw invalidOption(
      `source "${options.source}"`,
      `a column of ${name} other than ${date.columns.join(', ')}`,
    );
  }
  const missing = date.columns.find((column) => !find(column));
  if (missing && !options.dryRun)
    throw invalidOption(`column ${missing}`, 'addFuzzyDateColumns to have run with these options');

  const { text, bytes, literal } = DIALECTS[table.dialect];
  const quote = (column: string) => quoteIn(table, column);
  const value = (stored: unknown) =>
    typeof stored === 'string' ? literal(stored) : String(stored);
  const sourceText = text(quote(source.name));
  const sourceBytes = bytes(sourceText);
  const key = new KeyColumn(table, keyInfo);
  const bounds = [date.earliest, date.latest].filter(find);

  return {
    key,
    unfilled: [
      `${quote(source.name)} IS NOT NULL`,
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
      const known = [...columnsByBytes.keys()].map((hex) => `'${hex}'`).join(', ');
      return `UPDATE ${name} SET ${assignments.join(', ')} WHERE ${range} AND ${sourceBytes} IN (${known})`;
    },
  };
}
