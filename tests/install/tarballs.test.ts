import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PACKAGES } from '../../scripts/packages.js';
import {
  compileAndRun,
  ESM_DEPENDENCIES,
  PNPM,
  project,
  ROUND_TRIP,
  scratch,
  tarball,
  TARBALLS,
} from './harness.js';

const INSTALLERS = [
  ['npm', ['npm', 'install']],
  ['pnpm', ['npx', ...PNPM, 'add']],
];

// Nest 12 is ESM only, which Jest cannot require on Node 20.
const NEST_DEPENDENCIES = [
  ...['common', 'core', 'platform-express', 'testing', 'sequelize'].map(
    (name) => `@nestjs/${name}@11`,
  ),
  ...[
    'sequelize@6',
    'sequelize-typescript',
    'libsql@0.5',
    'class-validator@0.15',
    'class-transformer',
    'reflect-metadata',
    'rxjs',
  ],
  ...['jest@30', 'ts-jest@29', '@types/jest@30', '@types/node@20', 'typescript@5.9'],
];

it.each(PACKAGES)(
  '$name is clean for publint and attw, and has its licence and manual',
  async ({ name }) => {
    const { run } = scratch();
    const tool = (command) => join(import.meta.dirname, '../node_modules/.bin', command);
    expect(await run(tool('publint'), '--strict', '--level', 'warning', tarball(name))).toContain(
      'All good',
    );
    // The script for a <script> tag is no module, and has no types.
    expect(
      await run(
        tool('attw'),
        tarball(name),
        '--exclude-entrypoints',
        'fuzzy-date-picker.js',
        'fuzzy-date-input.js',
      ),
    ).toContain('No problems found');
    expect((await run('tar', '-tf', tarball(name))).split('\n')).toEqual(
      expect.arrayContaining(['package/LICENSE', 'package/README.md']),
    );
  },
);

it.each(INSTALLERS)('an ESM project works with %s, on Node 20, 22 and 24', async (_, install) => {
  const esm = await project('esm', 'esm');
  await esm.run(...install, ...TARBALLS, ...ESM_DEPENDENCIES);
  expect(await compileAndRun(esm)).toBe(ROUND_TRIP);
  const requireAll = PACKAGES.map(({ manifest }) => `require('${manifest.name}');`).join('');
  for (const major of [20, 22, 24]) {
    const node = await scratch().run('npx', '-y', `node@${major}`, '-p', 'process.execPath');
    expect(await esm.run(node, '-p', `${requireAll} parseInt(process.versions.node)`)).toBe(
      String(major),
    );
    expect(await esm.run(node, 'main.js')).toBe(ROUND_TRIP);
  }
});

it.each(INSTALLERS)('a CommonJS Nest project passes under Jest with %s', async (_, install) => {
  const { run } = await project('nest-jest', 'cjs');
  await run(
    ...install,
    ...['core', 'locales', 'formatter', 'nestjs', 'sql', 'sequelize', 'class-validator'].map(
      tarball,
    ),
    ...NEST_DEPENDENCIES,
  );
  expect(JSON.parse(await run('npx', 'jest', '--json'))).toMatchObject({
    success: true,
    numPassedTests: 1,
  });
});

it.each([
  [['parser'], []],
  [['picker'], []],
  [['formatter'], []],
  [['luxon'], ['luxon']],
  [['zod'], ['zod']],
  [['class-validator'], ['class-validator']],
  [['sequelize'], ['sequelize']],
  [['nestjs', 'formatter'], ['@nestjs']],
])('installing %j brings the frameworks %j', async (names, expected) => {
  const { folder, run } = scratch();
  await run('npm', 'install', ...['core', 'locales', 'sql', ...names].map(tarball));
  const frameworks = [
    '@nestjs',
    'class-validator',
    'luxon',
    'react',
    'sequelize',
    'sequelize-typescript',
    'zod',
  ];
  expect(
    readdirSync(join(folder, 'node_modules')).filter((name) => frameworks.includes(name)),
  ).toEqual(expected);
  expect(
    await run('node', '-p', `Object.keys(require('@fuzzy-date/${names[0]}')).length > 0`),
  ).toBe('true');
});
