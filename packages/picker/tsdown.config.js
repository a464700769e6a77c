import { library } from '../../tsdown.base.js';

const forScriptTag = {
  entry: 'src/define.ts',
  format: 'iife',
  platform: 'browser',
  target: 'es2022',
  minify: true,
  dts: false,
  deps: { alwaysBundle: [/^@fuzzy-date\/core/] },
  outputOptions: { name: 'fuzzyDatePicker', entryFileNames: 'fuzzy-date-picker.js' },
  logLevel: 'warn',
};

export default [library('index', 'define', 'react'), forScriptTag];
