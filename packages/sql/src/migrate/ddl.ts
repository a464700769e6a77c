// Plain statements: on SQLite, an ORM's own way to add a constraint or drop a column rebuilds the
// table, which loses its other indexes and constraints.
import { createHash } from 'node:crypto';
import type { ColumnRole, FuzzyColumns } from '../columns/fuzzy-columns.js';
import { sortKey } from '../query/expressions.js';
import { boundSql } from '../text/bound-sql.js';
import { checkSql } from '../text/check-sql.js';
import { isTextColumn, TEXT_LENGTH } from '../text/fuzzy-text-column.js';
import { type ConnectedTable, nameOf, quoteIn, type SqlTable } from './table.js';

/** PostgreSQL cuts longer names, which would make two of them equal. */
const LONGEST_NAME = 63;

type Purpose = 'check' | 'pair' | 'latest' | 'asc' | 'desc';

/** The names of a date's CHECK and indexes. Only PostgreSQL has `asc` and `desc`. */
export function objectNames(tableName: string, date: FuzzyColumns): Record<Purpose, string> {
  function nameFor(purpose: Purpose) {
    const name = `${tableName}_${isTextColumn(date) ? date.text : date.earliest}_${purpose}`;
    if (Buffer.byteLength(name) <= LONGEST_NAME) return name;
    return `fuzzy_${createHash('sha256').update(name).digest('hex').slice(0, 16)}_${purpose}`;
  }
  return {
    check: nameFor('check'),
    pair: nameFor('pair'),
    latest: nameFor('latest'),
    asc: nameFor('asc'),
    desc: nameFor('desc'),
  };
}

const objectName = (table: SqlTable, date: FuzzyColumns, purpose: string) =>
  quoteIn(table, objectNames(table.name, date)[purpose as Purpose]);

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

/** SQLite can add a constraint only as part of a new column. */
function checkClause(table: SqlTable, date: FuzzyColumns, test: string): string {
  const check = `CONSTRAINT ${objectName(table, date, 'check')} CHECK (${test})`;
  return table.dialect === 'sqlite' ? ` ${check}` : `, ADD ${check}`;
}

function pairDefinitions(table: SqlTable, date: FuzzyColumns): string[] {
  const { sqlType, sorts } = date.codec;
  const column = columnsIn(table, date);
  const check = checkClause(table, date, `${column('earliest')} <= ${column('latest')}`);
  return [
    `${column('earliest')} ${sqlType}`,
    `${column('latest')} ${sqlType}${sorts ? check : ''}`,
    ...(date.flags ? [`${column('flags')} VARCHAR(1)`] : []),
  ];
}

function textDefinitions(table: SqlTable, date: FuzzyColumns): string[] {
  const { dialect } = table;
  const column = columnsIn(table, date);
  // A filled SQLite table can gain no stored column. The indexes hold the values there.
  const kind = dialect === 'sqlite' ? 'VIRTUAL' : 'STORED';
  const bound = (role: 'earliest' | 'latest') =>
    `${column(role)} INTEGER GENERATED ALWAYS AS (${boundSql(role, column('flags'), dialect)}) ${kind}`;
  return [
    `${column('flags')} VARCHAR(${TEXT_LENGTH})`,
    bound('earliest'),
    bound('latest') + checkClause(table, date, checkSql(column, dialect)),
  ];
}

/** The columns with their CHECK and indexes, in the format of `date`. */
export function addColumnsSql(table: SqlTable, date: FuzzyColumns): string[] {
  const definitions = (isTextColumn(date) ? textDefinitions : pairDefinitions)(table, date);
  const changes = definitions.map((definition) => `ADD COLUMN ${definition}`);
  return [...alter(table, changes), ...addIndexesSql(table, date)];
}

/** The statements that put `date` in a table, after giving other names to the columns in its way. */
export function replaceColumnsSql(
  table: SqlTable,
  date: FuzzyColumns,
  newNames: Map<string, string>,
): string[] {
  const renames = [...newNames].map(
    ([from, to]) => `RENAME COLUMN ${quoteIn(table, from)} TO ${quoteIn(table, to)}`,
  );
  return [...renames.flatMap((rename) => alter(table, [rename])), ...addColumnsSql(table, date)];
}

/** Every column of a date, generated or not, in the order in which they are added. */
export const allColumns = (date: FuzzyColumns): string[] => [
  ...new Set([...date.columns, date.earliest, date.latest]),
];

/** Undoes `addColumnsSql`. It asks MySQL whether the table has the CHECK. */
export async function removeColumnsSql(
  table: Omit<ConnectedTable, 'execute'>,
  date: FuzzyColumns,
): Promise<string[]> {
  // Last first, since on SQLite the second column's CHECK names the first.
  const drops = allColumns(date)
    .toReversed()
    .map((column) => `DROP COLUMN ${quoteIn(table, column)}`);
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
