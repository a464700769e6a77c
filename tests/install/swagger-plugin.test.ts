// The plug-in writes an import of the file that declares FuzzyDate, which only an installed package shows.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PNPM, scratch, tarball } from './harness.js';

const DTO = `
  import { FuzzyDate } from '@fuzzy-date/core';
  export class Life { born!: FuzzyDate; seen?: FuzzyDate[]; }
`;

const MAIN = `
  import '@fuzzy-date/nestjs';
  import { Module } from '@nestjs/common';
  import { NestFactory } from '@nestjs/core';
  import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
  import { Life } from './life.dto.js';
  @Module({}) class App {}
  NestFactory.create(App, { logger: false }).then((app) => {
    const document = SwaggerModule.createDocument(app, new DocumentBuilder().build(), { extraModels: [Life] });
    console.log(JSON.stringify(document.components!.schemas));
  });
`;

const BUILD = `
  const ts = require('typescript');
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [], experimentalDecorators: true };
  const program = ts.createProgram(['main.ts', 'life.dto.ts'].map((file) => __dirname + '/src/' + file), options);
  program.emit(undefined, undefined, undefined, false, { before: [require('@nestjs/swagger/plugin').before({}, program)] });
`;

it.each([
  { nest: 10, swagger: 7, type: 'commonjs', tool: 'npm' },
  { nest: 11, swagger: 11, type: 'commonjs', tool: 'pnpm' },
  { nest: 12, swagger: 12, type: 'module', tool: 'npm' },
])(
  'describes a date on Nest $nest, as $type, with $tool',
  async ({ nest, swagger, type, tool }) => {
    const { folder, run, write } = scratch();
    write('package.json', JSON.stringify({ private: true, type }));
    await run(
      ...(tool === 'npm' ? ['npm', 'install', '--no-audit'] : ['npx', ...PNPM, 'add']),
      '--ignore-scripts',
      ...['core', 'locales', 'formatter', 'nestjs'].map(tarball),
      ...['common', 'core', 'platform-express'].map((name) => `@nestjs/${name}@${nest}`),
      ...[`@nestjs/swagger@${swagger}`, 'reflect-metadata', 'rxjs', 'typescript@5.9'],
    );
    mkdirSync(join(folder, 'src'));
    write('src/life.dto.ts', DTO);
    write('src/main.ts', MAIN);
    write('build.cjs', BUILD);
    await run('node', 'build.cjs');

    const date = { $ref: '#/components/schemas/FuzzyDate' };
    const { Life, FuzzyDate } = JSON.parse(await run('node', 'src/main.js'));
    expect(Life.properties).toEqual({ born: date, seen: { type: 'array', items: date } });
    expect(FuzzyDate).toMatchObject({ type: 'string', format: 'edtf' });
    expect(FuzzyDate).not.toHaveProperty('properties');
  },
);
