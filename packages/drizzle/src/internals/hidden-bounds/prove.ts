import { getTableColumns, sql } from 'drizzle-orm';
import type { Flavour } from '../../table-date.js';
import type { Columns } from '../members.js';
import { type Declare, prove, proveSharedPoints } from '../prove.js';
import { watchNulls } from './writes.js';

/** The call stack is not tried here: without it queries work, and drizzle-kit is stopped. */
export function proveHiddenBounds(flavour: Flavour, declare: Declare): void {
  const { host, table, write } = proveSharedPoints(flavour, declare);
  watchNulls(flavour);
  prove("a table's list of columns", () => (getTableColumns(table) as Columns)['bornOn.latest']);
  prove("a column's encoder", () => write(sql`${sql.param(1800, table.bornOn)}`).params[0]);
  prove("a column's default", () => 'defaultFn' in (table.bornOn as object));
  if (flavour.dialect !== 'postgres') return;
  prove('the columns of an index', () => {
    let given: Columns = {};
    host.getTableConfig(host.table('probe', declare(flavour, 'on', {}), (t) => ((given = t), [])));
    return ['indexConfig', 'defaultConfig'].every((member) => member in (given.on as object));
  });
}
