// Plain statements: on SQLite, an ORM's own way to add a constraint or drop a column rebuilds the
// table, which loses its other indexes and constraints.
import { createHash } from 'node:crypto';
import type { ColumnRole, FuzzyColumns } from '../columns/fuzzy-columns.js';
import { sortKey } from '../query/expressions.js';
import { type ConnectedTable, nameOf, quoteIn, type SqlTable } from './table.js';

/** PostgreSQL cuts longer names, which would make two of them equal. */
const LONGEST_NAME = 63;

/** The quoted name of one of the date's indexes or constraints. */
function objectName(table: SqlTable, date: FuzzyColumns, purpose: string): string {
  const name = `${table.name}_${date.earliest}_${purpose}`;
  if (Buffer.byteLength(name) <= LONGEST_NAME) return quoteIn(table, name);
  const digest = createHash('sha256').update(name).digest('hex').slice(0, 16);
  return quoteIn(table, `fuzzy_${digest}_${purpose}`);
}

const columnsIn = (table: SqlTable, date: FuzzyColumns) => (role: ColumnRole) =>
  quoteIn(table, date[role] ?? '');

/** What each index covers, by its purpose. */
function indexesOf(table: SqlTable, date: FuzzyColumns): Record<string, string> {
  const column = columnsIn(table, date);
  const key = `(${sortKey(column)})`;
  const filters = { pair: `${column('earliest')}, ${column('latest')}`, latest: column('latest') };
  // On SQLite an expression index breaks tools that describe the table, and MariaDB has none.
  return table.dialect === 'postgres'
    ? { ...filters, asc: key, desc: `${key} DESC NULLS LAST` }
    : filters;
}

/** SQLite takes one change at a time. MySQL cannot roll back, so its changes are one statement. */
function alter(table: SqlTable, changes: string[]): string[] {
  const statements = table.dialect === 'sqlite' ? changes : [changes.join(', ')];
  return statements.map((change) => `ALTER TABLE ${nameOf(table)} ${change}`);
}

export function addIndexesSql(table: SqlTable, date: FuzzyColumns): string[] {
  return Object.entries(indexesOf(table, date)).map(
    ([purpose, covers]) =>
      `CREATE INDEX ${objectName(table, date, purpose)} ON ${nameOf(table)} (${covers})`,
  );
}

/** The columns with their indexes, and a CHECK that earliest ≤ latest. */
export function addColumnsSql(table: SqlTable, date: FuzzyColumns): string[] {
  const { sqlType, sorts } = date.codec;
  const column = columnsIn(table, date);
  const check = `CONSTRAINT ${objectName(table, date, 'check')} CHECK (${column('earliest')} <= ${column('latest')})`;
  // SQLite can add a constraint only as part of a new column.
  const checkClause = !sorts ? '' : table.dialect === 'sqlite' ? ` ${check}` : `, ADD ${check}`;
  const changes = [
    `ADD COLUMN ${column('earliest')} ${sqlType}`,
    `ADD COLUMN ${column('latest')} ${sqlType}${checkClause}`,
  ];
  if (date.flags) changes.push(`ADD COLUMN ${column('flags')} VARCHAR(1)`);
  return [...alter(table, changes), ...addIndexesSql(table, date)];
}

/** Undoes `addColumnsSql`. It asks MySQL whether the table has the CHECK. */
export async function removeColumnsSql(
  table: Omit<ConnectedTable, 'execute'>,
  date: FuzzyColumns,
): Promise<string[]> {
  // Last first, since on SQLite the second column's CHECK names the first.
  const drops = date.columns.toReversed().map((column) => `DROP COLUMN ${quoteIn(table, column)}`);
  if (table.dialect === 'postgres') return alter(table, drops);
  if (table.dialect === 'sqlite') {
    const indexes = Object.keys(indexesOf(table, date)).map(
      (purpose) => `DROP INDEX IF EXISTS ${objectName(table, date, purpose)}`,
    );
    return [...indexes, ...alter(table, drops)];
  }
  const [definition] = await table.select(`SHOW CREATE TABLE ${nameOf(table)}`);
  const check = `CONSTRAINT ${objectName(table, date, 'check')}`;
  const hasCheck = String(definition?.['Create Table']).includes(check);
  return alter(table, hasCheck ? [`DROP ${check}`, ...drops] : drops);
}
