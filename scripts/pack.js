// Writes every package's tarball to dist-packages/.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES } from './packages.js';
import { pnpm, root, setUp } from './pnpm.js';

const destination = join(root, 'dist-packages');

setUp(...PACKAGES.map(({ manifest }) => manifest.name));
rmSync(destination, { recursive: true, force: true });
pnpm('--filter=./packages/*', 'pack', '--pack-destination', destination);
