import { conformanceChecks } from '@fuzzy-date/sql/conformance';
import { Column, DataSource, Entity, Not, PrimaryGeneratedColumn } from 'typeorm';
import { expect, it } from 'vitest';
import * as adapter from '../src/index.js';
import { codeOf, onEachDatabase } from './harness.js';
import { unservedQueries } from './plans.js';

const { FuzzyDateColumn, fuzzyWhere } = adapter;

it.runIf(process.env.TYPEORM_MAJOR)('runs on the expected major of TypeORM', () => {
  // 1.0 removed the data source's name and its `connect`.
  expect('connect' in DataSource.prototype ? '0' : '1').toBe(process.env.TYPEORM_MAJOR);
});

let tables = 0;

onEachDatabase((db) => {
  async function createTable(options) {
    @Entity(`rows_${tables++}`)
    class Row {
      @PrimaryGeneratedColumn() id: number;
      @Column({ default: 0 }) edits: number;
      @FuzzyDateColumn(options) born;
    }
    const rows = (await db.open([Row])).getRepository(Row);
    return {
      insert: (inputs) => rows.insert(inputs.map((born) => ({ born }))),
      update: (born) => rows.createQueryBuilder().update().set({ born, edits: 1 }).execute(),
      async find({ filter, negate, direction }) {
        const where = filter && fuzzyWhere(Row, 'born', filter);
        const found = await rows.find({
          where: negate ? { born: Not(where.born) } : where,
          order: direction ? { born: direction } : { id: 'ASC' },
        });
        return found.map(({ born }) => born);
      },
    };
  }

  it.each(Object.keys(conformanceChecks))('%s', (name) =>
    conformanceChecks[name]({ storageFormat: 2, createTable, codeOf }),
  );

  it.runIf(db.dialect === 'postgres')('has indexes for filters and sorted pages', async () => {
    expect(await unservedQueries(adapter, db.database, 20_000)).toEqual([]);
  });
});
