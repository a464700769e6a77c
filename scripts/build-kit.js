// npm cannot install one folder of a git repository, so the root is a package too. This gathers
// every package's build into its dist/, where they reach each other as fuzzy-date/core and so on.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES } from './packages.js';
import { root, setUp } from './pnpm.js';

setUp(...PACKAGES.map(({ manifest }) => manifest.name));
rmSync(join(root, 'dist'), { recursive: true, force: true });

for (const { name, folder } of PACKAGES) {
  const destination = join(root, 'dist', name);
  mkdirSync(destination, { recursive: true });
  for (const file of readdirSync(join(folder, 'dist'))) {
    const code = readFileSync(join(folder, 'dist', file), 'utf8');
    writeFileSync(join(destination, file), code.replaceAll('"@fuzzy-date/', '"fuzzy-date/'));
  }
}
