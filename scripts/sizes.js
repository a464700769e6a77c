import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './pnpm.js';

/** Bytes, minified and gzipped, of all that an entry exports. The picker's include core. */
export const BUDGETS = { '@fuzzy-date/core': 6000, '@fuzzy-date/picker/define': 20_000 };

export function bundle(entry) {
  const stdin = { contents: `export * from '${entry}'`, resolveDir: `${root}/tests` };
  return build({ stdin, bundle: true, minify: true, format: 'esm', write: false, metafile: true });
}

export async function gzippedSize(entry) {
  return gzipSync((await bundle(entry)).outputFiles[0].contents).length;
}
