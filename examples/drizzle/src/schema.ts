import { fuzzyDate, fuzzyIndexes } from '@fuzzy-date/drizzle/sqlite';
import { parseText } from '@fuzzy-date/parser';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';

export const painters = sqliteTable(
  'painters',
  {
    id: integer().primaryKey(),
    name: text().notNull(),
    ...fuzzyDate('born', { notFuture: true, parse: parseText }),
  },
  (t) => [...fuzzyIndexes(t)],
);
