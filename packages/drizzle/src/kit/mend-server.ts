// PostgreSQL and MySQL. The statements have to tell all, since kit 1 keeps no whole snapshots of the first.
import { boundSql } from '@fuzzy-date/sql';

const DROPS_COLUMN = /^ALTER TABLE (["`][^"`]+["`]\.?)+ DROP COLUMN /;
const DROPS_CHECK = /DROP (CONSTRAINT|CHECK) ["`][^"`]+_check["`]/;
const RENAMES_COLUMN = /^(ALTER TABLE .+) RENAME COLUMN "[^"]+" TO ("[^"]+");$/;

/** The kit drops columns in the order of the table, and a date's text has to outlast its bounds. */
function lastColumnFirst(statements: string[]): string[] {
  if (!statements.some((statement) => DROPS_CHECK.test(statement))) return statements;
  const runs: string[][] = [];
  for (const statement of statements) {
    const run = runs.at(-1) ?? [];
    if (DROPS_COLUMN.test(statement) && DROPS_COLUMN.test(run[0] ?? '')) run.unshift(statement);
    else runs.push([statement]);
  }
  return runs.flat();
}

/**
 * Kit 1 drops and adds the bounds of a renamed text, which loses their sort indexes. PostgreSQL
 * has rewritten their expressions by then.
 */
function keepBounds(statements: string[]): string[] {
  const needless = statements.flatMap((statement) => {
    const [, alter, text] = RENAMES_COLUMN.exec(statement) ?? [];
    if (!text) return [];
    const expressions = (['earliest', 'latest'] as const).map((role) =>
      boundSql(role, text, 'postgres'),
    );
    return statements.flatMap((add, at) => {
      const [, bound] = statements[at - 1]?.split(`${alter} DROP COLUMN `) ?? [];
      const addsAgain = bound && add.startsWith(`${alter} ADD COLUMN ${bound.slice(0, -1)} `);
      return addsAgain && expressions.some((sql) => add.includes(sql)) ? [at - 1, at] : [];
    });
  });
  if (!needless.length) return statements;
  return statements
    .filter((_, at) => !needless.includes(at))
    .map((statement) =>
      statement.replace(/^CREATE INDEX (?="[^"]+_(pair|latest)")/, '$&IF NOT EXISTS '),
    );
}

/** PostgreSQL drops a bound's CHECK and indexes with it, and kit 1 then drops them again. */
function ifStillThere(statement: string, at: number, statements: string[]): string {
  if (!statements.slice(0, at).some((earlier) => DROPS_COLUMN.test(earlier))) return statement;
  return statement.replace(
    /DROP (INDEX|CONSTRAINT) (?="[^,;]+_(check|pair|latest|asc|desc)"[,;])/,
    '$&IF EXISTS ',
  );
}

export const mendServer = (statements: string[]): string[] =>
  lastColumnFirst(keepBounds(statements)).map(ifStillThere);
