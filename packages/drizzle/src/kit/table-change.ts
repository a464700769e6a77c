import { type Column, oldName, type Snapshot, type Table, tablesOf } from './snapshots.js';

/** What a migration does to one SQLite table that has dates, or had. */
export interface TableChange {
  before: Table;
  after: Table;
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
    if (!before || others.some((other) => JSON.stringify(other) !== JSON.stringify(before)))
      return [];
    return [before, after].flatMap(pairsOf).length ? changeOf(before, after, next) : [];
  });
}

/** Whether ALTER TABLE can make the whole change. */
export function fitsInPlace({ before, after, kept, added }: TableChange): boolean {
  const newNames = new Map(kept.map(([old, column]) => [old.name, column.name]));
  function definition(
    this: { nameExplicit?: boolean; value?: string },
    key: string,
    value: unknown,
  ) {
    if (key === 'table' || key === 'tableFrom') return undefined;
    if (key === 'name' && !this.nameExplicit && !this.value) return undefined;
    if (key !== 'columns' && key !== 'columnsFrom') return value;
    return (value as string[]).map((name) => newNames.get(name) ?? name);
  }
  const isSame = ([old, now]: unknown[]) =>
    JSON.stringify(old, definition) === JSON.stringify(now, definition);
  const canBeAdded = (column: Column) =>
    !column.generated && !column.primaryKey && !/^\(|^CURRENT_|\n/i.test(String(column.default));
  return (
    kept.every(isSame) && isSame([before.constraints, after.constraints]) && added.every(canBeAdded)
  );
}
