// Installs and builds the workspace, or the packages named on the command line and what they need.
import { setUp } from './pnpm.js';

setUp(...process.argv.slice(2));
