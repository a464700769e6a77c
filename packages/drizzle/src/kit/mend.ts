import { serverGuards, sqliteGuards } from './guards.js';
import { mendServer } from './mend-server.js';
import { mendSqlite } from './mend-sqlite.js';
import type { Snapshot } from './snapshots.js';
import { tableChanges } from './table-change.js';

/**
 * A migration of drizzle-kit, in a form that the database takes and that erases no old date unasked.
 * @param history The earlier snapshots, oldest first.
 */
export function mend(statements: string[], history: Snapshot[], next: Snapshot): string[] {
  if (next.dialect !== 'sqlite')
    return [...serverGuards(statements, history, next), ...mendServer(statements, history)];
  // Several where the migration joins branches.
  const parents = history.filter(({ id }) => id === next.prevId || next.prevIds?.includes(id));
  const changes = tableChanges(parents, next);
  const mended = mendSqlite(statements, changes, next);
  return [...sqliteGuards(mended, changes, history, next), ...mended];
}
