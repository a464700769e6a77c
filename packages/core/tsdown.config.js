import { writeFileSync } from 'node:fs';
import { library } from '../../tsdown.base.js';

function sharedFile(chunk, format) {
  const letter = format === 'es' ? 'm' : 'c';
  return chunk.name.endsWith('.d') ? `shared.d.${letter}ts` : `shared.${letter}js`;
}

// Nest's CLI plug-ins import a class by the path of the file that declares it and by the name that
// it has there. So both stay fixed, and `exports` leads that path to the main entry.
export default {
  ...library('index', 'adapter'),
  outputOptions: (options, format) => ({
    ...options,
    minifyInternalExports: false,
    chunkFileNames: (chunk) => sharedFile(chunk, format),
  }),
  // Under pnpm the path begins with ".pnpm/", which `require` looks up as a file, past `exports`.
  onSuccess: () => writeFileSync('dist/shared.js', "export { FuzzyDate } from './index.cjs';\n"),
};
