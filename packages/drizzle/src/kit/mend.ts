import { mendServer } from './mend-server.js';
import { mendSqlite } from './mend-sqlite.js';
import type { Snapshot } from './snapshots.js';

/**
 * A migration of drizzle-kit, in a form that the database takes.
 * @param history The earlier snapshots, oldest first.
 */
export function mend(statements: string[], history: Snapshot[], next: Snapshot): string[] {
  if (next.dialect !== 'sqlite') return mendServer(statements, history);
  // Several where the migration joins branches.
  const parents = history.filter(({ id }) => id === next.prevId || next.prevIds?.includes(id));
  return mendSqlite(statements, parents, next);
}
