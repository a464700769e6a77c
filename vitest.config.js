import { defineConfig } from 'vitest/config';

const TIME_ZONES = ['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati'];
const SEQUELIZE = 'packages/sequelize/**/*.test.ts';
const HTTP = 'packages/nestjs/**/*.test.ts';

const project = (name, test, rest) => ({ extends: true, test: { name, ...test }, ...rest });

/** Resolves Nest from the workspace package that holds version 11. */
const nest11 = {
  name: 'nest-11',
  enforce: 'pre',
  resolveId(id) {
    if (id.startsWith('@nestjs/')) {
      return this.resolve(id, `${import.meta.dirname}/tests/nest-11/package.json`);
    }
  },
};

export default defineConfig({
  // Test files are outside every tsconfig, so they get its decorator settings here.
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    testTimeout: 60_000,
    hookTimeout: 120_000,
    globalSetup: 'tests/support/report-skips.js',
    projects: [
      project('main', {
        include: ['{packages,examples,tests}/**/*.test.ts'],
        exclude: ['**/node_modules/**', SEQUELIZE, HTTP, 'tests/install/**'],
        // A zone that skipped a day, so that any use of local time shows.
        env: { TZ: 'Pacific/Apia' },
      }),
      ...TIME_ZONES.map((TZ) => project(`sequelize ${TZ}`, { include: [SEQUELIZE], env: { TZ } })),
      project('nest 12', { include: [HTTP], env: { NEST_MAJOR: '12' } }),
      project('nest 11', { include: [HTTP], env: { NEST_MAJOR: '11' } }, { plugins: [nest11] }),
    ],
  },
});
