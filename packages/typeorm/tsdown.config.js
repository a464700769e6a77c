import { library } from '../../tsdown.base.js';

// In a browser, `typeorm` is a second copy of its classes, and the private ones must be of that copy.
const browser = {
  ...library(),
  entry: { browser: 'src/index.ts' },
  format: 'esm',
  dts: false,
  outputOptions: { paths: (id) => id.replace(/^typeorm\//, 'typeorm/browser/') },
};

export default [library('index'), browser];
