import { copyOf, forgottenRenames, mendTable, startsWith } from './mend-table.js';
import { type Index, quote, type Snapshot } from './snapshots.js';
import type { TableChange } from './table-change.js';

export const isRebuilt = (statements: string[], { after }: TableChange) =>
  statements.some((statement) => startsWith(statement, `CREATE TABLE ${copyOf(after.name)}`));

/** For Turso's ALTER COLUMN, kit 0.31 drops every index of the database and creates it again. */
const altersColumn = (statement: string) => /^ALTER TABLE `.+` ALTER COLUMN /.test(statement);

/**
 * Indexes as the snapshots have them. The kit's statements for them come in the wrong order, or
 * belong to a change that is gone by now.
 */
function withIndexes(statements: string[], change: TableChange): string[] {
  const { before, after, oldBounds } = change;
  const movesAll = statements.some(altersColumn);
  const stays = (index: Index) =>
    !movesAll &&
    !oldBounds.some(({ name }) => index.covers.includes(name)) &&
    [before, after].every(({ indexes }) =>
      indexes.some((other) => JSON.stringify(other) === JSON.stringify(index)),
    );
  const drops = before.indexes
    .filter((index) => !stays(index))
    .map(({ name }) => `DROP INDEX ${quote(name)};`);
  const creates = after.indexes
    .filter((index) => !stays(index) || isRebuilt(statements, change))
    .map(
      ({ name, isUnique, covers }) =>
        `CREATE ${isUnique ? 'UNIQUE ' : ''}INDEX ${quote(name)} ON ${quote(after.name)} ${covers};`,
    );
  // The rows that a later rebuild copies may refer to a unique index.
  const at = statements.findIndex((statement) =>
    startsWith(statement, `ALTER TABLE ${copyOf(after.name)}`),
  );
  return [...drops, ...statements.toSpliced(at < 0 ? statements.length : at + 1, 0, ...creates)];
}

/** Kit 0.31 guards only its first rebuild. */
function withPragmas(statement: string): string[] {
  if (startsWith(statement, 'CREATE TABLE `__new_')) return ['PRAGMA foreign_keys=OFF;', statement];
  if (startsWith(statement, 'ALTER TABLE `__new_')) return [statement, 'PRAGMA foreign_keys=ON;'];
  return statement.startsWith('PRAGMA foreign_keys') ? [] : [statement];
}

export function mendSqlite(statements: string[], changes: TableChange[], next: Snapshot): string[] {
  // A column that is set aside for a date is renamed while its table has no date yet.
  const toMend = changes.filter(
    (change) =>
      change.hasDates ||
      (isRebuilt(statements, change) && forgottenRenames(statements, change).length),
  );
  const isAtRisk = (change: TableChange) =>
    change.oldBounds.length || isRebuilt(statements, change) || statements.some(altersColumn);
  if (!toMend.some(isAtRisk)) return statements;

  const ofIndexes = changes
    .flatMap(({ before, after }) => [...before.indexes, ...after.indexes])
    .flatMap(({ name }) =>
      ['DROP', 'CREATE', 'CREATE UNIQUE'].map((verb) => `${verb} INDEX ${quote(name)}`),
    );
  let mended = statements.filter((statement) => !startsWith(statement, ...ofIndexes));
  for (const change of toMend) mended = mendTable(mended, change, next);
  mended = changes.reduce(withIndexes, mended).flatMap(withPragmas);
  // A view that filters by a date names its bounds.
  const dropsView = (statement: string) => statement.startsWith('DROP VIEW');
  return [...mended.filter(dropsView), ...mended.filter((statement) => !dropsView(statement))];
}
