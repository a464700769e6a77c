import { fileURLToPath } from 'node:url';
import { sqliteDriver } from '@fuzzy-date/example-sqlite-driver';
import type { SequelizeModuleOptions } from '@nestjs/sequelize';
import { DataTypes, type Sequelize } from 'sequelize';
import { migrateDate } from './dates/date-columns.js';
import { EVENTS } from './dates/date-rules.js';
import { addNameKey, fillNameKeys } from './names/name-key.js';
import { LONGEST_NAME } from './names/name-rule.js';
import { fromCallersFolder, UsageError } from './usage.js';

const DEFAULT_FILE = fileURLToPath(new URL('../heroes.sqlite', import.meta.url));

export function connectionOptions(url: string | undefined): SequelizeModuleOptions {
  if (!url || url.startsWith('sqlite:')) {
    const path = url?.replace(/^sqlite:(\/\/)?/, '') || DEFAULT_FILE;
    return {
      dialect: 'sqlite',
      dialectModule: sqliteDriver,
      storage: path === ':memory:' ? path : fromCallersFolder(path),
    };
  }
  if (/^postgres(ql)?:\/\//.test(url)) return { dialect: 'postgres', uri: url };
  if (/^(mysql|mariadb):\/\//.test(url))
    return { dialect: 'mysql', uri: url.replace(/^mariadb/, 'mysql') };
  throw new UsageError('DATABASE_URL must start with sqlite:, postgres:// or mysql://.');
}

/** Each step looks at the table first, so a start that was interrupted is finished by the next. */
export async function migrate(sequelize: Sequelize): Promise<void> {
  const queries = sequelize.getQueryInterface();
  const columns = {
    id: { type: DataTypes.INTEGER, primaryKey: true, autoIncrement: true },
    name: { type: DataTypes.STRING(LONGEST_NAME), allowNull: false },
  };
  await queries.createTable('heroes', columns, { charset: 'utf8mb4' });
  for (const event of EVENTS) await migrateDate(sequelize, event);
  if (!(await queries.describeTable('heroes')).name_key) await addNameKey(sequelize);
  await fillNameKeys(sequelize, 'all');
}
