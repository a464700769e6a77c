// Statements that go first in a migration, and fail where the rest of it would erase old values.
// Only the database knows whether there are any.
import { isRebuilt } from './mend-sqlite.js';
import { columnsAt, isBound, type ServerColumn } from './server-columns.js';
import { oldName, quote, type Snapshot, tablesOf } from './snapshots.js';
import { hasDates, type TableChange } from './table-change.js';

/** Begins a comment that `drizzle-kit generate` also prints. */
export const WARNING = '-- fuzzy-date: ';

const replacing = (table: string, column: string) =>
  `${WARNING}${table}.${column} becomes the generated bound of a date, so this migration fails if it holds a value. Rename it to ${column}_old in a migration of its own, and fill the date with backfill or migrateToFormat2 of @fuzzy-date/sql.\n`;

const literal = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** SQLite raises an error of one's own only in a trigger. Its error for a JSON path quotes the path. */
const failFor = (rows: string, message: string, detail: string) =>
  `SELECT json_extract('{}', ${literal(`fuzzy-date: ${message} `)} || ${detail}) FROM ${rows};`;

/** The tables, by their last names, that have a date or have had one. */
const everDated = (history: Snapshot[]) =>
  history.reduce(
    (names: string[], snapshot) =>
      tablesOf(snapshot)
        .filter((table) => hasDates(table) || names.includes(oldName(snapshot, table.name)))
        .map(({ name }) => name),
    [],
  );

export function sqliteGuards(
  statements: string[],
  changes: TableChange[],
  history: Snapshot[],
  next: Snapshot,
): string[] {
  const dated = everDated([...history, next]);
  return changes.flatMap((change) => {
    const { before, after, dropped, newBounds } = change;
    const guards = dropped
      .filter(({ name, generated }) =>
        newBounds.some((bound) => !generated && oldName(next, after.name, bound.name) === name),
      )
      .map(({ name }) => {
        const rows = `${quote(before.name)} WHERE ${quote(name)} IS NOT NULL`;
        const message = `this migration would erase ${before.name}.${name}, which holds`;
        return replacing(before.name, name) + failFor(rows, message, quote(name));
      });
    if (!dated.includes(after.name) || !isRebuilt(statements, change)) return guards;

    // A rebuild copies only the columns that the schema has, and so not those that migrateToFormat2 kept.
    const known = before.columns.map(({ name }) => literal(name)).join(', ');
    const rows = `pragma_table_info(${literal(before.name)}) WHERE name COLLATE NOCASE NOT IN (${known})`;
    const message = `rebuilding ${before.name} would erase a column that the schema lacks. First declare or drop`;
    return [...guards, failFor(rows, message, 'name')];
  });
}

/** What a column was called before `statements`. The snapshots note renames in several ways. */
function formerly({ table, name }: ServerColumn, statements: string[]) {
  const plain = statements.map((statement) => statement.trim().replaceAll('`', '"'));
  const renamed = (pattern: RegExp, ...now: string[]) =>
    plain
      .map((statement) => pattern.exec(statement)?.groups ?? {})
      .find((found) => [found.to, found.table].join() === now.join())?.from;
  const ofTable = /"(?<from>[^"]+)" (?:RENAME )?TO (?:"[^"]+"\.)?"(?<to>[^"]+)";$(?<!COLUMN .*)/;
  const ofColumn = /"(?<table>[^"]+)" RENAME COLUMN "(?<from>[^"]+)" TO "(?<to>[^"]+)";$/;
  return {
    table: renamed(ofTable, table, '') ?? table,
    name: renamed(ofColumn, name, table) ?? name,
  };
}

export function serverGuards(statements: string[], history: Snapshot[], next: Snapshot): string[] {
  const before = history.reduce(columnsAt, []);
  const after = columnsAt(before, next);
  const isStillIn = (old: ServerColumn) =>
    after.some(({ schema, table }) => schema === old.schema && table === old.table);
  const quoted = (name: string) => (next.dialect === 'mysql' ? quote(name) : `"${name}"`);

  return after.filter(isBound).flatMap((bound) => {
    const { table, name } = formerly(bound, statements);
    const namesakes = before.filter((old) => old.table === table && old.name === name);
    const old =
      namesakes.find(({ schema }) => schema === bound.schema) ??
      namesakes.find((moved) => !isStillIn(moved));
    if (!old || old.generated) return [];
    const alter = `ALTER TABLE ${[old.schema, table].filter(Boolean).map(quoted).join('.')}`;
    const constraint = `CONSTRAINT ${quoted(`fuzzy_date_would_erase_${name}`.slice(0, 63))}`;
    return [
      `${replacing(table, name)}${alter} ADD ${constraint} CHECK (${quoted(name)} IS NULL);`,
      `${alter} DROP ${constraint};`,
    ];
  });
}
