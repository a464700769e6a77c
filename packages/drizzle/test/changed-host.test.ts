// A Drizzle that renames a private member must give one clear error at set-up, never a wrong row.
import { beforeAll, describe, expect, it } from 'vitest';
import { bundle, run } from './bundle.js';
import { IS_1 } from './versions.js';

const SHARED = [
  ...['drizzle:ExtraConfigBuilder', 'build', 'table', 'getSQLType'],
  ...['toQuery', 'invokeSource', 'buildSelection', 'buildSelectQuery', 'setOperators', 'field'],
  ...['queryChunks', 'value', 'decoder', 'encoder', 'mapToDriverValue'],
  ...['"StringChunk"', '"SQL.Aliased"', '"Placeholder"', '"Param"'],
];
const OF_HIDDEN_BOUNDS = [
  ...['drizzle:Columns', 'setName', 'defaultFn'],
  ...['buildInsertQuery', 'buildUpdateSet'],
  ...(IS_1 ? [] : ['drizzle:OriginalName']),
];

// One bundle serves every rename, since a process for each would take a minute. Drizzle's part of it
// is known by the comment that esbuild puts before each file.
function renamed(script, member) {
  // `config?.casing` is the public option.
  const name = new RegExp(
    `(?<![\\w$]|config\\?\\.(?=casing))${member.replace(/"$/, '(?=")')}(?![\\w$])`,
    'g',
  );
  const isDrizzle = (file) => /^.*node_modules\/drizzle-orm\//.test(file);
  const changed = script
    .split(/(?=^ {2}\/\/ \S+$)/m)
    .map((file) => (isDrizzle(file) ? file.replace(name, '$&Renamed') : file))
    .join('');
  expect(changed, `Drizzle has no ${member}`).not.toBe(script);
  return changed;
}

describe.each([
  ['pg', ['buildExtraConfigColumn'], ['indexConfig', 'defaultConfig']],
  ['mysql', [], []],
  ['sqlite', IS_1 ? [] : ['casing', 'getColumnCasing'], []],
])('%s', (entry, ownShared, ownHidden) => {
  let script;
  beforeAll(async () => {
    script = await bundle(`
      import { fuzzyColumns, fuzzyDate } from './${entry}.mjs';
      globalThis.result = [fuzzyColumns, fuzzyDate].map((declare) => {
        try {
          return declare('born') && 'declared';
        } catch (error) {
          return error.message;
        }
      });`);
  });
  const setUp = (member) => [...run(renamed(script, member))];
  const REFUSAL = expect.stringMatching(/^@fuzzy-date\/drizzle relies on .* has changed/);

  it('declares a date where nothing that it relies on is renamed', () => {
    expect(setUp('buildWithCTE')).toEqual(['declared', 'declared']);
  });

  it.each([...SHARED, ...ownShared])('refuses both forms where %s is renamed', (member) => {
    expect(setUp(member)).toEqual([REFUSAL, REFUSAL]);
  });

  it.each([...OF_HIDDEN_BOUNDS, ...ownHidden])(
    'refuses only fuzzyDate where %s is renamed',
    (member) => {
      expect(setUp(member)).toEqual(['declared', REFUSAL]);
    },
  );
});
