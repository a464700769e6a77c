import { fitsInPlace, foreignKeyOf } from './fits-in-place.js';
import { type Column, quote, type Snapshot } from './snapshots.js';
import type { TableChange } from './table-change.js';

/** The kit quotes in either way. */
export function startsWith(statement: string, ...starts: string[]): boolean {
  const text = statement.replaceAll('"', '`');
  return starts.some((start) => text.startsWith(start));
}

export const copyOf = (table: string) => quote(`__new_${table}`);

/**
 * Kit 0.31 forgets these when it rebuilds, and selects the new name from the old table. SQLite can
 * take that for a text, and then every row has the column's name in place of its value.
 */
export const forgottenRenames = (statements: string[], { after, kept }: TableChange): string[] =>
  kept
    .filter(([old, { name }]) => old.name !== name)
    .map(
      ([old, { name }]) =>
        `ALTER TABLE ${quote(after.name)} RENAME COLUMN ${quote(old.name)} TO ${quote(name)};`,
    )
    .filter((rename) => !statements.some((statement) => startsWith(statement, rename)));

/** The kit's statements for a table's columns. Renames are not among them, but for those of bounds. */
function sortOut(statements: string[], { after, oldBounds, newBounds }: TableChange) {
  const [table, copy] = [quote(after.name), copyOf(after.name)];
  const starting = (...starts: string[]) =>
    statements.filter((statement) => startsWith(statement, ...starts));
  const altering = (...changes: string[]) =>
    starting(...changes.map((change) => `ALTER TABLE ${table} ${change}`));

  const verbs = ['ADD', 'DROP COLUMN', 'ALTER COLUMN'];
  const ofBounds = [...oldBounds, ...newBounds].flatMap(({ name }) =>
    altering(...[...verbs, 'RENAME COLUMN'].map((verb) => `${verb} ${quote(name)}`)),
  );
  const alters = altering(...verbs).filter((statement) => !ofBounds.includes(statement));
  const [create] = starting(`CREATE TABLE ${copy}`);
  const rebuild = create
    ? [create, ...starting(`INSERT INTO ${copy}`, `DROP TABLE ${table}`, `ALTER TABLE ${copy}`)]
    : [];
  return { all: [ofBounds, alters, rebuild].flat(), alters, rebuild };
}

/** Puts the statements for one SQLite table's columns together, in an order that works. */
export function mendTable(statements: string[], change: TableChange, next: Snapshot): string[] {
  const { after, kept, added, dropped, oldBounds, newBounds } = change;
  const { all, alters, rebuild } = sortOut(statements, change);
  const [create] = rebuild;
  const alter = (text: string) => `ALTER TABLE ${quote(after.name)} ${text};`;
  const drop = ({ name }: Column) => alter(`DROP COLUMN ${quote(name)}`);

  const renames = forgottenRenames(statements, change);

  // Kit 0.31 copies generated columns, and those that the old table lacks.
  function copyRows(statement: string) {
    if (!statement.startsWith('INSERT')) return statement;
    const list = kept
      .flatMap(([, { name, generated }]) => (generated ? [] : quote(name)))
      .join(', ');
    return `INSERT INTO ${copyOf(after.name)}(${list}) SELECT ${list} FROM ${quote(after.name)};`;
  }

  function addFromRebuild(column: Column) {
    const lines = create?.split(/,?\n(?:\t|\);\s*$)/) ?? [];
    const definition = lines.find((line) => line.startsWith(`${quote(column.name)} `));
    const key = `FOREIGN KEY (${quote(column.name)}) `;
    const reference = foreignKeyOf(change, column) && lines.find((line) => line.includes(key));
    return alter(`ADD ${definition}${reference ? ` ${reference.replace(key, '')}` : ''}`);
  }

  const inPlace = () => [
    ...oldBounds.map(drop).reverse(),
    ...renames,
    ...(create ? [...added.map(addFromRebuild), ...dropped.map(drop)] : alters),
    ...newBounds.map(({ name, type, generated }) =>
      alter(`ADD ${quote(name)} ${type} GENERATED ALWAYS AS ${generated?.as} VIRTUAL`),
    ),
  ];

  // The kit rebuilds for a renamed date's CHECK, and that can delete the rows that refer to the table.
  const rebuilds = create && !(oldBounds.length && fitsInPlace(change, next));
  const mended = rebuilds ? [...renames, ...rebuild.map(copyRows)] : inPlace();
  const place = create ?? statements.findLast((statement) => all.includes(statement));
  return statements.flatMap((statement) =>
    statement === place ? mended : all.includes(statement) ? [] : statement,
  );
}
