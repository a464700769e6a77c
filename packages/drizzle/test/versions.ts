import { join } from 'node:path';
import * as orm from 'drizzle-orm';

export const IS_1 = 'defineRelations' in orm;

/** Drizzle 0.36.0 lacks `insert().select()`, and a column as a value in `set`. */
export const insertsSelects = (db, table) => 'select' in db.insert(table);

export const PACKAGE = join(import.meta.dirname, '..');

/** The workspace package whose `node_modules` has this major of Drizzle. */
export const HOLDER = IS_1 ? join(PACKAGE, '../../tests/drizzle-1') : PACKAGE;
