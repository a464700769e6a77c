// The lockfile has the highest version of each peer range. This runs the same tests, and the same
// build, beside the lowest. The versions come from the ranges, so the two cannot drift apart.
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import kit from '../../package.json';
import { root } from '../../scripts/pnpm.js';
import { cloneWorkingTree, copyBuildTo, PNPM, scratch, TARBALLS } from './harness.js';

const RANGES = { ...kit.dependencies, ...kit.peerDependencies };

const lowestOfEachMajor = (name) => RANGES[name].split('||').map((range) => /\d\S*/.exec(range)[0]);

/** The lowest version that the range allows, overall or of one major. */
const lowest = (name, major = '') =>
  lowestOfEachMajor(name).find((version) => version.startsWith(major));

const LOWEST = Object.fromEntries(Object.keys(RANGES).map((name) => [name, lowest(name)]));

// The ORMs' newest majors run in the wide matrix, at the versions in the lockfile.
const ORMS = ['typeorm', 'drizzle-orm', '@prisma/client'];
const OTHER_LOWEST = Object.fromEntries(
  Object.entries(LOWEST).filter(([name]) => !ORMS.includes(name)),
);

function installedVersions(folder, name) {
  const prefix = `${name.replace('/', '+')}@`;
  const entries = readdirSync(join(folder, 'node_modules/.pnpm'));
  return new Set(
    entries
      .filter((entry) => entry.startsWith(prefix))
      .map((entry) => entry.slice(prefix.length).split('_')[0]),
  );
}

/** The first release of a Nest major, and what the tests need beside it. */
function nest(major, { swagger, graphql, apolloServer }) {
  const first = (version, ...names) => names.map((name) => [`@nestjs/${name}`, version]);
  return Object.fromEntries([
    ...first(lowest('@nestjs/core', major), 'common', 'core'),
    ...first(`~${major}.0.0`, 'platform-express', 'platform-fastify', 'microservices', 'sequelize'),
    ...first(`~${major}.0.0`, 'websockets', 'platform-socket.io'),
    ...first(lowest('@nestjs/swagger', swagger), 'swagger'),
    ...first(lowest('@nestjs/graphql', graphql), 'graphql', 'apollo'),
    ['@apollo/server', `^${apolloServer}.0.0`],
  ]);
}

const PRISMA = [
  'prisma',
  ...['client', 'adapter-libsql', 'adapter-mariadb', 'adapter-pg'].map((name) => `@prisma/${name}`),
];
const NEST_TESTS = ['packages/nestjs/'];
const ROWS = [
  {
    name: 'every peer',
    versions: {
      ...OTHER_LOWEST,
      ...nest('10', { swagger: '7', graphql: '12', apolloServer: '4' }),
    },
    tests: [
      ...NEST_TESTS,
      ...['class-validator', 'zod', 'luxon', 'sequelize'].map((name) => `packages/${name}/`),
      'tests/shared-table.test.ts',
      'tests/types.test.ts',
    ],
  },
  {
    name: 'Nest 11',
    versions: nest('11', { swagger: '11', graphql: '13', apolloServer: '4' }),
    tests: NEST_TESTS,
  },
  {
    name: 'Nest 12 and GraphQL 17',
    versions: {
      ...nest('12', { swagger: '12', graphql: '14', apolloServer: '5' }),
      graphql: lowest('graphql', '17'),
    },
    tests: NEST_TESTS,
  },
  {
    name: 'TypeORM, Drizzle and Prisma',
    versions: {
      typeorm: lowest('typeorm'),
      'drizzle-orm': lowest('drizzle-orm'),
      'drizzle-kit': '0.28.1',
      ...Object.fromEntries(PRISMA.map((name) => [name, lowest('@prisma/client', '7')])),
    },
    tests: ['typeorm', 'drizzle', 'prisma'].map((name) => `packages/${name}/`),
  },
];

it.each(ORMS)('the lowest version of each major of %s is in the lockfile or in a row', (name) => {
  const tested = [...installedVersions(root, name), ...ROWS.map(({ versions }) => versions[name])];
  expect(tested).toEqual(expect.arrayContaining(lowestOfEachMajor(name)));
});

const VITEST_CONFIG = `
  import config from './vitest.config.js';
  const { projects, globalSetup, ...test } = config.test;
  export default { ...config, test };
`;

it.each(ROWS)('the tests pass with the lowest versions: $name', async ({ versions, tests }) => {
  const { folder, env, run, read, write } = await cloneWorkingTree();
  copyBuildTo(folder);
  write(
    'pnpm-workspace.yaml',
    `${read('pnpm-workspace.yaml')}\noverrides: ${JSON.stringify(versions)}\n`,
  );
  write('lowest.config.js', VITEST_CONFIG);
  await run('npx', ...PNPM, 'install', '--no-frozen-lockfile', '--ignore-scripts', '--prod=false');

  // A version that was not installed would make all that follows pass for nothing.
  for (const [name, version] of Object.entries(versions).filter(([, range]) => /^\d/.test(range)))
    expect(installedVersions(folder, name), name).toEqual(new Set([version]));

  // SQLite alone: the servers' dialects are run with the highest versions.
  for (const name of ['POSTGRES_URL', 'MYSQL_URL', 'REQUIRE_SERVICES', 'WIDE_MATRIX'])
    delete env[name];
  env.NEST_MAJOR = String(parseInt(versions['@nestjs/core']));
  if (versions.typeorm) env.TYPEORM_MAJOR = '0';
  expect(
    await run('npx', 'vitest', 'run', '--config', 'lowest.config.js', '--no-color', ...tests),
  ).toMatch(/Tests +\d+ passed/);
});

it.each(['the packages', 'the kit as one package'])(
  'npm accepts %s beside the lowest versions',
  async (form) => {
    const { folder, run, write } = scratch();
    mkdirSync(join(folder, 'kit'));
    write('kit/package.json', JSON.stringify({ ...kit, scripts: {} }));
    const ours =
      form === 'the packages' ? TARBALLS : [`./${await run('npm', 'pack', '--silent', './kit')}`];
    write('package.json', JSON.stringify({ dependencies: LOWEST }));
    const install = run(
      'npm',
      'install',
      '--package-lock-only',
      '--no-audit',
      '--strict-peer-deps',
      ...ours,
    );
    await expect(install).resolves.toMatch(/up to date|added/);
  },
);
