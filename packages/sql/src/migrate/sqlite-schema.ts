// What stands in the way of DROP COLUMN on SQLite. `sqlite_schema` is `sqlite_master`, a name that
// Sequelize takes for a query of its own.
import { DIALECTS } from '../dialects.js';
import { type ConnectedTable, quoteIn, sqliteName } from './table.js';

type Table = Omit<ConnectedTable, 'execute'>;

const { literal } = DIALECTS.sqlite;

/** Drops the indexes that cover nothing but `columns`, whatever their names. */
export async function dropIndexesSql(table: Table, columns: string[]): Promise<string[]> {
  const rows = await table.select(`
    SELECT list.name AS name FROM pragma_index_list(${sqliteName(table)}) list
    WHERE origin = 'c' AND NOT EXISTS (
      SELECT 1 FROM pragma_index_info(list.name) covered
      WHERE coalesce(covered.name, '') COLLATE NOCASE NOT IN (${columns.map(literal).join(', ')})
    )`);
  return rows.map(({ name }) => `DROP INDEX IF EXISTS ${quoteIn(table, String(name))}`);
}

const TABLE_CHECK = /,\s*CONSTRAINT\s+["`[]?([^"`(),]+?)["`\]]?\s+CHECK\b/gi;
const TOKEN = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|[()]/g;

/** The text of a CHECK that belongs to the table and not to a column, with the comma before it. */
function tableCheckIn(definition: string, name: string): string | undefined {
  const start = [...definition.matchAll(TABLE_CHECK)].find((match) => match[1] === name)?.index;
  if (start === undefined) return;
  const rest = definition.slice(start);
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(TOKEN)) {
    if (token === '(') depth++;
    else if (token === ')' && --depth === 0) return rest.slice(0, index + 1);
  }
}

/**
 * No statement drops a table's CHECK, so this takes it out of the stored definition. The other way
 * is a rebuild, whose DROP TABLE deletes the rows that cascade from the table.
 */
export async function dropTableCheckSql(table: Table, name: string): Promise<string[]> {
  const where = `WHERE type = 'table' AND name = ${sqliteName(table)} COLLATE NOCASE`;
  const [row] = await table.select(`SELECT sql FROM sqlite_schema ${where}`);
  const check = row && tableCheckIn(String(row.sql), name);
  if (!check) return [];
  return [
    'PRAGMA writable_schema = ON',
    `UPDATE sqlite_schema SET sql = replace(sql, ${literal(check)}, '') ${where}`,
    'PRAGMA writable_schema = RESET',
  ];
}
