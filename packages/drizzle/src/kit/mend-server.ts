// PostgreSQL and MySQL.
import { boundSql } from '@fuzzy-date/sql';
import { columnsAt, isBound, type ServerColumn } from './server-columns.js';
import type { Snapshot } from './snapshots.js';

const DROPS_COLUMN =
  /^(ALTER TABLE (?:["`][^"`]+["`]\.?)+) DROP COLUMN (?:IF EXISTS )?["`](.+)["`];$/;
const RENAMES_COLUMN = /^(ALTER TABLE .+) RENAME COLUMN ["`][^"`]+["`] TO (["`][^"`]+["`]);$/;

/** Every name that a bound has had. */
function boundNames(history: Snapshot[]): Set<string> {
  const names = new Set<string>();
  let columns: ServerColumn[] = [];
  for (const snapshot of history) {
    columns = columnsAt(columns, snapshot);
    for (const { name } of columns.filter(isBound)) names.add(name);
  }
  return names;
}

/** The kit goes by the order of the table, and a text can go or change its type only after its bounds. */
function boundsFirst(statements: string[], bounds: Set<string>): string[] {
  const ordered: string[] = [];
  for (const statement of statements) {
    const [, alter, column = ''] = DROPS_COLUMN.exec(statement) ?? [];
    const needsNoBounds = (earlier: string) =>
      earlier.startsWith(`${alter} `) && / (DROP COLUMN|SET DATA TYPE) /.test(earlier);
    const at = bounds.has(column) ? ordered.findIndex(needsNoBounds) : -1;
    ordered.splice(at < 0 ? ordered.length : at, 0, statement);
  }
  return ordered;
}

/**
 * Kit 1 drops and adds the bounds of a renamed text, which loses indexes and CHECKs on them. The
 * database has rewritten their expressions by then.
 */
function keepBounds(statements: string[]): string[] {
  const needless = statements.flatMap((statement) => {
    const [, alter, text] = RENAMES_COLUMN.exec(statement) ?? [];
    if (!text) return [];
    const expressions = (['earliest', 'latest'] as const).map((role) =>
      boundSql(role, text, text.startsWith('`') ? 'mysql' : 'postgres'),
    );
    return statements.flatMap((add, at) => {
      const [, bound] = statements[at - 1]?.split(`${alter} DROP COLUMN `) ?? [];
      const addsAgain =
        bound &&
        ['ADD', 'ADD COLUMN'].some((verb) =>
          add.startsWith(`${alter} ${verb} ${bound.slice(0, -1)} `),
        );
      return addsAgain && expressions.some((sql) => add.includes(sql)) ? [at - 1, at] : [];
    });
  });
  if (!needless.length) return statements;
  return statements
    .filter((_, at) => !needless.includes(at))
    .map((statement) => statement.replace(/^CREATE (UNIQUE )?INDEX (?=["`])/, '$&IF NOT EXISTS '));
}

/** PostgreSQL drops a bound's CHECK and indexes with it, and kit 1 then drops them again. */
function ifStillThere(statement: string, at: number, statements: string[]): string {
  if (!statements.slice(0, at).some((earlier) => DROPS_COLUMN.test(earlier))) return statement;
  return statement.replace(
    /DROP (INDEX|CONSTRAINT) (?="[^,;]+_(check|pair|latest|asc|desc)"[,;])/,
    '$&IF EXISTS ',
  );
}

export const mendServer = (statements: string[], history: Snapshot[]): string[] =>
  boundsFirst(keepBounds(statements), boundNames(history)).map(ifStillThere);
