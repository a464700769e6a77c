import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';

it('bundles for an edge runtime, and loads without the globals of Node', () => {
  // For this platform esbuild fails on an import of Node's.
  const [{ text }] = buildSync({
    entryPoints: [`${import.meta.dirname}/../dist/index.mjs`],
    ...{ bundle: true, platform: 'browser', globalName: 'kit', write: false },
    legalComments: 'none',
    minifyWhitespace: true,
  }).outputFiles;
  expect(text).not.toMatch(/\bBuffer\b|\bprocess\./);
  expect(runInNewContext(`${text}; typeof kit.fuzzyDates({})`, { TextEncoder })).toBe('function');
});
