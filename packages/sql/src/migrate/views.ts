import { DIALECTS } from '../dialects.js';
import { type ConnectedTable, nameOf } from './table.js';

/** The views that would follow a rename of `columns`. MySQL's keep the name, and so show the date. */
export async function viewsOn(table: ConnectedTable, columns: string[]): Promise<string[]> {
  if (table.dialect === 'mysql' || !columns.length) return [];
  if (table.dialect === 'sqlite') {
    const views = await table.select("SELECT name, sql FROM sqlite_master WHERE type = 'view'");
    const mentions = (sql: unknown, name: string) =>
      new RegExp(`(?<!\\w)${name.replace(/\W/g, '.')}(?!\\w)`, 'i').test(String(sql));
    return views
      .filter(({ sql }) => mentions(sql, table.name) && columns.some((one) => mentions(sql, one)))
      .map(({ name }) => String(name));
  }
  const { literal } = DIALECTS.postgres;
  const views = await table.select(`
    SELECT DISTINCT ev_class::regclass::text AS name
    FROM pg_depend
    JOIN pg_rewrite ON classid = 'pg_rewrite'::regclass AND pg_rewrite.oid = objid
    JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid
    WHERE refobjid = ${literal(nameOf(table))}::regclass AND attname IN (${columns.map(literal).join(', ')})
    ORDER BY 1`);
  return views.map(({ name }) => String(name));
}
