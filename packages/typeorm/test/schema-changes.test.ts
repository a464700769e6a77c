// After any sequence of schema changes, each old value is in a date, or in a column that was kept.
import { FuzzyDateError } from '@fuzzy-date/core';
import { expect, it } from 'vitest';
import { fc } from '../../../tests/support/arbitraries.js';
import { isWide } from '../../../tests/support/services.js';
import { fuzzyDateSchemaColumn, migrateFuzzyDate } from '../src/index.js';
import { onEachDatabase, pending } from './harness.js';
import { entity, note, OFF, run, withRunner } from './tables.js';

const { SCHEMA_RUNS = isWide ? 8 : 6, SCHEMA_SEED = 19800403 } = process.env;

/** A column, and for each row its value and the date that this means. */
const KINDS = {
  text: [note, ["'1980-04'", '1980-04'], ["'about Easter'"]],
  date: [{ type: 'date' }, ["'1994-12-31'", '1994-12-31']],
  time: [{ type: Date }, ["'1980-03-04 00:00:00'", '1980-03-04'], ["'1980-03-04 12:30:00'"]],
  year: [{ type: Number }, [-44, '-0044'], [0]],
};

const omit = (columns, ...names) =>
  Object.fromEntries(Object.entries(columns).filter(([name]) => !names.includes(name)));
const date = () => fuzzyDateSchemaColumn();
const other = (type) => ({ type, nullable: true });

/** Edits of the entity. None only takes away a column that holds the values, which is to drop them. */
const EDITS = {
  declareDate: (columns) => ({ ...omit(columns, 'birth'), born: date() }),
  addDateBeside: (columns) => ({ ...columns, born: date() }),
  renameToDate: (columns) => ({ ...omit(columns, 'birth', 'born'), began: date() }),
  addOtherDate: (columns) => ({ ...columns, died: date() }),
  addColumn: (columns) => ({ ...columns, [columns.title ? 'remark' : 'title']: note }),
  dropColumn: (columns) => omit(columns, 'title', 'remark'),
};

/** Edits that make sense only after the conversion. */
const LATER_EDITS = {
  dateToYear: (columns) => ({ ...omit(columns, 'born'), year: other(Number) }),
  retypeDate: (columns) => ({ ...columns, born: other(Date) }),
  retypeKept: (columns, kept) => ({ ...columns, [kept]: other('text') }),
  uniqueDate: (columns) => ({ ...columns, born: fuzzyDateSchemaColumn({ unique: true }) }),
};

const edit = fc.record({
  name: fc.constantFrom(...Object.keys(EDITS), ...Object.keys(LATER_EDITS)),
  isGenerated: fc.boolean(),
});
const history = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  old: fc.constantFrom('born', 'birth'),
  before: fc.array(edit, { maxLength: 3 }),
  after: fc.array(edit, { minLength: 2, maxLength: 5 }),
});

onEachDatabase((db) => {
  let tables = 0;
  const outcomes = { done: 0, refused: 0 };

  async function live({ kind, old, before, after }) {
    const table = `history_${tables++}`;
    const [column, ...rows] = KINDS[kind];
    let columns = { [old]: column };
    const plain = await db.open([entity(table, columns)]);
    await plain.query(`INSERT INTO ${table} VALUES ${rows.map(([sql], id) => `(${id}, ${sql})`)}`);
    const stored = () => plain.query(`SELECT * FROM ${table} ORDER BY id`);
    const originals = (await stored()).map((row) => row[old]);
    const kept = old === 'born' ? 'born_old' : old;

    async function apply({ name, isGenerated }, edits) {
      if (!edits[name]) return;
      const next = edits[name](columns, kept);
      const source = await db.open([entity(table, next)], OFF);
      try {
        await (isGenerated ? run(source, (await pending(source)).up) : source.synchronize());
        columns = next;
        outcomes.done++;
      } catch (error) {
        if (!FuzzyDateError.is(error) || error.code !== 'lossy') throw error;
        outcomes.refused++;
      }
      await source.destroy();
      for (const [at, row] of (await stored()).entries()) {
        const values = Object.values(omit(row, 'id')).map(String);
        const isKept = values.includes(String(originals[at])) || values.includes(rows[at][1]);
        expect(isKept, `${name} left ${JSON.stringify(row)}`).toBe(true);
      }
    }

    for (const step of before) {
      // With an empty date beside it, to take the old column off the entity is to drop it.
      const isDrop = columns.born?.transformer && step.name === 'declareDate';
      if (!isDrop) await apply(step, EDITS);
    }
    await withRunner(plain, (runner) => migrateFuzzyDate(runner, table, 'born', { source: old }));
    columns = EDITS.declareDate(columns);
    for (const step of after) await apply(step, { ...EDITS, ...LATER_EDITS });
    await plain.destroy();
  }

  it('loses no old value in any sequence of schema changes', { timeout: 600_000 }, async () => {
    await fc.assert(fc.asyncProperty(history, live), {
      numRuns: Number(SCHEMA_RUNS),
      seed: Number(SCHEMA_SEED),
      endOnFailure: true,
    });
    // To refuse every step would lose nothing either.
    expect(outcomes.done).toBeGreaterThan(outcomes.refused / 2);
    expect(outcomes.refused).toBeGreaterThan(0);
  });
});
