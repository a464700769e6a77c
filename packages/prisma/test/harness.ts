import { setFlagsFromString } from 'node:v8';
import { afterAll, beforeAll, beforeEach, describe } from 'vitest';
import { createDatabase, DIALECTS } from '../../../tests/support/databases.js';
import { generateClient, tablesSql } from '../../../tests/support/prisma.js';
import { fuzzyDates } from '../src/index.js';
import { ADAPTERS } from './adapters.js';
import { schemaFor } from './schema.js';

// To optimise Prisma's query compiler takes longer than these tests run.
setFlagsFromString('--liftoff-only');

export const MAJOR = process.env.PRISMA_MAJOR ?? '7';

export const FAMILY = { hero: ['born'], work: ['made'] };

/** Rows as an application would send them on. */
export const json = (value) => JSON.parse(JSON.stringify(value));

/**
 * Runs `suite` with `context`: `plain` is the client, `db` that with the family's dates, and
 * `connect(options)` makes another. Every test starts with an empty family.
 */
export function onEachDatabase(
  suite,
  { dialects = DIALECTS, schema = schemaFor, hasFamily = true } = {},
) {
  describe.each(dialects)('%s', (dialect) => {
    const { tables, models } = schema(dialect);
    const clients = [];
    const context = {
      dialect,
      sql: (text) =>
        context.plain.$executeRawUnsafe(dialect === 'mysql' ? text.replaceAll('"', '`') : text),
      async clear(names) {
        for (const name of names) await context.sql(`DELETE FROM "${name}"`);
      },
    };
    let database;
    beforeAll(async () => {
      const { PrismaClient, Prisma } = await import(
        `${generateClient(dialect, models, MAJOR)}/client.mjs`
      );
      database = await createDatabase(dialect);
      context.Prisma = Prisma;
      context.connect = (options, adapterOptions) => {
        const adapter = ADAPTERS[dialect](database, adapterOptions);
        clients.push(new PrismaClient({ adapter, errorFormat: 'minimal', ...options }));
        return clients.at(-1);
      };
      context.plain = context.connect();
      if (hasFamily) context.db = context.plain.$extends(fuzzyDates(FAMILY));
      if (dialect === 'sqlite') await context.sql('PRAGMA synchronous = OFF');
      for (const sql of tablesSql(dialect, tables)) await context.sql(sql);
    });
    if (hasFamily) beforeEach(() => context.clear(['Guild', 'Team', 'Hero', 'Work']));
    afterAll(async () => {
      for (const client of clients) await client.$disconnect();
      await database?.drop();
    });
    suite(context);
  });
}
