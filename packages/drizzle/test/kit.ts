import { createRequire } from 'node:module';
import { join } from 'node:path';

const NAMES_IN_0 = { postgres: '', mysql: 'MySQL', sqlite: 'SQLite' };

const requireIn = (folder) => createRequire(join(import.meta.dirname, folder, 'package.json'));

/** drizzle-kit's `generate` for a dialect: the statements that lead from one schema to another. */
export async function kitFor(dialect, is1) {
  const kit = is1
    ? await import(requireIn('../../../tests/drizzle-1').resolve(`drizzle-kit/payload/${dialect}`))
    : requireIn('..')('drizzle-kit/api');
  const name = is1 ? '' : NAMES_IN_0[dialect];
  const snapshot = (schema, casing) =>
    kit[`generate${name}DrizzleJson`](
      ...[schema, undefined],
      ...(is1 ? [] : dialect === 'postgres' ? [undefined, casing] : [casing]),
    );
  return async (from, to, casing) =>
    kit[`generate${name}Migration`](await snapshot(from, casing), await snapshot(to, casing));
}
