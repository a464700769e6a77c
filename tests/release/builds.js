// Each build is a folder whose node_modules has the unpacked tarballs. The hosts come from tests/,
// so both builds meet the same ones.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/pnpm.js';
import { ENVIRONMENT } from '../support/environment.js';

const OUT = join(import.meta.dirname, 'dist');

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env: ENVIRONMENT, stdio: 'pipe' });

export const hasCommit = (commit) =>
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status === 0;

function extract(commit, folder) {
  mkdirSync(folder, { recursive: true });
  run(root, 'git', 'archive', `--output=${join(folder, 'source.tar')}`, commit);
  run(folder, 'tar', '-xf', 'source.tar');
  rmSync(join(folder, 'source.tar'));
}

/** The release's files, with its tarballs in dist-packages/. They are packed once, and kept. */
export function packRelease(commit) {
  const kept = join(root, 'node_modules/.cache/releases', commit);
  if (existsSync(kept)) return kept;
  // Outside the checkout, so that it is built with its own lockfile and nothing of ours.
  const scratch = mkdtempSync(join(tmpdir(), 'fuzzy-date-'));
  try {
    extract(commit, scratch);
    run(scratch, 'git', 'init');
    run(scratch, 'npm', 'run', 'pack');
    extract(commit, `${kept}.draft`);
    run(scratch, 'cp', '-R', 'dist-packages', `${kept}.draft`);
    renameSync(`${kept}.draft`, kept);
  } finally {
    rmSync(scratch, { recursive: true });
  }
  return kept;
}

/** @param source A folder that has dist-packages/. */
export function unpack(name, source) {
  const build = join(OUT, name);
  rmSync(build, { recursive: true, force: true });
  for (const file of readdirSync(join(source, 'dist-packages'))) {
    const folder = join(build, 'node_modules/@fuzzy-date', /^fuzzy-date-(.*?)-\d/.exec(file)[1]);
    mkdirSync(folder, { recursive: true });
    run(folder, 'tar', '-xzf', join(source, 'dist-packages', file), '--strip-components=1');
  }
  return build;
}
