// The same programs run on the last release and on the working tree, both packed. What they record
// must agree, apart from the corrections.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { root } from '../../scripts/pnpm.js';
import { ENVIRONMENT } from '../support/environment.js';
import { hasCommit, packRelease, unpack } from './builds.js';
import { CORRECTIONS } from './corrections.js';
import { differences } from './differences.js';
import { LAST_RELEASE } from './last-release.js';

const PROGRAMS = ['docs', 'drizzle', 'nest', 'prisma', 'sequelize', 'text', 'typeorm'];
const corrections = CORRECTIONS[LAST_RELEASE] ?? [];
const unexplained = (found) => found.filter((one) => !corrections.some(({ is }) => is(one)));

const canCompare = hasCommit(LAST_RELEASE) || process.env.GITHUB_ACTIONS;
if (!canCompare) console.warn(`Skipped: this clone lacks ${LAST_RELEASE}. Fetch its history.`);

describe.runIf(canCompare)(`beside ${LAST_RELEASE}`, () => {
  let release, released, found;

  /** @param files Parts of the names of the programs' files. */
  async function runPrograms(build, files = []) {
    const file = join(build, 'records.jsonl');
    const env = { ...ENVIRONMENT, BUILD: build, RELEASE: release, RECORD_TO: file };
    env.DIFFERENTIAL_RUNS ??= '15';
    const vitest = ['vitest', 'run', '--config=tests/release/programs.config.js', ...files];
    await promisify(execFile)('npx', vitest, { cwd: root, env }).catch((error) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
    return readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  }

  beforeAll(async () => {
    release = packRelease(LAST_RELEASE);
    const builds = [unpack('released', release), unpack('current', root)];
    const runs = builds.map((build) => runPrograms(build));
    // Neither may outlive a failure of the other.
    await Promise.allSettled(runs);
    const records = await Promise.all(runs);
    released = records[0];
    found = differences(...records);
  });

  it('runs every program', () => {
    expect([...new Set(released.map(({ program }) => program))].sort()).toEqual(PROGRAMS);
  });

  it('differs only by the corrections', () => {
    const others = unexplained(found);
    expect(others.slice(0, 10), `${others.length} differences`).toEqual([]);
  });

  it('has no correction that nothing needs', () => {
    expect(corrections.filter(({ is }) => !found.some(is)).map(({ reason }) => reason)).toEqual([]);
  });

  it.each([
    // A hook no longer finds a column's previous value.
    ['sequelize', 'sequelize', 'return date.toColumns(value)[key]', 'return null'],
    ['text', 'locales', '"c. {0}"', '"ca. {0}"'],
  ])('finds a break in %s that is put in on purpose', async (program, name, sound, broken) => {
    const build = unpack('broken', root);
    const dist = join(build, 'node_modules/@fuzzy-date', name, 'dist');
    for (const file of readdirSync(dist, { recursive: true }).filter((one) => one.endsWith('.mjs')))
      writeFileSync(
        join(dist, file),
        readFileSync(join(dist, file), 'utf8').replace(sound, broken),
      );
    const records = await runPrograms(build, [program]);
    const before = released.filter((one) => one.program === program);
    expect(records).toHaveLength(before.length);
    expect(unexplained(differences(before, records))).not.toEqual([]);
  });
});
