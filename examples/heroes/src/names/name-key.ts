import { literal, QueryTypes, type Sequelize } from 'sequelize';
import { foldName } from './fold-name.js';

/** The column `name_key` holds `foldName(name)`, and compares by code point on every database. */
const DIALECTS = {
  sqlite: { type: 'TEXT', position: 'instr' },
  postgres: { type: 'TEXT COLLATE "C"', position: 'strpos' },
  mysql: { type: 'TEXT CHARACTER SET utf8mb4 COLLATE utf8mb4_bin', position: 'instr' },
};
const BATCH_SIZE = 500;

const dialectOf = (sequelize: Sequelize) =>
  DIALECTS[sequelize.getDialect() as keyof typeof DIALECTS];

/** MariaDB sorts by the start of a long text alone, so all are given no more than that. */
export const NAME_ORDER = literal('substr(name_key, 1, 200)');

/** Unlike LIKE, it has no characters with a meaning of their own. */
export const nameContains = (sequelize: Sequelize, part: string) =>
  literal(`${dialectOf(sequelize).position}(name_key, ${sequelize.escape(foldName(part))}) > 0`);

/** It may be NULL, so that a program that does not know it can still add rows. */
export async function addNameKey(sequelize: Sequelize): Promise<void> {
  await sequelize.query(`ALTER TABLE heroes ADD COLUMN name_key ${dialectOf(sequelize).type}`);
}

/**
 * Writes the keys that are missing, or with `'all'` also those of names that another program has
 * changed. Each batch stands alone, so a run that is cut off is finished by the next.
 */
export async function fillNameKeys(sequelize: Sequelize, which: 'missing' | 'all'): Promise<void> {
  const conditions = [which === 'missing' ? 'name_key IS NULL' : '1 = 1'];
  for (;;) {
    const rows = await sequelize.query<{ id: number; name: string; name_key: string | null }>(
      `SELECT id, name, name_key FROM heroes WHERE ${conditions.join(' AND ')} ORDER BY id LIMIT ${BATCH_SIZE}`,
      { type: QueryTypes.SELECT },
    );
    const stale = rows.filter((row) => row.name_key !== foldName(row.name));
    // A row that was renamed meanwhile keeps the key of its new name.
    const cases = stale.map(
      ({ id, name }) =>
        `WHEN id = ${id} AND name = ${sequelize.escape(name)} THEN ${sequelize.escape(foldName(name))}`,
    );
    if (stale.length)
      await sequelize.query(
        `UPDATE heroes SET name_key = CASE ${cases.join(' ')} ELSE name_key END WHERE id IN (${stale.map(({ id }) => id).join()})`,
      );
    if (rows.length < BATCH_SIZE) return;
    conditions[1] = `id > ${rows.at(-1)?.id}`;
  }
}
