import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { compile } from '../../../tests/support/compile.js';
import { HOLDER, IS_1, PACKAGE } from './versions.js';

const root = join(PACKAGE, '../..');

let project;
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'fuzzy-date-'));
  const installed = (name) => join(project, 'node_modules', name);
  mkdirSync(installed('@fuzzy-date'), { recursive: true });
  for (const name of ['core', 'sql'])
    symlinkSync(join(root, 'packages', name), installed(`@fuzzy-date/${name}`));
  symlinkSync(join(HOLDER, 'node_modules/drizzle-orm'), installed('drizzle-orm'));
  // A copy, since a link would find the Drizzle beside its target.
  for (const part of ['package.json', 'dist'])
    cpSync(join(PACKAGE, part), installed(`@fuzzy-date/drizzle/${part}`), { recursive: true });
});
afterAll(() => rmSync(project, { recursive: true }));

function write(name, source) {
  writeFileSync(join(project, name), source);
  return join(project, name);
}

function copy(name, from) {
  cpSync(from, join(project, name));
  return join(project, name);
}

const RELATIONS = `
  import { fuzzyDate, fuzzyOrder, fuzzyWhere } from '@fuzzy-date/drizzle/sqlite';
  import { defineRelations } from 'drizzle-orm';
  import { drizzle } from 'drizzle-orm/libsql';
  import { sqliteTable } from 'drizzle-orm/sqlite-core';
  const heroes = sqliteTable('heroes', { ...fuzzyDate('born') });
  const hero = await drizzle(':memory:', { relations: defineRelations({ heroes }) }).query.heroes.findFirst({
    where: { RAW: (t) => fuzzyWhere(t, 'born', { within: 1980 }) },
    orderBy: (t) => fuzzyOrder(t, 'born'),
  });
  export const year: number | null | undefined = hero?.born?.year;`;

it('the built types hold', () => {
  const files = [copy('columns.mts', join(import.meta.dirname, 'types.fixture.ts'))];
  // tests/types.test.ts compiles the same file with Drizzle 0.
  if (IS_1) {
    files.push(copy('dates.mts', join(root, 'tests/types/drizzle.test-d.ts')));
    files.push(write('relations.mts', RELATIONS));
  }
  expect(compile(files, { noEmit: true, types: [] })).toBe('');
});

const DIALECTS = [
  ['pg', 'node-postgres', 'NodePgDatabase', 'onConflictDoUpdate'],
  ['mysql', 'mysql2', 'MySql2Database', 'onDuplicateKeyUpdate'],
  ['sqlite', 'libsql', 'LibSQLDatabase', 'onConflictDoUpdate'],
];

const WITHOUT_DATES = [
  `import * as orm from 'drizzle-orm';
  declare const anything: any;
  declare const anyTable: import('drizzle-orm/pg-core').PgTableWithColumns<any>;
  declare function signatureOf<F extends (...given: any) => any>(f: F): [Parameters<F>, ReturnType<F>];
  export const eq = signatureOf(orm.eq);
  export const notInArray = signatureOf(orm.notInArray);`,
  ...['asc', 'desc', 'min', 'max'].map(
    (name) => `export const ${name} = signatureOf(orm.${name});
    export const ${name}OfAny = [orm.${name}(anything), orm.${name}(anyTable.id)] as const;`,
  ),
  ...DIALECTS.map(
    ([core, driver, database, upsert]) => `
    import * as ${core} from 'drizzle-orm/${core}-core';
    declare const ${core}Db: import('drizzle-orm/${driver}').${database};
    const ${core}Users = ${core}.${core}Table('users', { name: ${core}.text() });
    export const ${core}Set = signatureOf(${core}Db.update(${core}Users).set);
    export const ${core}Values = signatureOf(${core}Db.insert(${core}Users).values);
    export const ${core}Upsert = signatureOf(${core}Db.insert(${core}Users).values({}).${upsert});`,
  ),
].join('\n');

/** The type of each export, as the compiler prints it. */
function typesIn(file) {
  const program = ts.createProgram([file], {
    ...{ strict: true, skipLibCheck: true, noEmit: true, types: [] },
    ...{ module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022 },
  });
  const [checker, source] = [program.getTypeChecker(), program.getSourceFile(file)];
  expect(program.getSemanticDiagnostics(source).map(({ messageText }) => messageText)).toEqual([]);
  return checker.getExportsOfModule(checker.getSymbolAtLocation(source)).map((symbol) => {
    const type = checker.getTypeOfSymbol(symbol);
    const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    // The names of parameters and the order of a union's members play no part.
    const sorted = (union) => union.split(' | ').sort().join(' | ');
    const alike = text.replace(/\[\[\w+: /, '[[').replace(/"\w+"( \| "\w+")+/g, sorted);
    return `${symbol.name}: ${alike}`;
  });
}

it.runIf(process.env.WIDE_MATRIX)('leaves the types of tables without dates as they are', () => {
  const imports = DIALECTS.map(([core]) => `import '@fuzzy-date/drizzle/${core}';`).join('');
  const plain = typesIn(write('plain.mts', WITHOUT_DATES));
  expect(plain).toHaveLength(19);
  expect(typesIn(write('beside.mts', imports + WITHOUT_DATES))).toEqual(plain);
});
