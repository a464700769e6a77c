// The release workflow's last step. npm accepts provenance only from the repository that a manifest
// names, so the name is taken from the workflow and holds for a fork too.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES } from './packages.js';
import { pnpm } from './pnpm.js';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: project } = process.env;
if (!server || !project) throw new Error('Only the release workflow publishes.');

for (const { name, folder, manifest } of PACKAGES) {
  const repository = {
    type: 'git',
    url: `git+${server}/${project}.git`,
    directory: `packages/${name}`,
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, repository }, null, 2));
}
pnpm('exec', 'changeset', 'publish');
