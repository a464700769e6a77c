// Runs the programs on the build in the folder BUILD, in place of the workspace's packages.
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const { BUILD } = process.env;
const ROOT = join(import.meta.dirname, '../..');
const HOSTS = /^(sequelize|typeorm|drizzle-(orm|kit)|@nestjs\/\w+)($|\/)/;

function packageFor(id, importer) {
  if (id.startsWith('@fuzzy-date/') || HOSTS.test(id)) return id;
  const [, entry] = /^(?:\.\.\/)+src\/(\w+)\.js$/.exec(id) ?? [];
  const [, name] = /\/packages\/([\w-]+)\/test\//.exec(importer ?? '') ?? [];
  return entry && name && `@fuzzy-date/${name}${entry === 'index' ? '' : `/${entry}`}`;
}

const useBuild = {
  name: 'use-build',
  enforce: 'pre',
  resolveId(id, importer) {
    const name = packageFor(id, importer);
    if (name) return this.resolve(name, join(BUILD, 'package.json'));
  },
};

export default defineConfig({
  root: ROOT,
  plugins: [useBuild],
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    include: [
      'tests/release/programs/*.program.ts',
      'packages/{sequelize,typeorm}/test/differential/*.test.ts',
      'packages/drizzle/test/drizzle.test.ts',
      'packages/prisma/test/queries.test.ts',
    ],
    testNamePattern: /as a plain column does|with plain twins|^records/,
    env: { TZ: 'Pacific/Apia' },
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
