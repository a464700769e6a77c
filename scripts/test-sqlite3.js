// Runs the Sequelize suite on the `sqlite3` driver.
import { execSync } from 'node:child_process';
import { root, setUp } from './pnpm.js';

setUp('@fuzzy-date/sequelize');
const { driver } = await import('./install-sqlite3.js');
execSync('npx vitest run --project=sequelize "--testNamePattern=^sqlite"', {
  cwd: root,
  stdio: 'inherit',
  env: { ...process.env, SQLITE3_PATH: driver },
});
