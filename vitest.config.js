import { defineConfig } from 'vitest/config';
import { isWide } from './tests/support/services.js';

const suiteOf = (name) => `packages/${name}/**/*.test.ts`;
const DEMO = 'examples/heroes/**/*.test.ts';
const HOSTED = ['sequelize', 'typeorm', 'drizzle', 'prisma', 'nestjs'];

// It skipped a day and is 14 hours ahead, so a date that passes through local time shows.
const EAST = 'Pacific/Kiritimati';
const WEST = 'America/Los_Angeles';

const project = (name, test, plugins) => ({ extends: true, test: { name, ...test }, plugins });
const hosted = (name, suite, env, plugins) =>
  project(name, { include: [suiteOf(suite)], env }, plugins);

/** Resolves a host's modules from the workspace package that holds its other major. */
const swapIn = (holder, modules) => [
  {
    name: holder,
    enforce: 'pre',
    resolveId(id) {
      if (modules.test(id))
        return this.resolve(id, `${import.meta.dirname}/tests/${holder}/package.json`);
    },
  },
];

const ALWAYS = [
  project('main', {
    include: ['{packages,examples,tests}/**/*.test.ts'],
    exclude: ['**/node_modules/**', ...HOSTED.map(suiteOf), DEMO, 'tests/{install,release}/**'],
    // A zone that skipped a day, so that any use of local time shows.
    env: { TZ: 'Pacific/Apia' },
  }),
  project('demo', {
    include: [DEMO],
    // Each of its tests starts a server, so only the wide matrix repeats them on three databases.
    env: { TZ: 'Pacific/Apia', ...(!isWide && { POSTGRES_URL: '', MYSQL_URL: '' }) },
  }),
  hosted('sequelize', 'sequelize', { TZ: EAST }),
  hosted('typeorm 1', 'typeorm', { TZ: EAST, TYPEORM_MAJOR: '1' }),
  hosted('drizzle 0', 'drizzle', { TZ: EAST, DRIZZLE_MAJOR: '0' }),
  hosted('prisma 7', 'prisma', { TZ: EAST, PRISMA_MAJOR: '7' }),
  hosted('nest 12', 'nestjs', { NEST_MAJOR: '12' }),
];

const WIDE = [
  hosted('sequelize west', 'sequelize', { TZ: WEST }),
  hosted(
    'typeorm 0',
    'typeorm',
    { TZ: WEST, TYPEORM_MAJOR: '0' },
    swapIn('typeorm-0', /^(typeorm|@nestjs\/typeorm)($|\/)/),
  ),
  hosted(
    'drizzle 1',
    'drizzle',
    { TZ: WEST, DRIZZLE_MAJOR: '1' },
    swapIn('drizzle-1', /^drizzle-(orm|kit)($|\/)/),
  ),
  hosted('prisma 6', 'prisma', { TZ: WEST, PRISMA_MAJOR: '6' }, swapIn('prisma-6', /^@prisma\//)),
  hosted('nest 11', 'nestjs', { NEST_MAJOR: '11' }, swapIn('nest-11', /^@nestjs\//)),
];

export default defineConfig({
  // Test files are outside every tsconfig, so they get its decorator settings here.
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    // Vitest would leave one core out, but most of these tests wait for a browser or a database.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    globalSetup: 'tests/support/report-skips.js',
    projects: isWide ? [...ALWAYS, ...WIDE] : ALWAYS,
  },
});
