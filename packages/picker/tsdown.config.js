import { library } from '../../tsdown.base.js';

/** No minifier looks into a string, so the style sheets lose their white space here. */
const compactStyles = {
  name: 'compact-styles',
  transform: (code, id) =>
    id.endsWith('styles.ts')
      ? code.replace(/`[^`]*`/g, (css) =>
          css
            .replace(/\s*([{};,])\s*/g, '$1')
            .replaceAll(': ', ':')
            .replaceAll(';}', '}'),
        )
      : undefined,
};

const forScriptTag = (entry, name, file) => ({
  entry: `src/${entry}.ts`,
  format: 'iife',
  platform: 'browser',
  target: 'es2022',
  minify: true,
  dts: false,
  deps: { alwaysBundle: [/^@fuzzy-date\//] },
  outputOptions: { name, entryFileNames: file },
  plugins: [compactStyles],
  logLevel: 'warn',
});

export default [
  { ...library('index', 'define', 'input', 'react'), plugins: [compactStyles] },
  forScriptTag('define', 'fuzzyDatePicker', 'fuzzy-date-picker.js'),
  forScriptTag('input', 'fuzzyDateInput', 'fuzzy-date-input.js'),
];
