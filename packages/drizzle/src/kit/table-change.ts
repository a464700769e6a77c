import { type Column, oldName, type Snapshot, type Table, tablesOf } from './snapshots.js';

/** What a migration does to one SQLite table. A new one gains only its indexes. */
export interface TableChange {
  before: Table;
  after: Table;
  /** Before or after. */
  hasDates: boolean;
  /** This and the next two leave the bounds out. */
  kept: [before: Column, after: Column][];
  added: Column[];
  dropped: Column[];
  /** The bounds of the dates that go or are renamed, and of those that come or are renamed. */
  oldBounds: Column[];
  newBounds: Column[];
}

/** A date's last column carries its CHECK. */
const isLatest = ({ type, generated }: Column) =>
  generated && /^integer CONSTRAINT `.+_check` CHECK /i.test(type);

const pairsOf = ({ columns }: Table) =>
  columns.flatMap((column, at) => (isLatest(column) ? [columns.slice(at - 1, at + 1)] : []));

export const hasDates = (table: Table): boolean => pairsOf(table).length > 0;

/** The CHECK names all three columns, so it differs wherever one of them does. */
const boundsOnlyIn = (table: Table, other: Table) =>
  pairsOf(table)
    .filter(([, latest]) => !other.columns.some(({ type }) => type === latest?.type))
    .flat();

function withoutBounds(table: Table): Column[] {
  const bounds = pairsOf(table).flat();
  return table.columns.filter((column) => !bounds.includes(column));
}

function changeOf(before: Table, after: Table, next: Snapshot): TableChange {
  const [oldColumns, columns] = [withoutBounds(before), withoutBounds(after)];
  const kept = columns.flatMap((column): TableChange['kept'] => {
    const old = oldColumns.find(({ name }) => name === oldName(next, after.name, column.name));
    return old ? [[old, column]] : [];
  });
  const isGoneOrNew = (column: Column) => !kept.flat().includes(column);
  return {
    ...{ before, after, kept },
    hasDates: [before, after].some(hasDates),
    added: columns.filter(isGoneOrNew),
    dropped: oldColumns.filter(isGoneOrNew),
    oldBounds: boundsOnlyIn(before, after),
    newBounds: boundsOnlyIn(after, before),
  };
}

export function tableChanges(parents: Snapshot[], next: Snapshot): TableChange[] {
  const earlier = parents.map(tablesOf);
  return tablesOf(next).flatMap((after) => {
    const [before, ...others] = earlier.map((tables) =>
      tables.find(({ name }) => name === oldName(next, after.name)),
    );
    // Only the kit knows a table that differs between the branches.
    if (others.some((other) => JSON.stringify(other) !== JSON.stringify(before))) return [];
    return changeOf(before ?? { ...after, indexes: [] }, after, next);
  });
}
