import type { Column, Snapshot } from './snapshots.js';
import { fitsInPlace, type TableChange, tableChanges } from './table-change.js';

const quote = (name: string) => `\`${name}\``;

/** The kit quotes in either way. */
const inOneSpelling = (statement: string) => statement.replaceAll('"', '`');

/** The kit's statements for a table. Renames are not among them, but for those of bounds. */
function sortOut(statements: string[], { before, after, oldBounds, newBounds }: TableChange) {
  const [table, copy] = [quote(after.name), quote(`__new_${after.name}`)];
  const starting = (...starts: string[]) =>
    statements.filter((statement) =>
      starts.some((start) => inOneSpelling(statement).startsWith(start)),
    );
  const altering = (...changes: string[]) =>
    starting(...changes.map((change) => `ALTER TABLE ${table} ${change}`));
  const dropIndex = (name: string) => `DROP INDEX ${quote(name)}`;
  const createIndex = (name: string) => [
    `CREATE INDEX ${quote(name)}`,
    `CREATE UNIQUE INDEX ${quote(name)}`,
  ];

  const ofBounds = [...oldBounds, ...newBounds].flatMap(({ name }) =>
    altering(
      ...['ADD', 'DROP COLUMN', 'RENAME COLUMN', 'ALTER COLUMN'].map(
        (verb) => `${verb} ${quote(name)}`,
      ),
    ),
  );
  const alters = altering('ADD ', 'DROP COLUMN ', 'ALTER COLUMN ').filter(
    (statement) => !ofBounds.includes(statement),
  );
  const [create] = starting(`CREATE TABLE ${copy}`);
  const rebuild = create
    ? [create, ...starting(`INSERT INTO ${copy}`, `DROP TABLE ${table}`, `ALTER TABLE ${copy}`)]
    : [];
  const dropIndexes = starting(...[...before.indexes, ...after.indexes].map(dropIndex));
  const createIndexes = (...names: string[]) => starting(...names.flatMap(createIndex));
  const all = [ofBounds, alters, rebuild, dropIndexes, createIndexes(...after.indexes)].flat();
  return { all, alters, rebuild, createIndexes };
}

/** One table's statements, put together and in an order that works. */
function mendTable(statements: string[], change: TableChange): string[] {
  const { before, after, kept, added, dropped, oldBounds, newBounds } = change;
  const { all, alters, rebuild, createIndexes } = sortOut(statements, change);
  const [create] = rebuild;
  const alter = (text: string) => `ALTER TABLE ${quote(after.name)} ${text};`;
  const drop = ({ name }: Column) => alter(`DROP COLUMN ${quote(name)}`);

  // drizzle-kit 0.31 forgets these when it rebuilds.
  const renames = kept
    .filter(([old, { name }]) => old.name !== name)
    .map(([old, { name }]) => alter(`RENAME COLUMN ${quote(old.name)} TO ${quote(name)}`))
    .filter((rename) => !statements.map(inOneSpelling).includes(rename));

  // It also copies generated columns, and those that the old table lacks.
  function copyRows(statement: string) {
    if (!statement.startsWith('INSERT')) return statement;
    const list = kept
      .flatMap(([, { name, generated }]) => (generated ? [] : quote(name)))
      .join(', ');
    return `INSERT INTO ${quote(`__new_${after.name}`)}(${list}) SELECT ${list} FROM ${quote(after.name)};`;
  }

  function addFromRebuild({ name }: Column) {
    const line = create?.split('\n\t').find((line) => line.startsWith(`${quote(name)} `));
    return alter(`ADD ${line?.replace(/,$|\n\);\s*$/, '')}`);
  }

  const inPlace = () => [
    ...before.indexes
      .filter((name) => !after.indexes.includes(name) || createIndexes(name).length)
      .map((name) => `DROP INDEX ${quote(name)};`),
    ...oldBounds.map(drop).reverse(),
    ...renames,
    ...(create ? [...added.map(addFromRebuild), ...dropped.map(drop)] : alters),
    ...newBounds.map(({ name, type, generated }) =>
      alter(`ADD ${quote(name)} ${type} GENERATED ALWAYS AS ${generated?.as} VIRTUAL`),
    ),
  ];

  // The kit rebuilds for a renamed date's CHECK, and that can delete the rows that refer to the table.
  const rebuilds = create && !(oldBounds.length && fitsInPlace(change));
  const mended = [
    ...(rebuilds ? [...renames, ...rebuild.map(copyRows)] : inPlace()),
    ...new Set(createIndexes(...after.indexes)),
  ];
  const place = create ?? statements.findLast((statement) => all.includes(statement));
  const at = statements.lastIndexOf(place as string);
  return statements.flatMap((statement, index) =>
    index === at ? mended : all.includes(statement) ? [] : statement,
  );
}

export function mendSqlite(statements: string[], parents: Snapshot[], next: Snapshot): string[] {
  const changes = tableChanges(parents, next);
  const mended = changes.reduce(mendTable, statements);
  if (!changes.some(({ oldBounds }) => oldBounds.length)) return mended;
  const rebuilds = mended.some((statement) => statement.startsWith('CREATE TABLE `__new_'));
  // A view that filters by a date names its bounds.
  const dropsView = (statement: string) => statement.startsWith('DROP VIEW');
  return [
    ...mended.filter(dropsView),
    ...mended.filter(
      (statement) => !dropsView(statement) && (rebuilds || !statement.startsWith('PRAGMA')),
    ),
  ];
}
