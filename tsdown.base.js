/** The build of a published package: ESM, CJS and types for each named file of src/. */
export function library(...entries) {
  return {
    entry: entries.map((name) => `src/${name}.ts`),
    format: ['esm', 'cjs'],
    platform: 'neutral',
    target: 'es2022',
    fixedExtension: true,
    hash: false,
    dts: true,
    logLevel: 'warn',
  };
}
