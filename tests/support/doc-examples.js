// Each page's ts and tsx blocks are compiled as one module. A line `code; // => text` says that
// String(code), or the JSON of a plain object or an array, is that text.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from './compile.js';
import { readmeModels, writePrismaModule } from './prisma.js';

const MARK = 'shown: ';

const SUPPORT = `
  import { sqliteDriver } from '@fuzzy-date/example-sqlite-driver';
  import { Sequelize } from 'sequelize-typescript';
  export const sequelize = new Sequelize({ dialect: 'sqlite', dialectModule: sqliteDriver, logging: false });
  export function same(value: unknown, text: string) {
    const isData = Array.isArray(value) || (value as object | null)?.constructor === Object;
    const json = () => JSON.stringify(value, null, 1).replace(/\\n */g, ' ').replace(/\\[ (.*?) \\]/g, '[$1]');
    console.log('${MARK}' + JSON.stringify([isData ? json() : String(value), text]));
  }
`;

export function pagesIn(root) {
  const readmes = (group) =>
    readdirSync(join(root, group)).map((name) => `${group}/${name}/README.md`);
  return [
    'README.md',
    'CONTRIBUTING.md',
    ...readdirSync(join(root, 'docs')).map((file) => `docs/${file}`),
    ...readmes('packages'),
    ...readmes('examples'),
  ].filter((page) => page.endsWith('.md') && existsSync(join(root, page)));
}

export const examplesIn = (root) =>
  pagesIn(root)
    .map((page) => ({
      page,
      name: page.replace(/\W/g, '-'),
      code: [...readFileSync(join(root, page), 'utf8').matchAll(/^```tsx?\n([^]*?)^```/gm)]
        .map(([, block]) =>
          block.replace(
            /^(.*); \/\/ => (.*)$/gm,
            (_, code, text) => `same(${code}, ${JSON.stringify(text)});`,
          ),
        )
        .join('\n'),
    }))
    .filter(({ code }) => code);

/** Writes and compiles them in `out`, and returns the errors as text. */
export function compileExamples(root, out) {
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out, { recursive: true });
  writeFileSync(join(out, 'database.ts'), SUPPORT);
  writePrismaModule(out, readmeModels(root));
  const files = examplesIn(root).map(({ name, code }) => {
    writeFileSync(join(out, `${name}.tsx`), `import { same } from './database.js';\n${code}`);
    return join(out, `${name}.tsx`);
  });
  return compile(files);
}

/** What each marked line gave, and what the page says that it gives. */
export function runExample(out, name) {
  const output = execFileSync(process.execPath, [join(out, `${name}.js`)], { stdio: 'pipe' });
  const lines = String(output)
    .split('\n')
    .filter((line) => line.startsWith(MARK))
    .map((line) => JSON.parse(line.slice(MARK.length)));
  return { given: lines.map(([given]) => given), promised: lines.map(([, text]) => text) };
}
