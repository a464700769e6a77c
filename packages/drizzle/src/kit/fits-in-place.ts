import { type Column, type Constraint, oldName, type Snapshot } from './snapshots.js';
import type { TableChange } from './table-change.js';

type Rename = (table: string, column?: string) => string;

const unchanged: Rename = (table, column) => column ?? table;

/** The foreign key that ADD COLUMN can bring along. */
export const foreignKeyOf = ({ after }: TableChange, { name }: Column) =>
  after.constraints.find(({ tableTo, columns }) => tableTo && columns?.join() === name);

/** What only a rebuild could change about a table, in the names that `rename` gives. */
function fixedParts(table: string, columns: Column[], constraints: Constraint[], rename: Rename) {
  const inSql = (sql?: string) =>
    sql?.replace(/(?<=")[^"]+(?=")/g, (name) =>
      name === table ? rename(name) : rename(table, name),
    );
  const ofColumns = columns.map((column) => ({
    ...column,
    ...{ name: undefined, table: undefined },
    generated: column.generated && { ...column.generated, as: inSql(column.generated.as) },
  }));
  const ofConstraints = constraints.map(({ tableTo, columns, ...rest }) => [
    (rest.nameExplicit || rest.value) && rest.name,
    columns?.map((name) => rename(table, name)),
    tableTo && [rename(tableTo), rest.columnsTo?.map((name) => rename(tableTo, name))],
    ...[rest.onDelete, rest.onUpdate, inSql(rest.value)],
  ]);
  return JSON.stringify([ofColumns, ofConstraints.map((parts) => JSON.stringify(parts)).sort()]);
}

const canBeAdded = (column: Column) =>
  !column.generated && !column.primaryKey && !/^\(|^CURRENT_|\n/i.test(String(column.default));

/** Whether ALTER TABLE can make the whole change. SQLite carries renames into keys and CHECKs. */
export function fitsInPlace(change: TableChange, next: Snapshot): boolean {
  const { before, after, kept, added, oldBounds } = change;
  const broughtAlong = added.map((column) => foreignKeyOf(change, column));
  const constraints = after.constraints.filter((constraint) => !broughtAlong.includes(constraint));
  const [oldColumns, columns] = [kept.map(([old]) => old), kept.map(([, column]) => column)];
  // The bounds are dropped and added again, which a CHECK of the table on them forbids.
  const isChecked = ({ name }: Column) =>
    before.constraints.some(({ value }) => value?.split(/[^\p{L}\d_]/u).includes(name));
  return (
    added.every(canBeAdded) &&
    !oldBounds.some(isChecked) &&
    fixedParts(before.name, oldColumns, before.constraints, unchanged) ===
      fixedParts(after.name, columns, constraints, oldName.bind(null, next))
  );
}
