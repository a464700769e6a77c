// Runs the Sequelize suite on the `sqlite3` driver, which most applications have. It needs an
// install script and often a compiler, so it is no dependency of the workspace.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, setUp } from './pnpm.js';

const folder = join(root, 'node_modules/.cache/sqlite3');
const driver = join(folder, 'node_modules/sqlite3');
const run = (command, args, options) =>
  execFileSync(command, args, {
    stdio: 'inherit',
    shell: process.platform === 'win32',
    ...options,
  });

setUp('@fuzzy-date/sequelize');
if (!existsSync(join(driver, 'build/Release/node_sqlite3.node'))) {
  mkdirSync(folder, { recursive: true });
  const manifest = { dependencies: { sqlite3: '5.1.7' }, allowScripts: { sqlite3: true } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  run('npm', ['install', '--prefix', '.', '--no-audit', '--no-fund'], { cwd: folder });
}
run('npx', ['vitest', 'run', '--project=sequelize', '--testNamePattern=^sqlite'], {
  cwd: root,
  env: { ...process.env, SQLITE3_PATH: driver },
});
