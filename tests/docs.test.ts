// Each page's ts and tsx blocks are compiled as one module and run. A line `code; // => text` also
// asserts that String(code), or the JSON of a plain object or an array, is that text.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { MESSAGES } from '../packages/core/src/messages.js';
import { PACKAGES } from '../scripts/packages.js';
import { root } from '../scripts/pnpm.js';
import { compile } from './support/compile.js';
import { readmeModels, writePrismaModule } from './support/prisma.js';

const OUT = join(import.meta.dirname, 'dist/docs');

const SUPPORT = `
  import assert from 'node:assert';
  import { sqliteDriver } from '@fuzzy-date/example-sqlite-driver';
  import { Sequelize } from 'sequelize-typescript';
  export const sequelize = new Sequelize({ dialect: 'sqlite', dialectModule: sqliteDriver, logging: false });
  export function same(value: unknown, text: string) {
    const isData = Array.isArray(value) || (value as object | null)?.constructor === Object;
    const json = () => JSON.stringify(value, null, 1).replace(/\\n */g, ' ').replace(/\\[ (.*?) \\]/g, '[$1]');
    assert.equal(isData ? json() : String(value), text);
  }
`;

const read = (page) => readFileSync(join(root, page), 'utf8');
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).map((file) => `docs/${file}`),
  ...PACKAGES.map(({ name }) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'examples')).map((name) => `examples/${name}/README.md`),
].filter((page) => page.endsWith('.md') && existsSync(join(root, page)));

const EXAMPLES = PAGES.map((page) => ({
  page,
  file: join(OUT, page.replace(/\W/g, '-')),
  code: [...read(page).matchAll(/^```tsx?\n([^]*?)^```/gm)]
    .map(([, block]) =>
      block.replace(
        /^(.*); \/\/ => (.*)$/gm,
        (_, code, text) => `same(${code}, ${JSON.stringify(text)});`,
      ),
    )
    .join('\n'),
})).filter(({ code }) => code);

let errors;
beforeAll(() => {
  rmSync(OUT, { recursive: true, force: true });
  mkdirSync(OUT, { recursive: true });
  writeFileSync(join(OUT, 'database.ts'), SUPPORT);
  writePrismaModule(OUT, readmeModels());
  for (const { file, code } of EXAMPLES)
    writeFileSync(`${file}.tsx`, `import { same } from './database.js';\n${code}`);
  errors = compile(EXAMPLES.map(({ file }) => `${file}.tsx`));
});

it('the examples compile', () => {
  expect(EXAMPLES.length).toBeGreaterThan(PACKAGES.length);
  expect(errors).toBe('');
});

it.each(EXAMPLES)('the examples of $page run', ({ file }) => {
  expect(() => execFileSync(process.execPath, [`${file}.js`], { stdio: 'pipe' })).not.toThrow();
});

it.each(PAGES)('the links of %s lead to files', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});

it('every error code is documented', () => {
  expect(
    Object.keys(MESSAGES).filter((code) => !read('docs/errors.md').includes(`| \`${code}\``)),
  ).toEqual([]);
});
