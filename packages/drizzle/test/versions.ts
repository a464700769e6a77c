import { join } from 'node:path';
import * as orm from 'drizzle-orm';

export const IS_1 = 'defineRelations' in orm;

export const PACKAGE = join(import.meta.dirname, '..');

/** The workspace package whose `node_modules` has this major of Drizzle. */
export const HOLDER = IS_1 ? join(PACKAGE, '../../tests/drizzle-1') : PACKAGE;
