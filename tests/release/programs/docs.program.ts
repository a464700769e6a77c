// The examples in the release's docs. A type that no longer fits them is a difference too.
import { join } from 'node:path';
import { it } from 'vitest';
import { compileExamples, examplesIn, runExample } from '../../support/doc-examples.js';
import { record } from '../../support/record.js';

const { BUILD, RELEASE } = process.env;

it('records the examples', () => {
  const out = join(BUILD, 'docs');
  record('compile', compileExamples(RELEASE, out));
  for (const { page, name } of examplesIn(RELEASE)) record(page, runExample(out, name).given);
});
