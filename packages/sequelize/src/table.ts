import { createHash } from 'node:crypto';
import {
  type QueryInterface,
  QueryTypes,
  type TableName,
  type Transaction,
  Utils,
} from 'sequelize';
import { FuzzyAttribute } from './fuzzy-attribute.js';
import type { QueryGenerator } from './internals.js';
import type { StorageOptions } from './options.js';

export interface MigrationOptions extends StorageOptions {
  /** As on the model: `bornFlags` becomes `born_flags`. @default false */
  underscored?: boolean;
  transaction?: Transaction | null;
}

/** PostgreSQL cuts longer names, which would make two of them equal. */
const LONGEST_NAME = 63;

/** One attribute of one table, as the migration helpers see it. */
export class Table {
  readonly attribute: FuzzyAttribute;
  readonly dialect: string;
  readonly quotedName: string;
  private readonly generator: QueryGenerator;
  private readonly transaction: Transaction | null | undefined;

  constructor(
    private readonly queryInterface: QueryInterface,
    private readonly name: TableName,
    attribute: string,
    options: MigrationOptions,
  ) {
    const rename = (column: string) => Utils.underscoredIf(column, options.underscored ?? false);
    this.attribute = new FuzzyAttribute(attribute, options, rename);
    this.dialect = queryInterface.sequelize.getDialect();
    this.generator = queryInterface.queryGenerator as QueryGenerator;
    this.quotedName = this.generator.quoteTable(name);
    this.transaction = options.transaction;
  }

  quote(column: string): string {
    return this.generator.quoteIdentifier(column);
  }

  escape(value: unknown): string {
    return this.generator.escape(value);
  }

  /** The quoted name of one of the attribute's indexes or constraints. */
  objectName(purpose: string): string {
    const table = typeof this.name === 'string' ? this.name : this.name.tableName;
    const name = `${table}_${this.attribute.earliest}_${purpose}`;
    if (Buffer.byteLength(name) <= LONGEST_NAME) return this.quote(name);
    return this.quote(
      `fuzzy_${createHash('sha256').update(name).digest('hex').slice(0, 16)}_${purpose}`,
    );
  }

  describe() {
    return this.queryInterface.describeTable(this.name, {
      transaction: this.transaction,
    } as object);
  }

  select<Row extends object>(sql: string): Promise<Row[]> {
    return this.queryInterface.sequelize.query<Row>(sql, {
      type: QueryTypes.SELECT,
      transaction: this.transaction,
    });
  }

  /** All or nothing, where the database's schema changes can be rolled back. */
  async run(statements: string[]): Promise<void> {
    const { sequelize } = this.queryInterface;
    const runAll = async (transaction: Transaction | null | undefined) => {
      for (const sql of statements) await sequelize.query(sql, { transaction });
    };
    await (this.transaction || statements.length === 1
      ? runAll(this.transaction)
      : sequelize.transaction(runAll));
  }
}
