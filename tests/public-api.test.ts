import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import kit from '../package.json';
import { PACKAGES } from '../scripts/packages.js';

const printer = ts.createPrinter({ removeComments: true });

describe.each(PACKAGES)('$name', ({ name, folder, manifest }) => {
  // After a change on purpose: npx vitest run public-api -u
  it('has the public API of its committed report', async () => {
    const files = readdirSync(join(folder, 'dist')).filter((file) => file.endsWith('.d.mts'));
    const report = files.sort().map((file) => {
      const source = ts.createSourceFile(
        file,
        readFileSync(join(folder, 'dist', file), 'utf8'),
        ts.ScriptTarget.Latest,
      );
      return `// ${file}\n${printer.printFile(source)}`;
    });
    await expect(report.join('\n')).toMatchFileSnapshot(`../api/${name}.txt`);
  });

  it('is whole in the root package', () => {
    for (const [path, target] of Object.entries(manifest.exports).filter(
      ([path]) => path !== './package.json',
    )) {
      expect(kit.exports[`./${name}${path.slice(1)}`]).toEqual(
        JSON.parse(JSON.stringify(target).replaceAll('./dist/', `./dist/${name}/`)),
      );
    }
    const outside = Object.entries({
      ...manifest.dependencies,
      ...manifest.peerDependencies,
    }).filter(([peer]) => !peer.startsWith('@fuzzy-date/'));
    expect({ ...kit.dependencies, ...kit.peerDependencies }).toMatchObject(
      Object.fromEntries(outside),
    );
  });
});
