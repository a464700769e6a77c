import { conformanceChecks } from '@fuzzy-date/sql/conformance';
import { not } from 'drizzle-orm';
import { it } from 'vitest';

export function conformance(on) {
  const adapter = {
    storageFormat: 2,
    async createTable(options) {
      const table = await on.heroes([], options);
      let id = 0;
      return {
        insert: async (inputs) =>
          on.db.insert(table).values(inputs.map((born) => ({ id: ++id, born }))),
        update: async (born) => on.db.update(table).set({ name: 'A', born }),
        async find({ filter, negate, direction }) {
          const where = on.fuzzyWhere(table, 'born', filter);
          const rows = await on.db
            .select()
            .from(table)
            .where(negate ? not(where) : where)
            .orderBy(...(direction ? on.fuzzyOrder(table, 'born', direction) : [table.id]));
          return rows.map(({ born }) => born);
        },
      };
    },
    // Drizzle passes null to no encoder, so it is the database that refuses it.
    codeOf: (error) =>
      /not.null|cannot be null/i.test((error.cause ?? error).message) ? 'empty' : error.code,
  };
  it.each(Object.entries(conformanceChecks))('%s', (_, check) => check(adapter));
}
