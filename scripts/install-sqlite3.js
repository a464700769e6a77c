// Most applications have the `sqlite3` driver. It needs an install script and often a compiler, so
// it is no dependency of the workspace.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './pnpm.js';

const folder = join(root, 'node_modules/.cache/sqlite3');
export const driver = join(folder, 'node_modules/sqlite3');

if (!existsSync(join(driver, 'build/Release/node_sqlite3.node'))) {
  mkdirSync(folder, { recursive: true });
  const manifest = { dependencies: { sqlite3: '5.1.7' }, allowScripts: { sqlite3: true } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  execSync('npm install --prefix . --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
}
