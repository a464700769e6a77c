import { mendServer } from './mend-server.js';
import { mendSqlite } from './mend-sqlite.js';
import type { Snapshot } from './snapshots.js';

/**
 * A migration of drizzle-kit, in a form that the database takes.
 * @param parents The snapshots that it starts from: several where it joins branches.
 */
export const mend = (statements: string[], parents: Snapshot[], next: Snapshot): string[] =>
  next.dialect === 'sqlite' ? mendSqlite(statements, parents, next) : mendServer(statements);
