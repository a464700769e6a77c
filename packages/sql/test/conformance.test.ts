// The smallest adapter there is: this package's own SQL on a bare driver.
import { FuzzyDateError } from '@fuzzy-date/core';
import { describe, expect, it } from 'vitest';
import { conformanceChecks } from '../src/conformance.js';
import { conditionSql, filterCondition, not, sortTerms } from '../src/index.js';
import { onEachDriver } from './harness.js';

const literal = (value) => (typeof value === 'string' ? `'${value}'` : String(value));

function conform(storageFormat, { dialect, createTable }) {
  const adapter = {
    storageFormat,
    async createTable(options) {
      const { table, date, read } = await createTable('id INTEGER', '', options, storageFormat);
      const column = (role) => date[role];
      let ids = 0;
      function literals(input) {
        const result = date.acceptWrite(input, {});
        if (result?.ok === false) throw new FuzzyDateError(result.issue);
        return result ? Object.values(date.toColumns(result.value)).map(literal) : [];
      }
      return {
        async insert(inputs) {
          const rows = inputs.map((input) => `(${[++ids, ...literals(input)]})`);
          await table.execute(`INSERT INTO ${table.name} (id, ${date.columns}) VALUES ${rows}`);
        },
        async update(input) {
          const changes = literals(input).map((value, at) => `${date.columns[at]} = ${value}`);
          await table.execute(`UPDATE ${table.name} SET ${['id = id', ...changes]}`);
        },
        find({ filter = {}, negate, direction }) {
          const condition = filterCondition(date, filter);
          const where = conditionSql(negate ? not(condition) : condition, column, literal);
          const terms = direction && sortTerms(date, column, direction, dialect);
          const order = terms?.map((term) => `${term.expression} ${term.direction}`) ?? 'id';
          return read(`WHERE ${where} ORDER BY ${order}`);
        },
      };
    },
    codeOf: (error) => error.code,
  };

  it.each(Object.entries(conformanceChecks))('%s', (_, check) => check(adapter));

  it.each(Object.entries(conformanceChecks))(
    'an adapter that loses rows fails: %s',
    async (_, check) => {
      const createTable = async (options) => ({
        ...(await adapter.createTable(options)),
        find: async () => [],
      });
      await expect(check({ ...adapter, createTable })).rejects.toMatchObject({
        name: 'AssertionError',
      });
    },
  );
}

onEachDriver((driver) => describe.each([1, 2])('format %i', (format) => conform(format, driver)));
