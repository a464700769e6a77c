import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { join } from 'node:path';

const NAMES_IN_0 = { postgres: '', mysql: 'MySQL', sqlite: 'SQLite' };

const requireIn = (folder) => createRequire(join(import.meta.dirname, folder, 'package.json'));

let api0;

/** drizzle-kit 0.31 asks about renames on a terminal alone, so this copy asks `exports.ask`. */
function loadApi0() {
  const path = requireIn('..').resolve('drizzle-kit/api');
  const source = readFileSync(path, 'utf8').replaceAll(
    '(0, import_hanji2.render)(',
    'module.exports.ask(',
  );
  const loaded = Object.assign(new Module(path), {
    filename: path,
    paths: Module._nodeModulePaths(path),
  });
  loaded._compile(`const console = { log() {}, error() {} }; ${source}`, path);
  return loaded.exports;
}

async function diffIn0(dialect, from, to, { casing, oldName }) {
  const kit = (api0 ??= loadApi0());
  const name = NAMES_IN_0[dialect];
  const snapshot = (schema) =>
    kit[`generate${name}DrizzleJson`](
      ...[schema, undefined],
      ...(dialect === 'postgres' ? [undefined, casing] : [casing]),
    );
  const [previous, next] = [await snapshot(from), await snapshot(to)];
  // The command line notes its renames in this way.
  const _meta = { tables: {}, columns: {} };
  kit.ask = ({ base, tableName, data, state = data }) => {
    const old = oldName(tableName ? 'column' : 'table', base.name);
    const rename = state.items.find((item) => item.from && item.from.name === old);
    const keyOf = (last) => (tableName ? `"${tableName}"."${last}"` : `"${last}"`);
    if (rename) _meta[tableName ? 'columns' : 'tables'][keyOf(old)] = keyOf(base.name);
    return { status: 'submitted', data: rename ?? base };
  };
  const statements = await kit[`generate${name}Migration`](previous, next);
  return { statements, previous, next: { ...next, _meta, prevId: previous.id } };
}

async function diffIn1(dialect, from, to, { oldName }) {
  const kit = await import(
    requireIn('../../../tests/drizzle-1').resolve(`drizzle-kit/payload/${dialect}`)
  );
  const [previous, next] = [await kit.generateDrizzleJson(from), await kit.generateDrizzleJson(to)];
  const hints = [];
  for (;;) {
    try {
      const statements = await kit.generateMigration(previous, next, { hints });
      const renames = hints
        .filter(({ type }) => type === 'rename')
        .map(({ from, to }) => `${from.slice(1).join('.')}->${to.slice(1).join('.')}`);
      return { statements, previous, next: { ...next, renames, prevIds: [previous.id] } };
    } catch (error) {
      // One at a time, since an answer can change the later questions.
      const [{ kind, entity } = {}] = error.missingHints ?? [];
      if (!kind) throw error;
      const old = oldName(kind, entity.at(-1));
      hints.push(
        old
          ? { type: 'rename', kind, from: entity.with(-1, old), to: entity }
          : { type: 'create', kind, entity },
      );
    }
  }
}

/**
 * drizzle-kit's `generate`: the statements that lead from one schema to another, and their snapshots.
 * `oldName(kind, name)` answers its questions, and gives nothing for what is new.
 */
export const generate = (dialect, is1, from, to, { casing, oldName = () => undefined } = {}) =>
  (is1 ? diffIn1 : diffIn0)(dialect, from, to, { casing, oldName });
