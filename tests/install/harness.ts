import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { onTestFinished } from 'vitest';
import kit from '../../package.json';
import { root } from '../../scripts/pnpm.js';
import prisma from '../node_modules/prisma/package.json';
import { ENVIRONMENT } from '../support/environment.js';
import { generateClient } from '../support/prisma.js';

export const PNPM = ['-y', kit.packageManager];

export const TARBALLS = readdirSync(join(root, 'dist-packages')).map((file) =>
  join(root, 'dist-packages', file),
);
export const tarball = (name) => TARBALLS.find((path) => path.includes(`fuzzy-date-${name}-`));

/** What projects/esm needs beside the kit. */
export const ESM_DEPENDENCIES = [
  ...[
    'sequelize@6',
    'libsql@0.5',
    'zod@4',
    'luxon@3',
    'class-validator@0.15',
    'class-transformer',
    'reflect-metadata',
    'rxjs',
  ],
  ...[
    '@nestjs/common@12',
    '@nestjs/core@12',
    '@nestjs/swagger@12',
    'typescript@6.0',
    '@types/node@20',
    '@types/luxon@3',
    '@types/react@19',
  ],
  ...['typeorm@1', 'drizzle-orm@0.45', '@libsql/client@0.18'],
  // The versions of the generator, whose client the project gets ready-made.
  ...[
    `@prisma/client@${prisma.version}`,
    `@prisma/adapter-libsql@~${prisma.version.replace(/\d+$/, '0')}`,
  ],
];

/** A folder outside the checkout, and a way to run programs in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'fuzzy-date-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const env = { ...ENVIRONMENT };
  const run = (command, ...args) =>
    promisify(execFile)(command, args, { cwd: folder, env }).then(
      ({ stdout }) => stdout.trim(),
      (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
    );
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const write = (path, content) => writeFileSync(join(folder, path), content);
  write('package.json', '{ "private": true }');
  return { folder, env, run, read, write };
}

/** A copy of one of projects/, with the examples' SQLite driver. */
export async function project(name, format) {
  const copy = scratch();
  cpSync(join(import.meta.dirname, 'projects', name), copy.folder, { recursive: true });
  await build({
    entryPoints: [join(root, 'examples/sqlite-driver/src/index.ts')],
    outfile: join(copy.folder, 'driver.js'),
    format,
    platform: 'node',
  });
  copy.write('driver.d.ts', 'export const sqliteDriver: object;');
  return copy;
}

const PRISMA_MODELS = `model Hero {
  id        Int     @id @default(autoincrement())
  born1     String?
  born2     String?
  bornFlags String?
}`;

export async function esmProject() {
  const esm = await project('esm', 'esm');
  cpSync(generateClient('sqlite', PRISMA_MODELS), join(esm.folder, 'client'), { recursive: true });
  return esm;
}

/** A new repository with this working tree's files, committed or not. */
export async function cloneWorkingTree() {
  const clone = scratch();
  const files = await clone.run(
    'git',
    '-C',
    root,
    'ls-files',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files.split('\n'))
    if (existsSync(join(root, file))) cpSync(join(root, file), join(clone.folder, file));
  await clone.run('git', 'init', '--initial-branch=main');
  await clone.run('git', 'config', 'user.name', 'Test');
  await clone.run('git', 'config', 'user.email', 'test@example.invalid');
  await clone.run('git', 'add', '--all');
  await clone.run('git', 'commit', '--message=Scratch');
  return clone;
}

/** Spares a clone its own build. The install from git is the test that has one. */
export function copyBuildTo(folder) {
  for (const group of ['packages', 'examples']) {
    for (const name of readdirSync(join(root, group))) {
      const dist = join(group, name, 'dist');
      if (existsSync(join(root, dist)))
        cpSync(join(root, dist), join(folder, dist), { recursive: true });
    }
  }
}

/** Compiles projects/esm under both resolutions, and returns what it prints. */
export async function compileAndRun({ run }) {
  await run('npx', 'tsc', '--module', 'preserve', '--moduleResolution', 'bundler', '--noEmit');
  await run('npx', 'tsc');
  return run('node', 'main.js');
}

export const ROUND_TRIP = 'c. 1818–1820 | 1818~/1820~ | 1818-01-01 | 1452-04-24 | true';
