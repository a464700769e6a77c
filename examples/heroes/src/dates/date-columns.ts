import {
  addFuzzyDateColumns,
  CorruptFuzzyDateError,
  fuzzyDateBehavior,
  readFuzzyDate,
  removeFuzzyDateColumns,
} from '@fuzzy-date/sequelize';
import { DataTypes, Op, type Sequelize } from 'sequelize';
import { UsageError } from '../usage.js';
import { type LifeEvent, storageOf } from './date-rules.js';

const BATCH_SIZE = 500;

/** Reads the DATE columns as the kit does, so a date such as MySQL's 1980-00-00 keeps its meaning. */
async function copyOldDates(sequelize: Sequelize, event: LifeEvent): Promise<void> {
  const model = sequelize.define('A hero', {}, { tableName: 'heroes', timestamps: false });
  fuzzyDateBehavior(model, { attributes: [event], flags: 'column' });
  const { earliest, latest } = storageOf(event).columns;

  function read(row: { id: number }) {
    try {
      return { id: row.id, date: readFuzzyDate(model, event, row) };
    } catch (error) {
      if (!(error instanceof CorruptFuzzyDateError)) throw error;
      throw new UsageError(`${error.message} Mend it, and start again.`);
    }
  }

  for (let where = {}; ;) {
    const rows = await model.findAll({ where, order: ['id'], limit: BATCH_SIZE, raw: true });
    const heroes = (rows as unknown as { id: number }[]).map(read);
    if (!heroes.length) return;
    const keys = (bound: 'earliest' | 'latest') => {
      const cases = heroes.map(
        ({ id, date }) => `WHEN ${id} THEN ${date?.[bound] ? date[`${bound}Key`] : 'NULL'}`,
      );
      // Without the 0, PostgreSQL would take a batch of NULLs for text.
      return `CASE id ${cases.join(' ')} ELSE 0 END`;
    };
    await sequelize.query(
      `UPDATE heroes SET ${earliest} = ${keys('earliest')}, ${latest} = ${keys('latest')} WHERE id IN (${heroes.map(({ id }) => id).join()})`,
    );
    where = { id: { [Op.gt]: heroes.at(-1)?.id } };
  }
}

/**
 * Gives the table the columns of one date, and moves into them what an old table has in DATE columns.
 * Those stay whole until the last statement, so a run can be cut off anywhere.
 */
export async function migrateDate(sequelize: Sequelize, event: LifeEvent): Promise<void> {
  const queries = sequelize.getQueryInterface();
  const existing = await queries.describeTable('heroes');
  const { storage, flags, columns } = storageOf(event);

  if (!existing[`${event}_wording`]) {
    // They are still empty, and MariaDB may have been cut off before it had made their indexes.
    if (existing[columns.earliest])
      await removeFuzzyDateColumns(queries, 'heroes', event, { storage, columns });
    await addFuzzyDateColumns(queries, 'heroes', event, {
      storage,
      columns,
      flags: existing[`${event}Flags`] ? undefined : flags,
    });
    await queries.addColumn('heroes', `${event}_wording`, DataTypes.TEXT);
  }
  if (existing[`${event}1`]) {
    await copyOldDates(sequelize, event);
    // Without `flags`, so that their column stays.
    await removeFuzzyDateColumns(queries, 'heroes', event);
  }
}
