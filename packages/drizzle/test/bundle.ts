import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import * as esbuild from 'esbuild';
import { HOLDER, PACKAGE } from './versions.js';

/** A program with the built package and this major of Drizzle, as one script for a browser. */
export async function bundle(contents, options = {}) {
  const drizzle = {
    name: 'drizzle',
    setup(build) {
      build.onResolve({ filter: /^drizzle-orm($|\/)/ }, ({ path, kind, resolveDir }) =>
        resolveDir === HOLDER ? undefined : build.resolve(path, { kind, resolveDir: HOLDER }),
      );
    },
  };
  const { outputFiles } = await esbuild.build({
    stdin: { contents, resolveDir: join(PACKAGE, 'dist') },
    ...{ bundle: true, platform: 'browser', write: false, logLevel: 'silent' },
    plugins: [drizzle],
    ...options,
  });
  return outputFiles[0].text;
}

/** Runs it without Node's globals, and gives what it sets as `result`. */
export function run(script) {
  const globals = { TextEncoder, TextDecoder };
  runInNewContext(script, globals);
  return globals.result;
}
