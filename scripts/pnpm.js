import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)));

/** Runs the pinned pnpm through npx, so that Node and npm are all that a machine needs. */
export function pnpm(...args) {
  const { status, error } = spawnSync('npx', ['-y', packageManager, ...args], {
    cwd: root,
    stdio: 'inherit',
    shell: process.platform === 'win32',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs and builds the named packages with what they need, or else the whole workspace. */
export function setUp(...packages) {
  const filters = packages.map((name) => `--filter=${name}...`);
  // With scripts, the install would run the root's `prepare`, which calls this.
  pnpm(
    'install',
    '--frozen-lockfile',
    '--ignore-scripts',
    '--prod=false',
    '--config.confirm-modules-purge=false',
    // The root has the build tools.
    ...(filters.length ? ['--filter=fuzzy-date', ...filters] : []),
  );
  pnpm('turbo', 'run', 'build', '--output-logs=errors-only', ...filters);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) pnpm(...process.argv.slice(2));
