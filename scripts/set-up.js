// Installs and builds the workspace, or the packages named on the command line and what they need.
import { pnpm } from './pnpm.js';

const filters = process.argv.slice(2).map((name) => `--filter=${name}...`);

pnpm('install', '--frozen-lockfile', '--ignore-scripts', '--config.confirm-modules-purge=false');
pnpm('turbo', 'run', 'build', '--output-logs=errors-only', ...filters);
