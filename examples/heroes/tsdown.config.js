export default [
  { entry: 'src/main.ts', platform: 'node', target: 'es2022', dts: false, logLevel: 'warn' },
  {
    entry: 'page/main.ts',
    outDir: 'dist/page',
    platform: 'browser',
    target: 'es2022',
    dts: false,
    minify: true,
    deps: { alwaysBundle: [/./], onlyBundle: false },
    logLevel: 'warn',
  },
];
